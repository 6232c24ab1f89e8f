import { equal } from './equal.js';
import { childOf, type Segment } from './path.js';
import { isArray, isTable, mapTable, type Table, type Value } from './value.js';

interface Handout {
  readonly copy: Value;
  /** The children that are dates or bytes, or that hold some. */
  readonly mutable: readonly Segment[];
}

const handouts = new WeakMap<object, Handout>();

/**
 * A stored value as a caller may have it. Dates and bytes cannot be frozen, so they go out as
 * copies. The same copy is given each time, until a caller has changed it.
 */
export function handOut<V extends Value | undefined>(value: V): V;
export function handOut(value: Value | undefined): Value | undefined {
  if (typeof value !== 'object' || value === null) return value;
  let handout = handouts.get(value);
  if (!handout || !isIntact(handout, value)) {
    handout = isArray(value) || isTable(value) ? ofContainer(value) : ofMutable(value);
    handouts.set(value, handout);
  }
  return handout.copy;
}

function isIntact({ copy, mutable }: Handout, value: Value): boolean {
  if (copy === value) return true;
  if (mutable.length === 0) return equal(copy, value);
  return mutable.every((key) => childOf(copy, key) === handOut(childOf(value, key)));
}

function ofMutable(value: Date | Uint8Array): Handout {
  return { copy: value instanceof Date ? new Date(value) : value.slice(), mutable: [] };
}

function ofContainer(value: Table | readonly Value[]): Handout {
  const mutable: Segment[] = [];
  for (const key of isArray(value) ? value.keys() : Object.keys(value)) {
    const child = childOf(value, key);
    if (!Object.is(handOut(child), child)) mutable.push(key);
  }
  if (mutable.length === 0) return { copy: value, mutable };
  const copy = isArray(value)
    ? Object.freeze(value.map((item) => handOut(item)))
    : mapTable(value, (member) => handOut(member));
  return { copy, mutable };
}
