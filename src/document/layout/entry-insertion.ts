// Putting new pairs and elements into a block, laid out as their neighbours are.
import type { Lines, Printer } from '../codec.js';
import {
  afterSeparator,
  commentAfter,
  inlineComment,
  leadsLine,
  lineBelow,
  separatorOffset,
  tailOf,
  topOf,
} from '../comments/ownership.js';
import { endsLine, nextLine, skipBlanks, startsLine } from '../tree/lines.js';
import { indexIn, nestingOf } from '../tree/nodes.js';
import type { Block, Entry } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';
import { indentIn, indentOf, isOpenElement } from './open-ends.js';
import { vacancyIn } from './placement.js';
import { pairIndentOf } from './sections.js';
import { isNear } from './separators.js';
import { indented, put, putLines, type Splice } from './splice.js';
import { adjoinsRight, type Stretch } from './stretch.js';
import { surroundingsOf, USUAL_STEP } from './surroundings.js';

/** Whether what follows `entry` starts a line of its own. */
export function breaksAfter(tree: Tree, entry: Entry): boolean {
  const { style, entries } = entry.block;
  const tail = tailOf(tree, entry);
  if (style.lines === 'one' || !endsLine(tree.text, tail)) return false;
  if (style.lines === 'own' || tail > afterSeparator(tree, entry)) return true;
  return leadsLine(tree, entry, entries[indexIn(entry) - 1]);
}

export function insertEntries(
  tree: Tree,
  { layout }: Printer,
  stretch: Stretch,
  added: readonly Lines[],
): Splice {
  const { text } = tree;
  const { block, left, place } = stretch;
  const depth = 1 + nestingOf(block);
  const ownsLines = place && startsLine(text, place.start) && breaksAfter(tree, place);
  const above = ownsLines ? place : left;
  const first = stretch.removed[0] ?? stretch.right;
  const chosen = block.owner?.form === 'header' ? layout?.indent : undefined;
  const linesLike = (entry: Entry): Lines =>
    indented(added.flat(), chosen ?? indentOf(tree, entry));

  if (above && breaksAfter(tree, above)) {
    return putLines(lineBelow(tree, above), linesLike(above), { depth });
  }
  if (above) return behind(tree, above, added);
  if (!first) return intoEmpty(tree, block, added.flat(), layout);
  if (block.style.lines !== 'one' && startsLine(text, first.start)) {
    // An element without brackets starts here too, and new elements of its list go before it.
    const rank = isOpenElement(block.owner) ? 0 : depth;
    return putLines(topOf(tree, first.start), linesLike(first), { depth: rank });
  }
  const gap = gapAfter(tree, first);
  const isFollowed = adjoinsRight(text, stretch);
  return put(first.start, joined(tree, first, added).join(gap) + (isFollowed ? gap : ''));
}

function behind(tree: Tree, entry: Entry, added: readonly Lines[]): Splice {
  const gap = gapAfter(tree, entry);
  const at = isNear(tree.text, entry) ? entry.separator + 1 : separatorOffset(tree, entry);
  return put(at, gap + joined(tree, entry, added).join(gap));
}

function joined(tree: Tree, neighbour: Entry, added: readonly Lines[]): string[] {
  return added.map((lines) => lines.join(lines.length > 1 ? newLineLike(tree, neighbour) : ''));
}

function newLineLike(tree: Tree, entry: Entry): string {
  return surroundingsOf(tree).eol + indentOf(tree, entry);
}

/** What stands between this entry and the next on its line, or between it and the one before. */
function gapAfter(tree: Tree, entry: Entry): string {
  const { text } = tree;
  const { entries, style } = entry.block;
  if (style.lines === 'own') return newLineLike(tree, entry);
  const index = indexIn(entry);
  for (const [a, b] of [
    [entry, entries[index + 1]],
    [entries[index - 1], entry],
  ]) {
    const end = a && afterSeparator(tree, a);
    if (b && end !== undefined && skipBlanks(text, end) === b.start) {
      return text.slice(end, b.start) || (style.separator && !style.bareTables ? '' : ' ');
    }
  }
  // A lone pair with no blank before it or around its sign is minified.
  const isTight =
    entry.form === 'pair' &&
    entry.start === entry.block.start &&
    entry.valueStart === entry.keyEnd + 1;
  return isTight && style.closed && style.separator && !style.bareTables ? '' : ' ';
}

function intoEmpty(tree: Tree, block: Block, lines: Lines, layout: Printer['layout']): Splice {
  const { text } = tree;
  const { owner, start, style } = block;
  const depth = 1 + nestingOf(block);
  if (owner?.form === 'header') {
    const indent = pairIndentOf(text, owner, layout);
    return putLines(nextLine(text, owner.end), indented(lines, indent), { depth });
  }
  if (!owner && !style.closed) {
    const { at, ...gaps } = vacancyIn(tree, block);
    return putLines(at, lines, { depth, ...gaps });
  }
  const { eol, indentStep = layout?.indentStep ?? USUAL_STEP } = surroundingsOf(tree);
  const outer = tree.indentAt(owner?.start ?? start);
  const inner = indented(
    lines,
    indentIn(block, style.closed || !block.margin ? outer + indentStep : ''),
  );
  const opener = (owner ? inlineComment(tree, owner) : commentAfter(tree, start))?.end ?? start;
  const opensBelow = endsLine(text, opener) && opener < block.end;
  if (opensBelow) return putLines(nextLine(text, opener), inner, { depth });
  return put(
    start,
    eol + inner.join(eol) + (endsLine(text, start) ? '' : eol + indentIn(block, outer)),
  );
}
