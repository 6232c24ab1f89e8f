// Which comments belong to which entry, and which to the file.
import {
  endsLine,
  gapEnd,
  gapStart,
  indentAt,
  lineStart,
  nextLine,
  onOneLine,
  skipBlanks,
  skipBlanksBack,
  startsLine,
} from '../tree/lines.js';
import { firstFrom, indexIn, spansWithin } from '../tree/nodes.js';
import type { Entry, Span } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';

export function commentsWithin(tree: Tree, span: Span): Span[] {
  return spansWithin(tree.comments, span);
}

/** The comment that follows `offset` after nothing but blanks. */
export function commentAfter(tree: Tree, offset: number): Span | undefined {
  const comment = tree.comments[firstFrom(tree.comments, offset)];
  return comment?.start === skipBlanks(tree.text, offset) ? comment : undefined;
}

function fillsItsLines({ text }: Tree, comment: Span): boolean {
  return startsLine(text, comment.start) && endsLine(text, comment.end);
}

/** The full-line comments directly above `offset`, if it starts its line. */
export function commentsAbove(tree: Tree, offset: number): Span[] {
  const { text } = tree;
  if (!startsLine(text, offset)) return [];
  const found: Span[] = [];
  let below = skipBlanksBack(text, offset);
  for (let index = firstFrom(tree.comments, offset) - 1; index >= 0; index--) {
    const comment = tree.comments[index] as Span;
    if (!fillsItsLines(tree, comment) || nextLine(text, comment.end) !== below) break;
    if (tree.nestsComments && indentAt(text, comment.start).length > indentAt(text, offset).length)
      break;
    found.push(comment);
    below = skipBlanksBack(text, comment.start);
  }
  return found.reverse();
}

/** The comments directly above an entry, and those that it starts with on its own line. */
export function commentsBefore(tree: Tree, { start, keyStart }: Entry): Span[] {
  return [...commentsAbove(tree, start), ...commentsWithin(tree, { start, end: keyStart })];
}

/** The full-line comments among the lines of one hanging value. They stay where they are when it goes. */
export function commentsBetweenLines(tree: Tree, entry: Entry): Span[] {
  const mayHang = entry.head >= 0 || (tree.nestsComments && !entry.isSkipped);
  if (!mayHang || entry.body) return [];
  return commentsWithin(tree, entry).filter((comment) => fillsItsLines(tree, comment));
}

/** The start of the line below an entry, and below the comments that are indented as its inside. */
export function lineBelow(tree: Tree, entry: Entry): number {
  const { text } = tree;
  const { margin, style } = entry.block;
  let at = nextLine(text, tailOf(tree, entry));
  while (tree.nestsComments && margin !== undefined && !style.closed) {
    const comment = commentAfter(tree, gapEnd(text, at));
    if (!comment || indentAt(text, comment.start).length <= margin) break;
    at = nextLine(text, comment.end);
  }
  return at;
}

/** The start of the first line of what stands at `offset`, with the comments that describe it. */
export function topOf(tree: Tree, offset: number): number {
  return lineStart(tree.text, commentsAbove(tree, offset)[0]?.start ?? offset);
}

/** Where a separator belongs: behind a comment in mid-line, or that would describe the next entry. */
export function separatorOffset(tree: Tree, { end }: Entry): number {
  const comment = commentAfter(tree, end);
  return comment && !endsLine(tree.text, comment.end) ? comment.end : end;
}

/** Past the entry and a separator that follows it directly. */
export function afterSeparator(tree: Tree, entry: Entry): number {
  const end = separatorOffset(tree, entry);
  return entry.separator === skipBlanks(tree.text, end) ? entry.separator + 1 : end;
}

/** Past the entry, and past the separator and the comments that follow on its last line. */
export function tailOf(tree: Tree, entry: Entry): number {
  const following = entry.block.entries[indexIn(entry) + 1]?.start;
  let at = entry.end;
  for (;;) {
    if (skipBlanks(tree.text, at) === following) return at;
    const isSeparator = entry.separator === skipBlanks(tree.text, at);
    const next = isSeparator ? entry.separator + 1 : commentAfter(tree, at)?.end;
    if (next === undefined) return at;
    at = next;
  }
}

/** Where a comment on the entry's own line goes. */
export function inlineOffset(tree: Tree, entry: Entry): number {
  if (entry.head >= 0) return entry.head;
  const { body } = entry;
  if (!body?.style.closed) return afterSeparator(tree, entry);
  const opensBelow = endsLine(tree.text, commentAfter(tree, body.start)?.end ?? body.start);
  return opensBelow ? body.start : afterSeparator(tree, entry);
}

/** The comment on the entry's first line, or else behind its closer. */
export function inlineComment(tree: Tree, entry: Entry): Span | undefined {
  const atLineEnd = (offset: number): Span | undefined => {
    const comment = commentAfter(tree, offset);
    return comment && endsLine(tree.text, comment.end) ? comment : undefined;
  };
  const first = atLineEnd(inlineOffset(tree, entry));
  if (first || entry.head >= 0) return first;
  return atLineEnd(afterSeparator(tree, entry)) ?? commentAfter(tree, entry.end);
}

/** The first block of comments, if an empty line or the file's bracket follows it, or it is all that there is. */
export function headerComments(tree: Tree): Span[] {
  const { text } = tree;
  const start = gapEnd(text, tree.top);
  const found: Span[] = [];
  let at = start;
  for (let c = commentAfter(tree, at); c && fillsItsLines(tree, c); c = commentAfter(tree, at)) {
    found.push(c);
    at = nextLine(text, c.end);
  }
  const [block] = tree.blocks;
  const opensBelow = block?.style.closed === true && block.start === skipBlanks(text, at) + 1;
  const isHeader = at < tree.bottom ? opensBelow || endsLine(text, at) : start === tree.top;
  return isHeader ? found : [];
}

/** The block of comments that the file ends with. */
export function footerComments(tree: Tree): Span[] {
  const last = tree.comments[firstFrom(tree.comments, tree.bottom) - 1];
  if (!last || !fillsItsLines(tree, last)) return [];
  if (gapEnd(tree.text, nextLine(tree.text, last.end)) < tree.bottom) return [];
  const margin = tree.blocks[0]?.margin ?? Infinity;
  if (tree.nestsComments && indentAt(tree.text, last.start).length > margin) return [];
  return headerComments(tree).includes(last) ? [] : [...commentsAbove(tree, last.start), last];
}

/** The whole lines that a block of comments stands on. */
export function linesOf({ text }: Tree, comments: readonly Span[]): Span | undefined {
  const [first, last] = [comments[0], comments.at(-1)];
  return first && last && { start: lineStart(text, first.start), end: nextLine(text, last.end) };
}

/** Whether the line above the one at `start`, empty lines aside, holds only a comment. */
export function followsComment(tree: Tree, start: number): boolean {
  const above = gapStart(tree.text, start);
  const comment = tree.comments[firstFrom(tree.comments, above) - 1];
  if (!comment || !fillsItsLines(tree, comment)) return false;
  return nextLine(tree.text, comment.end) === above;
}

/** Whether nothing else of its block stands before the entry on its line. */
export function leadsLine({ text }: Tree, entry: Entry, previous: Entry | undefined): boolean {
  if (startsLine(text, entry.start)) return true;
  return !onOneLine(text, previous?.end ?? entry.block.start, entry.start);
}
