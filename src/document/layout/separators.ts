// The commas of a stretch. Whether one trails, and on which line it stands, is kept as found.
import type { Lines } from '../codec.js';
import { onOneLine } from '../tree/lines.js';
import { cut, put, type Splice } from './splice.js';
import type { Stretch } from './stretch.js';
import type { Entry } from '../tree/syntax.js';

export interface Separated {
  /** They mend the separator of the left entry, and remove those of the removed ones. */
  readonly splices: readonly Splice[];
  /** The new entries, each with its separator. */
  readonly added: readonly Lines[];
}

export function separate(text: string, stretch: Stretch): Separated {
  const { block, left, right, removed, added } = stretch;
  const lastOld = removed.at(-1) ?? left;
  const closing = lastOld && lastOld.separator >= 0 ? text.charAt(lastOld.separator) : '';

  // Whether each thing in the stretch, from `left` on, is a table that needs no separator.
  const bare = [
    ...(left ? [isBare(left)] : []),
    ...added.map(({ isTable }) => block.style.bareTables === true && isTable === true),
  ];
  const wanted = bare.map((isTable, i) => {
    if (isTable) return '';
    if (i < bare.length - 1) return bare[i + 1] ? '' : block.style.separator;
    return closing || (right && !isBare(right) ? block.style.separator : '');
  });

  // A separator on a later line than its entry stays there, for whatever now comes last.
  const kept = lastOld && !isNear(text, lastOld) && closing && wanted.at(-1) ? lastOld : undefined;
  if (kept) wanted[wanted.length - 1] = '';

  const leftWants = left ? (wanted.shift() ?? '') : '';
  const leftKeeps = left && leftWants && isNear(text, left) ? left : undefined;
  const splices = [...(left ? [left] : []), ...removed]
    .filter((entry) => entry.separator >= 0 && entry !== kept && entry !== leftKeeps)
    .map(({ separator }) => cut(separator, separator + 1));
  if (left && leftWants && !leftKeeps) splices.push(put(left.end, leftWants));
  return { splices, added: added.map(({ lines }, i) => withSuffix(lines, wanted[i] ?? '')) };
}

/** Whether the entry has a separator on its own last line. */
export function isNear(text: string, { end, separator }: Entry): boolean {
  return separator >= 0 && onOneLine(text, end, separator);
}

function isBare({ body }: Entry): boolean {
  return body?.style.bareTables === true;
}

function withSuffix(lines: Lines, suffix: string): Lines {
  return suffix === '' ? lines : lines.with(-1, `${lines.at(-1) ?? ''}${suffix}`);
}
