// What the RUNE parser needs to go on after a syntax error.
import { mentions } from '../../document/skipping/text.js';
import type { Entry } from '../../document/tree/syntax.js';
import type { Tree } from '../../document/tree/tree.js';
import type { BracketSyntax } from '../skipping/brackets.js';
import { FREE_STRING } from '../skipping/free-strings.js';

const WORD = String.raw`[\w\x80-\uffff-]+`;

export const RUNE: BracketSyntax = {
  tokens: new RegExp(
    String.raw`(?<comment>#.*)|(?<string>${FREE_STRING})|(?<stray>["'].*)|(?<opener>\[|:(?![ \t]*["'[\d]))|(?<closer>\]|end(?!${WORD}))|(?<comma>,)|${WORD}|\S`,
    'gm',
  ),
  entry: new RegExp(String.raw`@?(?![\d_-])${WORD}(?:[ \t]*[:=]|[ \t]+[^\s#])`, 'y'),
  brackets: [':', 'end'],
  marker: '#',
  delimiters: ':=',
};

/** Whether a key that is not found may stand in skipped text. */
export function mayBeSkipped({ text, skipped }: Tree, target: readonly string[]): boolean {
  return skipped.some(({ start, end }) =>
    target.some((name) => mentions(text.slice(start, end), name)),
  );
}

/** A reference to a broken entry has no value, and must not be read as text. */
export function skipReference(tree: Tree, reference: Entry): void {
  let entry = reference;
  while (entry.form === 'element') entry = entry.block.owner as Entry;
  if (entry.isSkipped) return;
  entry.isSkipped = true;
  const message =
    'this refers to a key that has a syntax error: fix that key so that this one is read';
  const problem = tree.problemAt('PARSE', reference.valueStart, message);
  const { start, keyEnd, end } = entry;
  tree.skipped.push({ start, end, entry, problem, key: [tree.text.slice(start, keyEnd)] });
}
