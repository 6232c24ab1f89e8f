// Valid text that most likely does not mean what its writer thinks.
import type { Entry, Tree } from '../codec.js';
import type { Path } from '../index.js';
import { lineEnd } from './lines.js';

/** Most short forms could be a comment, such as `#add`, `#e2e` or `#123`, and are left out. */
const COLOUR = /^[ \t]*(#(?:[\da-f]{6}|[\da-f]{8}|[0f]{3}|([\da-f])\2\2))(?:[ \t]+#.*|[ \t]*)$/i;

export function checkKey(tree: Tree, { start, keyStart }: Entry, path: Path): void {
  if (tree.text[keyStart] !== '\u00a0') return;
  const message = 'no-break spaces do not indent, and are part of this key: type ordinary ones';
  tree.report('SUSPICIOUS', start, message, [...path]);
}

/** For an entry that has no value. */
export function checkEmpty(tree: Tree, { end }: Entry, path: Path): void {
  const rest = tree.text.slice(end, lineEnd(tree.text, end));
  const colour = COLOUR.exec(rest)?.[1];
  if (colour === undefined) return;
  const message = `# starts a comment, so this value is empty: write "${colour}"`;
  tree.report('SUSPICIOUS', end + rest.indexOf('#'), message, [...path]);
}
