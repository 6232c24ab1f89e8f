// Reordering the elements of a list where they share lines with brackets, commas or each other.
import {
  afterSeparator,
  commentsAbove,
  linesOf,
  separatorOffset,
  tailOf,
} from '../comments/ownership.js';
import { endsLine, skipBlanks, skipBlanksBack, startsLine } from '../tree/lines.js';
import type { Block, Entry } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';
import { indentIn } from './open-ends.js';
import { separatorBeforeComment } from './separators.js';
import { cut, put, splicedSpan, type Replacement } from './splice.js';
import { surroundingsOf, USUAL_STEP } from './surroundings.js';

/** The inside of a list with the element of each old index in the place of another. */
export function reorderInline(tree: Tree, block: Block, indexes: readonly number[]): Replacement {
  const { entries, start } = block;
  // Without a closer, the comment behind the last element lies outside the block.
  const end = Math.max(block.end, tailOf(tree, entries.at(-1) as Entry));
  const leader = entries.find((entry) => startsLine(tree.text, entry.start));
  const outer = tree.indentAt(block.owner?.start ?? start);
  const indent = leader
    ? tree.indentAt(leader.start)
    : indentIn(block, outer + (surroundingsOf(tree).indentStep ?? USUAL_STEP));
  const changes = indexes.flatMap((index, position) => {
    const [entry, place] = [entries[index] as Entry, entries[position] as Entry];
    if (entry === place) return [];
    const isLast = position === entries.length - 1;
    return [
      ...commentsAboveTo(tree, entry, place, indent),
      {
        start: place.start,
        end: separatorOffset(tree, place),
        text: tree.text.slice(entry.start, separatorOffset(tree, entry)),
      },
      ...commentsBehindTo(tree, entry, place, isLast ? indentIn(block, outer) : indent),
    ];
  });
  return { start, end, text: splicedSpan(tree.text, { start, end }, changes) };
}

function commentsAboveTo(tree: Tree, entry: Entry, place: Entry, indent: string): Replacement[] {
  const { text } = tree;
  const [own, old] = [entry, place].map(({ start }) => linesOf(tree, commentsAbove(tree, start)));
  const lines = own ? text.slice(own.start, own.end) : '';
  if (old) return [{ ...old, text: lines }];
  if (!own) return [];
  const start = skipBlanksBack(text, place.start);
  if (startsLine(text, start)) return [put(start, lines)];
  return [{ start, end: place.start, text: surroundingsOf(tree).eol + lines + indent }];
}

function commentsBehindTo(tree: Tree, entry: Entry, place: Entry, indent: string): Replacement[] {
  const { text } = tree;
  const comments = text.slice(afterSeparator(tree, entry), tailOf(tree, entry));
  const [start, end] = [afterSeparator(tree, place), tailOf(tree, place)];
  if (comments === '') return start < end ? [cut(start, end)] : [];
  const behind = (place.separator < 0 ? separatorBeforeComment(place) : '') + comments;
  if (endsLine(text, end)) return [{ start, end, text: behind }];
  return [{ start, end: skipBlanks(text, end), text: behind + surroundingsOf(tree).eol + indent }];
}
