// Where the block of a collection starts and ends, and how it is laid out.
import type { CST, YAMLMap, YAMLSeq } from 'yaml';
import type { Block, BlockStyle, Entry, Tree } from '../codec.js';
import { columnOf, lineEnd, nextLine } from './lines.js';

/** The top level, and a table that `key:` alone can stand for. */
export const LINES: BlockStyle = { closed: false, separator: '', lines: 'own' };
export const FLOW: BlockStyle = { closed: true, separator: ',', lines: 'any' };
const INDENTED: BlockStyle = { ...LINES, needsEntries: true };

/** How much further in than its key or dash a new line between brackets starts. */
const FLOW_INDENT = 2;

export function openBlock(
  tree: Tree,
  collection: YAMLMap.Parsed | YAMLSeq.Parsed,
  owner: Entry | undefined,
): Block {
  const token = collection.srcToken as CST.BlockMap | CST.BlockSequence | CST.FlowCollection;
  if (token.type === 'flow-collection') {
    const block = tree.block(owner, token.offset + 1, FLOW);
    const outer = owner?.block;
    block.end = collection.range[1] - 1;
    block.margin = (outer?.margin ?? 0) + (!outer || outer.style.closed ? 0 : FLOW_INDENT);
    return block;
  }
  const block = tree.block(owner, owner ? owner.valueStart : 0, owner ? INDENTED : LINES);
  block.end = tree.bottom;
  block.margin = token.indent;
  return block;
}

/** A collection without brackets either hangs below its owner's marks, or starts on their line. */
export function endBlock(text: string, block: Block, owner: Entry, marksEnd: number): void {
  const [first, last] = [block.entries[0] as Entry, block.entries.at(-1) as Entry];
  const hangs = first.start > lineEnd(text, marksEnd);
  owner.valueStart = hangs ? marksEnd : first.start;
  owner.end = last.end;
  Object.assign(block, {
    start: owner.valueStart,
    end: last.end,
    margin: columnOf(text, first.start),
  });
  if (hangs) owner.head = marksEnd;
  else owner.takesLine = endsInText(last);
}

/** Makes the block span the comments that are indented below its key: with those, it gets no `{}`. */
export function allowEmpty(text: string, block: Block, owner: Entry): void {
  const outer = owner.block.margin ?? 0;
  let end = lineEnd(text, owner.end);
  for (let at = nextLine(text, end); at < text.length; at = nextLine(text, at)) {
    const line = text.slice(at, lineEnd(text, at));
    const column = line.search(/\S/);
    if (column < 0) continue;
    if (line[column] !== '#' || column <= outer) break;
    block.margin ??= column;
    end = at + line.length;
  }
  Object.assign(block, { style: LINES, start: lineEnd(text, owner.head), end });
}

/** The package keeps each comma with the item behind it. */
export function separate({ entries }: Block, { items }: CST.FlowCollection): void {
  for (const [index, entry] of entries.entries())
    entry.separator = items[index + 1]?.start.find(({ type }) => type === 'comma')?.offset ?? -1;
}

function endsInText({ isTextBlock, body }: Entry): boolean {
  const last = body?.style.closed === false ? body.entries.at(-1) : undefined;
  return last ? endsInText(last) : isTextBlock === true;
}
