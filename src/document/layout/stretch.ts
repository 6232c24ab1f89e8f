// The changes to a block, grouped by the entries that stay on either side.
import type { Pair } from '../codec.js';
import { onOneLine } from '../tree/lines.js';
import type { Block, Entry, Span } from '../tree/syntax.js';

/** A new entry. */
export interface Addition extends Pair {
  /** The comments that it goes directly below. */
  readonly twin?: Span;
}

/** New entries for a block. */
export interface Insert {
  /** The entry that they follow, or none for the front. */
  readonly after: Entry | undefined;
  /** They take the lines of `after`, which is being removed, and not merely its turn. */
  readonly inPlace?: boolean;
  readonly items: readonly Addition[];
}

export interface BlockChange {
  readonly removed: Set<Entry>;
  readonly inserts: Insert[];
}

/** All that changes between two entries that stay. */
export interface Stretch {
  readonly block: Block;
  readonly left: Entry | undefined;
  readonly right: Entry | undefined;
  readonly removed: readonly Entry[];
  readonly added: readonly Addition[];
  /** The removed entry whose lines the added ones take. */
  readonly place: Entry | undefined;
}

/** Whether the right entry moves up to where the removed ones begin, with no line break between. */
export function adjoinsRight(text: string, { removed, right }: Stretch): boolean {
  if (!right) return false;
  return removed.every(({ end }, i) => onOneLine(text, end, (removed[i + 1] ?? right).start));
}

export function* stretchesOf(block: Block, change: BlockChange): Generator<Stretch> {
  const following = new Map<Entry | undefined, Insert[]>();
  for (const insert of change.inserts) {
    const others = following.get(insert.after);
    if (others) others.push(insert);
    else following.set(insert.after, [insert]);
  }
  let left: Entry | undefined;
  let removed: Entry[] = [];
  for (const entry of [...block.entries.filter(({ form }) => form !== 'header'), undefined]) {
    if (entry && change.removed.has(entry)) {
      removed.push(entry);
      continue;
    }
    if (removed.length > 0 || following.has(left)) {
      const inserts = [left, ...removed].flatMap((after) => following.get(after) ?? []);
      const added = inserts.flatMap(({ items }) => items);
      const place = inserts.find(({ inPlace }) => inPlace)?.after;
      yield { block, left, right: entry, removed, added, place };
      removed = [];
    }
    left = entry;
  }
}
