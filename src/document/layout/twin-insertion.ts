// Putting new pairs below their commented-out twins.
import type { Lines, Printer } from '../codec.js';
import { topOf } from '../comments/ownership.js';
import { nextLine, startsLine } from '../tree/lines.js';
import { nestingOf } from '../tree/nodes.js';
import type { Span } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';
import { indentIn, indentOf } from './open-ends.js';
import { pairIndentOf } from './sections.js';
import { indented, putLines, type Splice } from './splice.js';
import type { Addition, Stretch } from './stretch.js';
import { surroundingsOf, USUAL_STEP } from './surroundings.js';

/** The stretch with its new entries in the order that they will have, which decides their commas. */
export function withTwinsInOrder(tree: Tree, stretch: Stretch): Stretch {
  const { block, left, right, removed, place, added } = stretch;
  if (!added.some(({ twin }) => twin)) return stretch;
  const first = removed[0] ?? right;
  const others = (place ?? left)?.end ?? (first ? topOf(tree, first.start) : block.start);
  const offsetOf = ({ twin }: Addition): number => twin?.end ?? others;
  return { ...stretch, added: added.toSorted((a, b) => offsetOf(a) - offsetOf(b)) };
}

export function insertBelowTwin(
  tree: Tree,
  { layout }: Printer,
  stretch: Stretch,
  twin: Span,
  lines: Lines,
): Splice {
  // Whatever else goes in at the same offset has to leave the pair next to its twin.
  const depth = 2 + nestingOf(stretch.block);
  const indent = indentBelow(tree, stretch, twin, layout);
  return putLines(nextLine(tree.text, twin.end), indented(lines, indent), { depth });
}

/** Pairs go before the twin, as a marker often stands in the first column and indentation may be syntax. */
function indentBelow(
  tree: Tree,
  { block, left, right, removed }: Stretch,
  twin: Span,
  layout: Printer['layout'],
): string {
  const { owner, style } = block;
  const isSection = owner?.form === 'header';
  if (isSection && layout?.indent !== undefined) return layout.indent;
  if (block.margin !== undefined && !style.closed) return indentIn(block, '');
  const sibling = [left, removed[0], right].find(
    (entry) => entry && startsLine(tree.text, entry.start),
  );
  if (sibling) return indentOf(tree, sibling);
  const own = tree.indentAt(twin.start);
  if (isSection) return own || pairIndentOf(tree.text, owner, layout);
  if (own || !style.closed) return indentIn(block, own);
  const step = surroundingsOf(tree).indentStep ?? layout?.indentStep ?? USUAL_STEP;
  return indentIn(block, tree.indentAt(owner?.start ?? block.start) + step);
}
