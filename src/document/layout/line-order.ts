// Reordering elements that have their lines to themselves.
import { followsComment, inlineComment, separatorOffset } from '../comments/ownership.js';
import { gapEnd, gapStart, lineStart, previousLineEnd, startsLine } from '../tree/lines.js';
import type { Entry, Span } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';
import { isDisabledKey } from './placement.js';
import { separatorBeforeComment } from './separators.js';
import { cut, put, splicedSpan, type Replacement } from './splice.js';
import { surroundingsOf } from './surroundings.js';

/** A new order for the elements of an array. */
export interface Order {
  /** The old index of the element at each position. */
  readonly indexes: readonly number[];
  /** The old indexes of those that leave their neighbours. */
  readonly moved: ReadonlySet<number>;
}

/**
 * The lines of the elements in their new order.
 * @param changesOf What changes in an element's own text when it gets to a position.
 */
export function reorderLines(
  tree: Tree,
  spans: readonly Span[],
  order: Order,
  changesOf: (index: number, position: number) => readonly Replacement[],
): Replacement {
  const { text } = tree;
  const { eol } = surroundingsOf(tree);
  const gaps = gapsFor(
    spans.slice(1).map(({ start }, index) => text.slice(spans[index]?.end, start)),
    order,
  );
  const parts = order.indexes.map((index, position) => {
    const span = spans[index] as Span;
    const lines = splicedSpan(text, span, changesOf(index, position));
    const isFollowed = position < spans.length - 1;
    // Without a gap, the element's last comment would describe the next one.
    const gap = gaps[position + 1] || (isFollowed && endsInProse(tree, span) ? eol : '');
    return lines + (startsLine(text, span.end) ? '' : eol) + gap;
  });
  const [start, end] = [spans[0]?.start ?? 0, spans.at(-1)?.end ?? 0];
  return { start, end, text: (gaps[0] ?? '') + parts.join('') };
}

/** Gives an element the separator of the one whose position it takes, or takes its own away. */
export function separatorLike(tree: Tree, entry: Entry, model: Entry): Replacement[] {
  const { separator } = entry;
  const beforeComment = inlineComment(tree, entry) ? separatorBeforeComment(entry) : '';
  const wanted = tree.text.charAt(model.separator) || beforeComment;
  if (separator >= 0) return wanted ? [] : [cut(separator, separator + 1)];
  return wanted ? [put(separatorOffset(tree, entry), wanted)] : [];
}

function endsInProse(tree: Tree, { end }: Span): boolean {
  const { text } = tree;
  const lastEnd = startsLine(text, end) ? previousLineEnd(text, end) : end;
  return followsComment(tree, end) && !isDisabledKey(text.slice(lineStart(text, lastEnd), end));
}

/**
 * What stands before each position, and behind the last. A gap that differs from the usual one
 * parts groups or holds other text, so it stays between the elements that do not move.
 */
function gapsFor(old: readonly string[], order: Order): string[] {
  const count = order.indexes.length;
  const usual = usualGap(old);
  const gaps = Array<string | undefined>(count + 1).fill(undefined);
  const places = gapPlaces(order);
  for (const [index, gap] of old.entries()) {
    if (gap === usual) continue;
    const place = places[index] as number;
    const other = gaps[place] ?? '';
    if (other.trim() === '') gaps[place] = gap;
    else gaps[place] = other + gap.slice(gapEnd(gap, 0));
  }
  return gaps.map((gap, place) => {
    if (place === 0) return gap?.slice(gapEnd(gap, 0)) ?? '';
    return place === count ? (gap?.slice(0, gapStart(gap, gap.length)) ?? '') : (gap ?? usual);
  });
}

/** The most frequent run of empty lines that the gaps start with. */
function usualGap(gaps: readonly string[]): string {
  const counts = new Map<string, number>();
  for (const gap of gaps) {
    const blanks = gap.slice(0, gapEnd(gap, 0));
    counts.set(blanks, (counts.get(blanks) ?? 0) + 1);
  }
  return [...counts].sort(([a, m], [b, n]) => n - m || a.length - b.length)[0]?.[0] ?? '';
}

/** For the gap behind each old element, the position that it stands before in the new order. */
function gapPlaces({ indexes, moved }: Order): number[] {
  const positions = new Map(indexes.map((index, position) => [index, position]));
  // Of two neighbours that swap, neither has more right to count as the one that stays.
  const anchorOf = (index: number): number | undefined => {
    const position = positions.get(index) as number;
    const swaps = Math.abs(position - index) === 1 && indexes[index] === position;
    return moved.has(index) || swaps ? undefined : position;
  };
  const latest: number[] = [];
  for (let index = indexes.length - 1; index > 0; index--)
    latest.push(anchorOf(index) ?? latest.at(-1) ?? indexes.length);
  let earliest = 0;
  return latest.reverse().map((limit, index) => {
    earliest = (anchorOf(index) ?? earliest - 1) + 1;
    return Math.min(Math.max(index + 1, earliest), limit);
  });
}
