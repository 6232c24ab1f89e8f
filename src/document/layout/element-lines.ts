// The whole lines that an element of an array stands on, with the comments that belong to it.
import { commentsAbove, lineBelow, tailOf, topOf } from '../comments/ownership.js';
import { endsLine, lineStart, nextLine, startsLine } from '../tree/lines.js';
import { indexIn, outerEntries } from '../tree/nodes.js';
import type { Entry, Node, Span } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';
import { isDisabledKey, ownCommentsEnd } from './placement.js';

/** The lines of each element, if no other text stands on or among them. */
export function elementLines(tree: Tree, items: readonly Node[]): Span[] | undefined {
  const spans: Span[] = [];
  let model: Entry | undefined;
  for (const item of items) {
    const entries = outerEntries(item);
    const [first, last] = [entries[0], entries.at(-1)];
    model ??= first;
    if (!first || !last || indexIn(last) - indexIn(first) !== entries.length - 1) return undefined;
    if (entries.some(({ block, form }) => block !== model?.block || form !== model.form))
      return undefined;
    const span =
      first.form === 'header' ? ofSections(tree, first, last) : ofEntries(tree, first, last);
    if (!span || span.start < (spans.at(-1)?.end ?? 0)) return undefined;
    spans.push(span);
  }
  return spans;
}

function ofEntries(tree: Tree, first: Entry, last: Entry): Span | undefined {
  const { text } = tree;
  const tail = tailOf(tree, last);
  if (!startsLine(text, first.start) || !endsLine(text, tail) || last.separator >= tail)
    return undefined;
  return { start: topOf(tree, first.start), end: lineBelow(tree, last) };
}

function ofSections(tree: Tree, first: Entry, last: Entry): Span {
  const next = last.block.entries[indexIn(last) + 1];
  const limit = next ? sectionTop(tree, next) : last.block.end;
  return { start: sectionTop(tree, first), end: ownCommentsEnd(tree, last, limit) };
}

/** With no gap between two sections, a commented-out key below the first is not about the second. */
function sectionTop(tree: Tree, header: Entry): number {
  const { text } = tree;
  const top = topOf(tree, header.start);
  const previous = header.block.entries[indexIn(header) - 1];
  const above = previous?.form === 'header' && (previous.body?.entries.at(-1) ?? previous);
  if (!above || nextLine(text, tailOf(tree, above)) !== top) return top;
  const disabled = commentsAbove(tree, header.start).findLast(({ start, end }) =>
    isDisabledKey(text.slice(lineStart(text, start), end)),
  );
  return disabled ? nextLine(text, disabled.end) : top;
}
