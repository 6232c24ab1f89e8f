// Moves entries along the text, in place.
import { indexIn } from '../tree/nodes.js';
import type { Block, Entry, Span } from '../tree/syntax.js';

export type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

export function shifted({ start, end }: Span, distance: number): Span {
  return { start: start + distance, end: end + distance };
}

/** Moves an entry with all that is inside it. */
export function shiftEntry(entry: Writable<Entry>, distance: number): void {
  entry.start += distance;
  entry.keyStart += distance;
  entry.keyEnd += distance;
  entry.valueStart += distance;
  shiftEnd(entry, distance);
  const body: Writable<Block> | undefined = entry.body;
  if (!body) return;
  body.start += distance;
  body.end += distance;
  for (const inner of body.entries) shiftEntry(inner, distance);
}

/** Moves the entries of `block` from `index` on, and all that follows them in the text. */
export function shiftRest(block: Block, index: number, distance: number): void {
  const { entries, owner } = block;
  for (let at = index; at < entries.length; at++) shiftEntry(entries[at] as Entry, distance);
  block.end += distance;
  if (!owner) return;
  if (owner.form !== 'header') shiftEnd(owner, distance);
  shiftRest(owner.block, indexIn(owner) + 1, distance);
}

function shiftEnd(entry: Entry, distance: number): void {
  entry.end += distance;
  if (entry.separator >= 0) entry.separator += distance;
}
