// Whether values have the types of their defaults.
import { elementDefault, hasTypedElements } from '../../model/defaults.js';
import { describe, describeKind } from '../../model/describe.js';
import type { Path } from '../../model/path.js';
import {
  isArray,
  isScalar,
  isTable,
  kindOf,
  memberOf,
  type Table,
  type Value,
} from '../../model/value.js';

/** A value that does not count, and why. */
export interface Fault {
  /** The key that reads as its default because of it. */
  readonly path: Path;
  /** The very part that is wrong: that key, or one of its elements. */
  readonly at: Path;
  readonly reason: string;
  /** No stored value is to blame, so nothing falls back. */
  readonly isKept?: boolean;
}

/** The faults of `value`, if it stood at `path`. */
export function typeFaults(defaults: Table, path: Path, value: Value): Fault[] {
  let fallback: Value | undefined = defaults;
  for (const [depth, segment] of path.entries()) {
    if (isArray(fallback)) {
      const isChecked = depth === path.length - 1 && hasTypedElements(fallback);
      return isChecked ? elementFaults(fallback, path.slice(0, -1), path, value) : [];
    }
    fallback = isTable(fallback) ? memberOf(fallback, String(segment)) : undefined;
  }
  return faultsOf(fallback, path, value);
}

function faultsOf(fallback: Value | undefined, path: Path, value: Value | undefined): Fault[] {
  if (fallback === undefined || fallback === null || value === undefined) return [];
  if (kindOf(value) !== kindOf(fallback)) {
    const like = isScalar(fallback) && typeof fallback !== 'object' ? ` ${describe(fallback)}` : '';
    const reason = `expected ${describeKind(kindOf(fallback))}, like its default${like}, but got ${describe(value)}`;
    return [{ path, at: path, reason }];
  }
  if (isTable(fallback) && isTable(value)) {
    return Object.keys(fallback).flatMap((key) => {
      const [expected, found] = [fallback[key], memberOf(value, key)];
      const isPlainlyRight = typeof expected !== 'object' && typeof expected === typeof found;
      return isPlainlyRight ? [] : faultsOf(expected, [...path, key], found);
    });
  }
  if (!isArray(fallback) || !isArray(value) || !hasTypedElements(fallback)) return [];
  const kind = kindOf(elementDefault(fallback) as Value);
  const index = value.findIndex((item) => kindOf(item) !== kind);
  return index < 0 ? [] : elementFaults(fallback, path, [...path, index], value[index] as Value);
}

function elementFaults(fallback: readonly Value[], path: Path, at: Path, item: Value): Fault[] {
  const kind = kindOf(elementDefault(fallback) as Value);
  if (kindOf(item) === kind) return [];
  const reason = `expected ${describeKind(kind)}, like the elements of its default, but got ${describe(item)}`;
  return [{ path, at, reason }];
}
