// The commas of a stretch. Whether one trails, and on which line it stands, is kept as found.
import type { Lines } from '../codec.js';
import { inlineComment, separatorOffset } from '../comments/ownership.js';
import { onOneLine } from '../tree/lines.js';
import type { Block, Entry } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';
import { openBody } from './open-ends.js';
import { cut, put, type Splice } from './splice.js';
import { adjoinsRight, type Stretch } from './stretch.js';

export interface Separated {
  /** They fix the separator of the left entry, and remove those of the removed ones. */
  readonly splices: readonly Splice[];
  /** The new entries, each with its separator. */
  readonly added: readonly Lines[];
}

/** For entries without a closer, whose last line other changes may move. */
export interface Ends {
  /** What an outer block wants behind the last entry of this one. */
  closingOf(block: Block): string | undefined;
  /** Leaves the entry's separator to the change that moves its end, if there is one. */
  handOver(entry: Entry, separator: string): boolean;
}

export function separate(tree: Tree, stretch: Stretch, ends: Ends): Separated {
  const { text } = tree;
  const { block, left, right, removed, added } = stretch;
  const lastOld = removed.at(-1) ?? left;
  const closer = [...(left ? [left] : []), ...removed].findLast((entry) => !isBare(entry));
  const found = closer && closer.separator >= 0 ? text.charAt(closer.separator) : '';
  const twin = added.at(-1)?.twin;
  // Where the commented-out lines end in separators, those below this one may be turned on next.
  const twinHas =
    twin && text.charAt(twin.end - 1) === block.style.separator ? block.style.separator : '';
  const closing = (right ? undefined : ends.closingOf(block)) ?? (closer ? found : twinHas);
  // Only a separator that parted nothing may stand before a bare table.
  const trailing = closer === lastOld && right && !isBare(right) ? '' : closing;

  // Whether each thing in the stretch, from `left` on, is a table that needs no separator.
  const bare = [
    ...(left ? [isBare(left)] : []),
    ...added.map(({ isTable }) => block.style.bareTables === true && isTable === true),
  ];
  const wanted = bare.map((isTable, i) => {
    if (isTable) return '';
    if (i < bare.length - 1) return bare[i + 1] ? trailing : block.style.separator;
    return closing || (right && !isBare(right) ? block.style.separator : '');
  });

  // A value with no separator behind it would run into the next key.
  const endsOpen = bare.at(-1) === false && wanted.at(-1) === '';

  // A separator on a later line than its entry stays there, for whatever now comes last.
  const kept =
    closer && closer === lastOld && !isNear(text, closer) && found && wanted.at(-1)
      ? closer
      : undefined;
  if (kept) wanted[wanted.length - 1] = '';

  const beforeComment =
    left && !kept && isNear(text, left) && inlineComment(tree, left)
      ? separatorBeforeComment(left)
      : '';
  const usual = left ? (wanted.shift() ?? '') || beforeComment : '';
  // Broken text may be a table, which takes no separator, so it keeps what it has.
  const isUnknown = left?.isSkipped === true && block.style.bareTables === true;
  const leftWants = isUnknown ? text.charAt(left.separator) : usual;
  const isHandedOver = left !== undefined && ends.handOver(left, leftWants);
  const leftKeeps = left && (leftWants || isHandedOver) && isNear(text, left) ? left : undefined;
  const splices = [...(left ? [left] : []), ...removed]
    .filter((entry) => entry.separator >= 0 && entry !== kept && entry !== leftKeeps)
    .map(({ separator }) => cut(separator, separator + 1));
  if (left && leftWants && !leftKeeps && !isHandedOver)
    splices.push(put(separatorOffset(tree, left), leftWants));
  if (right && endsOpen && closesUp(text, stretch)) splices.push(put(right.start, ' '));
  return { splices, added: added.map(({ lines }, i) => withSuffix(lines, wanted[i] ?? '')) };
}

/** What has to stand between the entry and a comment behind it. */
export function separatorBeforeComment(entry: Entry): string {
  const { separator, separatesComments } = entry.block.style;
  return separatesComments && !openBody(entry) ? separator : '';
}

/** Whether the entry has a separator on its own last line. */
export function isNear(text: string, { end, separator }: Entry): boolean {
  return separator >= 0 && onOneLine(text, end, separator);
}

/** Whether no blank is left before the right entry, once the removed ones are cut out. */
function closesUp(text: string, stretch: Stretch): boolean {
  const [first] = stretch.removed;
  if (!stretch.left || !first || !adjoinsRight(text, stretch)) return false;
  return /\S/.test(text.charAt(first.start - 1));
}

function isBare({ body }: Entry): boolean {
  return body?.style.bareTables === true;
}

export function withSuffix(lines: Lines, suffix: string): Lines {
  return suffix === '' ? lines : lines.with(-1, `${lines.at(-1) ?? ''}${suffix}`);
}
