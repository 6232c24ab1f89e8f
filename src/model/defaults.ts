import type { Path, Segment } from './path.js';
import { isArray, isScalar, isTable, kindOf, memberOf, type Table, type Value } from './value.js';

/** The element that gives an array its type: the first, if all have that type. */
export function elementDefault(fallback: readonly Value[]): Value | undefined {
  const [first] = fallback;
  if (first === undefined) return undefined;
  return fallback.every((item) => kindOf(item) === kindOf(first)) ? first : undefined;
}

/** Whether each element of an array with this default must have one scalar type. */
export function hasTypedElements(fallback: readonly Value[]): boolean {
  const element = elementDefault(fallback);
  return isScalar(element) && element !== null;
}

/** The default that says which type a child of a value with the default `fallback` has. */
export function childDefault(fallback: Value | undefined, segment: Segment): Value | undefined {
  if (isArray(fallback)) return elementDefault(fallback);
  return isTable(fallback) ? memberOf(fallback, String(segment)) : undefined;
}

/** The default that says which type the value at `path` has. */
export function defaultAt(defaults: Table, path: Path): Value | undefined {
  return path.reduce<Value | undefined>(childDefault, defaults);
}
