import { equal } from './equal.js';
import type { Path } from './path.js';
import { isTable, memberOf, type Value } from './value.js';

/** One place where two values differ. `undefined` is a key that is not there. */
export interface Difference {
  readonly path: Path;
  readonly value: Value | undefined;
  readonly previous: Value | undefined;
}

/** The smallest parts that differ. Tables are compared key by key; an array is one part. */
export function* diff(
  previous: Value | undefined,
  value: Value | undefined,
  path: Path = [],
): Generator<Difference> {
  if (previous === value) return;
  if (isTable(previous) && isTable(value)) {
    for (const [key, member] of Object.entries(value)) {
      const before = memberOf(previous, key);
      if (before !== member) yield* diff(before, member, [...path, key]);
    }
    for (const [key, member] of Object.entries(previous)) {
      if (!Object.hasOwn(value, key)) yield* diff(member, undefined, [...path, key]);
    }
  } else if (!equal(previous, value)) yield { path, value, previous };
}
