// The part of a block that has to be parsed again after an edit.
import { countBefore } from '../../model/search.js';
import { extentEnd, firstFrom } from '../tree/nodes.js';
import type { Block, Entry, Span } from '../tree/syntax.js';

/** The entries that an edit touched, with all the text up to their untouched neighbours. */
export interface Region extends Span {
  readonly block: Block;
  /** The indexes of the touched entries; `to` is exclusive. */
  readonly from: number;
  readonly to: number;
  readonly left: Entry | undefined;
  readonly right: Entry | undefined;
}

/** The region of `block` around the `changed` span, unless that reaches outside the block. */
export function regionAround(block: Block, changed: Span): Region | undefined {
  if (changed.start < block.start || changed.end > block.end) return undefined;
  const { entries } = block;
  const from = countBefore(entries, (entry) => extentEnd(entry) <= changed.start);
  const to = firstFrom(entries, changed.end);
  const [left, right] = [entries[from - 1], entries[to]];
  const [start, end] = [left ? extentEnd(left) : block.start, right?.start ?? block.end];
  return { block, from, to, left, right, start, end };
}
