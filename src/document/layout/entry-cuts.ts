// Taking pairs and elements out of a block.
import {
  afterSeparator,
  commentsWithin,
  commentsBetweenLines,
  linesOf,
  tailOf,
} from '../comments/ownership.js';
import {
  endsLine,
  nextLine,
  onOneLine,
  skipBlanks,
  skipBlanksBack,
  startsLine,
} from '../tree/lines.js';
import { spansWithin } from '../tree/nodes.js';
import type { Entry, Span } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';
import type { LineCut } from './line-cuts.js';
import { cut, type Splice } from './splice.js';
import type { Stretch } from './stretch.js';

/** The removed entries of a stretch: with their lines where nothing else stands on them. */
export function cutEntries(tree: Tree, stretch: Stretch): (LineCut | Splice)[] {
  const { text } = tree;
  return runsOnOneLine(text, stretch.removed).flatMap<LineCut | Splice>(([first, last]) => {
    const before = skipBlanksBack(text, first.start);
    const tail = tailOf(tree, last);
    if (startsLine(text, first.start) && endsLine(text, tail)) {
      return linesAround(tree, { start: before, end: nextLine(text, tail) }, [
        ...commentsBetweenLines(tree, last),
        ...spansWithin(tree.definitions, last),
      ]);
    }
    const { left, right, added } = stretch;
    const end = afterSeparator(tree, last);
    if (right && onOneLine(text, end, right.start)) return cut(first.start, skipBlanks(text, end));
    // A closer or the next element goes on behind it, and moves up to the entry before.
    const gap = { start: left?.end ?? first.start, end: first.start };
    const isTrailed = stretch.block.style.lines === 'own' && !endsLine(text, tail);
    if (isTrailed && left && added.length === 0 && commentsWithin(tree, gap).length === 0) {
      return cut(left.end, end);
    }
    const sharesLine = left !== undefined && onOneLine(text, left.end, first.start);
    const keepsBlanks = startsLine(text, first.start) || (!left && added.length > 0);
    return cut(
      keepsBlanks ? first.start : before,
      !sharesLine && endsLine(text, tail) ? tail : end,
    );
  });
}

/** The cuts for some lines, without those of the comments among them. */
export function linesAround(tree: Tree, lines: Span, comments: readonly Span[]): LineCut[] {
  const kept = comments.flatMap((comment) => linesOf(tree, [comment]) ?? []);
  return [...kept, { start: lines.end }]
    .map(({ start }, index) => ({
      start: kept[index - 1]?.end ?? lines.start,
      end: start,
      isSection: false,
    }))
    .filter(({ start, end }) => start < end);
}

function runsOnOneLine(text: string, entries: readonly Entry[]): [Entry, Entry][] {
  const runs: [Entry, Entry][] = [];
  for (const entry of entries) {
    const run = runs.at(-1);
    if (run && onOneLine(text, run[1].end, entry.start)) run[1] = entry;
    else runs.push([entry, entry]);
  }
  return runs;
}
