// Removing the first entry of a compact block, whose line holds the owner's marker: `- a: 1`.
import type { Lines } from '../codec.js';
import { commentsBetweenLines, commentsWithin, tailOf } from '../comments/ownership.js';
import { lineEnd, nextLine, skipBlanksBack } from '../tree/lines.js';
import type { Entry } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';
import { cutEntries, linesAround } from './entry-cuts.js';
import type { LineCut } from './line-cuts.js';
import { indentOf, isCompact } from './open-ends.js';
import { cut, indented, type Splice } from './splice.js';
import type { Stretch } from './stretch.js';
import { surroundingsOf } from './surroundings.js';

/**
 * The edits for a stretch that removes such an entry, or nothing for any other. New entries take
 * its place. Without them the next one moves up, unless it would have to pass a comment.
 */
export function editCompactStart(
  tree: Tree,
  stretch: Stretch,
  added: readonly Lines[],
): (Splice | LineCut)[] | undefined {
  const { text } = tree;
  const { block, left, right, removed } = stretch;
  const [first, ...others] = removed;
  if (left || !first || !isCompact(text, block)) return undefined;
  const [line, ...rest] = added.flat();
  if (line === undefined && right && !leavesComments(tree, removed, right))
    return [cut(first.start, right.start)];

  const end = lineEnd(text, first.start);
  const lines = [line, ...indented(rest, indentOf(tree, first))];
  const below = { start: nextLine(text, end), end: nextLine(text, tailOf(tree, first)) };
  return [
    line === undefined
      ? cut(skipBlanksBack(text, first.start), end)
      : { start: first.start, end, text: lines.join(surroundingsOf(tree).eol) },
    ...linesAround(tree, below, commentsBetweenLines(tree, first)),
    ...cutEntries(tree, { ...stretch, removed: others }),
  ];
}

function leavesComments(tree: Tree, removed: readonly Entry[], right: Entry): boolean {
  return removed.some((entry, index) => {
    const gap = { start: tailOf(tree, entry), end: (removed[index + 1] ?? right).start };
    return commentsWithin(tree, gap).length + commentsBetweenLines(tree, entry).length > 0;
  });
}
