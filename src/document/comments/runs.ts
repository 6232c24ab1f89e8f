// The full-line comments that stand among the entries of a block, and not inside one of them.
import type { CommentSyntax } from '../codec.js';
import { indentIn, openBody } from '../layout/open-ends.js';
import { endsLine, gapEnd, nextLine, startsLine } from '../tree/lines.js';
import type { Block, Entry, Span } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';
import { commentAfter, commentsWithin, tailOf } from './ownership.js';

export interface CommentLine extends Span {
  /** Without its marker, and without blanks around it. */
  readonly text: string;
  /** The width of the blanks before the marker. */
  readonly indent: number;
  /** The width of the blanks behind the marker. */
  readonly padding: number;
}

/** The comments between two entries. Empty lines do not end a run. */
export interface Run {
  /** The entry above them. */
  readonly after: Entry | undefined;
  readonly lines: readonly CommentLine[];
}

const TAB_WIDTH = 4;

export function runsIn(tree: Tree, syntax: CommentSyntax, block: Block): Run[] {
  const { owner, entries } = block;
  const pairs = entries.filter(({ form }) => form !== 'header');
  const start = owner && owner.head >= 0 ? owner.head : block.start;
  const end = entries.find(({ form }) => form === 'header')?.start ?? block.end;
  return [undefined, ...pairs].flatMap((after, index) => {
    const next = pairs[index];
    const isOpenEnd = !next && after && owner && openBody(owner);
    const comments = isOpenEnd
      ? commentsBelow(tree, owner, after)
      : commentsWithin(tree, { start: after?.end ?? start, end: next?.start ?? end });
    const lines = comments
      .filter(({ start, end }) => startsLine(tree.text, start) && endsLine(tree.text, end))
      .map((comment) => lineOf(tree, syntax, comment));
    // Where no closer ends a table, only the indentation tells whose the comments below it are.
    const from = after && openBody(after) ? countInside(tree, after, lines) : 0;
    const own = lines.slice(from, isOpenEnd ? countInside(tree, owner, lines) : undefined);
    return own.length > 0 ? { after, lines: own } : [];
  });
}

/** Whether a line is indented further than another, before its marker or behind it. */
export function isDeeper(
  line: CommentLine,
  other: Pick<CommentLine, 'indent' | 'padding'>,
): boolean {
  // People differ on whether a blank follows the marker, so one column says nothing.
  return line.indent + line.padding > other.indent + other.padding + 1;
}

function commentsBelow(tree: Tree, owner: Entry, last: Entry): Span[] {
  if (owner.separator >= 0) return [];
  const below = (offset: number): Span | undefined =>
    commentAfter(tree, gapEnd(tree.text, nextLine(tree.text, offset)));
  const tail = tailOf(tree, last);
  const found: Span[] = [];
  for (let next = endsLine(tree.text, tail) && below(tail); next; next = below(next.end))
    found.push(next);
  return found;
}

/** How many of the first lines are indented as the inside of an entry is. */
function countInside(tree: Tree, entry: Entry, lines: readonly CommentLine[]): number {
  // The keys of an element without a marker stand level with its start, and not further in.
  const isLevel = entry.form === 'element' && entry.block.margin === undefined;
  const indent = widthOf(indentIn(entry.block, tree.indentAt(entry.start))) - (isLevel ? 1 : 0);
  const outside = lines.findIndex(
    (line) => line.indent <= indent && !isDeeper(line, { indent, padding: 1 }),
  );
  return outside < 0 ? lines.length : outside;
}

function lineOf(tree: Tree, syntax: CommentSyntax, { start, end }: Span): CommentLine {
  const spelled = tree.text.slice(start, end);
  const text = syntax.text(spelled).trim();
  const marker = spelled.slice(0, Math.max(0, spelled.lastIndexOf(text)));
  const padding = widthOf(marker.slice(marker.trimEnd().length));
  return { start, end, text, indent: widthOf(tree.indentAt(start)), padding };
}

function widthOf(blanks: string): number {
  return blanks.replaceAll('\t', ' '.repeat(TAB_WIDTH)).length;
}
