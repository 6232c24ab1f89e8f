// Tables that stand in a list without brackets. The first key sets the column of the others, and
// the list's separator follows whichever pair comes last.
import { tailOf } from '../comments/ownership.js';
import { endsLine, startsLine } from '../tree/lines.js';
import type { Block, Entry } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';

/** The pairs of a value that has no closer. */
export function openBody({ form, body }: Entry): Block | undefined {
  return form !== 'header' && body?.style.closed === false ? body : undefined;
}

export function isOpenElement(entry: Entry | undefined): boolean {
  return entry?.form === 'element' && openBody(entry) !== undefined;
}

/** Whether the entry's separator is that of an element which ends with it. */
export function sharesSeparator({ separator, block }: Entry): boolean {
  return separator >= 0 && separator === block.owner?.separator;
}

/** `indent`, or as much more as a line in the block needs. */
export function indentIn({ margin = 0 }: Block, indent: string): string {
  return indent.padEnd(margin);
}

/** Whether the block's first entry stands behind its owner's marker, on a line that has to stay. */
export function isCompact(text: string, block: Block | undefined): boolean {
  const first = block?.margin === undefined || block.style.closed ? undefined : block.entries[0];
  return first !== undefined && !startsLine(text, first.start);
}

/** The indentation for lines that stand level with an entry. */
export function indentOf(tree: Tree, { block, start }: Entry): string {
  if (!isOpenElement(block.owner)) {
    const indent = tree.indentAt(start);
    return block.margin === undefined || startsLine(tree.text, start)
      ? indent
      : indentIn(block, indent);
  }
  return ' '.repeat(tree.positions.locate(start).column - 1);
}

/** Whether such a table in the entry's value shares a line with other text, which edits can shift. */
export function isCrowded(tree: Tree, entry: Entry): boolean {
  const { text } = tree;
  const ownsLines = (element: Entry): boolean =>
    startsLine(text, element.start) && endsLine(text, tailOf(tree, element));
  const inner = entry.body?.style.closed ? entry.body.entries : [];
  return inner.some((each) => (isOpenElement(each) ? !ownsLines(each) : isCrowded(tree, each)));
}

const leaning = new WeakMap<Block, boolean>();

/** Whether a list around the entry has such a table whose column depends on the text before it. */
export function liesInCrowded(text: string, { block }: Entry): boolean {
  return block.owner !== undefined && (leans(text, block) || liesInCrowded(text, block.owner));
}

function leans(text: string, block: Block): boolean {
  const found =
    leaning.get(block) ??
    (block.style.closed &&
      block.entries.some((entry) =>
        isOpenElement(entry)
          ? !startsLine(text, entry.start)
          : entry.body !== undefined && leans(text, entry.body),
      ));
  leaning.set(block, found);
  return found;
}
