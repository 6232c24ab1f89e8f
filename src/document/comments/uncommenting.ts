// Asking the format's own parser what a comment would be without its marker.
import type { Path } from '../../model/path.js';
import { EMPTY_TABLE } from '../../model/value.js';
import type { Codec, Printer } from '../codec.js';
import type { Context } from '../context.js';
import { eachEntry } from '../tree/nodes.js';
import type { Block, Entry } from '../tree/syntax.js';
import { Tree } from '../tree/tree.js';
import { tailOf } from './ownership.js';

/** An entry in a small text of its own. */
export interface Uncommented {
  readonly tree: Tree;
  readonly entry: Entry;
  readonly path: Path;
}

/** The entry that `source` would be, if it is exactly one. */
export type Uncomment = (source: string) => Uncommented | undefined;

/** Reads text as if it stood alone in `block`. */
export function uncommenter(file: Tree, codec: Codec, printer: Printer, block: Block): Uncomment {
  // A comment must not make the parser open a file.
  const context = { ...file.context, defaults: EMPTY_TABLE, readFile: () => undefined };
  const blank = printer.blank?.(context) ?? '';
  const inside = parsed(blank, codec, context)?.blocks.at(-1)?.end ?? blank.length;
  const [opening, closing] = frameOf(file.text, block);
  const before = blank.slice(0, inside).replace(/[^\r\n]$/, '$&\n') + opening;
  const after = closing + blank.slice(inside);

  return (source) => {
    const tree = parsed(`${before}${source}\n${after}`, codec, context);
    if (!tree || tree.problems.length > 0) return undefined;
    let found: Uncommented | undefined;
    eachEntry(tree.root, [], (entry, path) => {
      if (entry.start === before.length) found ??= { tree, entry, path };
    });
    const rest = found && source.slice(tailOf(tree, found.entry) - before.length);
    return rest?.trim() === '' ? found : undefined;
  };
}

/** What opens a block and those around it, and what closes them. Indentation needs neither. */
function frameOf(text: string, { owner, style, start, end }: Block): [string, string] {
  if (owner?.form === 'header') return [`${text.slice(owner.start, owner.end)}\n`, ''];
  if (!owner || !style.closed) return ['', ''];
  const [opening, closing] = frameOf(text, owner.block);
  return [
    `${opening}${text.slice(owner.start, start)}\n`,
    `${text.slice(end, owner.end)}\n${closing}`,
  ];
}

function parsed(text: string, codec: Codec, context: Context): Tree | undefined {
  const tree = new Tree(text, context);
  try {
    codec.read(tree);
    return tree;
  } catch {
    // Whatever a parser makes of prose, it is no reason for an edit to fail.
    return undefined;
  }
}
