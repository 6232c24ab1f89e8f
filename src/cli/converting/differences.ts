// Where what a file reads back as is not what was put in.
import { isDeepStrictEqual } from 'node:util';
import type { Path, Value } from '../../index.js';
import { isArray, isTable } from '../values.js';

export interface Difference {
  readonly path: Path;
  readonly meant: Value;
  readonly found: Value | undefined;
}

/** The outermost values of `meant` that `found` lacks, or has in another form. */
export function* differences(
  meant: Value,
  found: Value | undefined,
  path: Path = [],
): Generator<Difference> {
  if (found === undefined) yield { path, meant, found };
  else if (isTable(meant) && isTable(found)) {
    for (const [key, value] of Object.entries(meant)) {
      yield* differences(value, Object.hasOwn(found, key) ? found[key] : undefined, [...path, key]);
    }
  } else if (isArray(meant) && isArray(found) && meant.length === found.length) {
    for (const [index, value] of meant.entries()) {
      yield* differences(value, found[index], [...path, index]);
    }
  } else if (!isDeepStrictEqual(meant, found)) yield { path, meant, found };
}
