// Removing whole lines without leaving a double gap, or closing one that mattered.
import { followsComment, footerComments, linesOf } from '../comments/ownership.js';
import { gapEnd, gapStart } from '../tree/lines.js';
import type { Span } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';
import { cut, type Splice } from './splice.js';

/** Whole lines to remove. A section takes the gap above it along, since it brought that gap. */
export interface LineCut extends Span {
  readonly isSection: boolean;
}

/** The splices for some cuts. Where `others` put lines in a cut's place, its gaps stay for them. */
export function cutLines(
  tree: Tree,
  cuts: readonly LineCut[],
  others: readonly Splice[],
): Splice[] {
  const insertions = others.flatMap((splice) => ('lines' in splice ? splice.start : []));
  insertions.sort((a, b) => a - b);
  let next = 0;
  return joined(tree, cuts).map((lines) => {
    while ((insertions[next] ?? Infinity) < lines.start) next++;
    const isRefilled = (insertions[next] ?? Infinity) <= lines.end;
    return isRefilled ? cut(lines.start, lines.end) : withSurplusGap(tree, lines);
  });
}

function joined(tree: Tree, cuts: readonly LineCut[]): LineCut[] {
  const runs: LineCut[] = [];
  for (const next of cuts.toSorted((a, b) => a.start - b.start)) {
    const run = runs.at(-1);
    if (run && belongTogether(tree, run, next)) {
      const [end, isSection] = [Math.max(run.end, next.end), run.isSection || next.isSection];
      runs[runs.length - 1] = { start: run.start, end, isSection };
    } else runs.push(next);
  }
  return runs;
}

/** They touch, or the gap between them is not the only one that parts their neighbours. */
function belongTogether({ text, top, bottom }: Tree, first: Span, second: Span): boolean {
  if (second.start <= first.end) return true;
  if (gapEnd(text, first.end) < second.start) return false;
  const isOpenAbove = first.start <= top || gapStart(text, first.start) < first.start;
  return isOpenAbove || second.end >= bottom || gapEnd(text, second.end) > second.end;
}

function withSurplusGap(tree: Tree, { start, end, isSection }: LineCut): Splice {
  const [above, below] = [gapStart(tree.text, start), gapEnd(tree.text, end)];
  const isLast = below >= tree.bottom;
  if (above <= tree.top) {
    // Without its gap, the comment at the end would pass for the file's header.
    const beforeFooter = below === linesOf(tree, footerComments(tree))?.start;
    return cut(start, beforeFooter ? end : below);
  }
  if (above === start) return cut(start, end);
  const wouldAttachComment = below === end && !isLast && followsComment(tree, start);
  if (isLast || (isSection && !wouldAttachComment)) return cut(above, end);
  return cut(start, below);
}
