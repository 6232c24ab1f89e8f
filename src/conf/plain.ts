// conf's values are ordinary objects, which the caller is free to mutate.
import { isPlainObject } from '../model/describe.js';
import { MOST_DEPTH } from '../model/limits.js';
import { putMember } from '../model/value.js';

export type Plain = Record<string, unknown>;

/** A deep copy of plain objects and arrays. Any other object is shared. */
export function copyOf(
  value: unknown,
  leaf = (scalar: unknown): unknown => scalar,
  depth = 0,
): unknown {
  const isArray = Array.isArray(value);
  if (!isArray && !isPlainObject(value)) return leaf(value);
  if (depth > MOST_DEPTH) throw new TypeError('the value contains itself, or is nested too deeply');
  if (isArray) return value.map((item) => copyOf(item, leaf, depth + 1));
  const copy: Plain = {};
  for (const name of Object.keys(value))
    putMember(copy, name, copyOf((value as Plain)[name], leaf, depth + 1));
  return copy;
}

/** Copies `value` into an object without a prototype. A non-object becomes an empty object. */
export function storeOf(value: unknown, leaf?: (scalar: unknown) => unknown): Plain {
  const store = Object.create(null) as Plain;
  for (const [name, member] of isRecord(value) ? Object.entries(value) : [])
    store[name] = copyOf(member, leaf);
  return store;
}

export function isRecord(value: unknown): value is Plain {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function frozen<V>(value: V): V {
  if (!Array.isArray(value) && !isPlainObject(value)) return value;
  for (const member of Object.values(value)) frozen(member);
  return Object.freeze(value);
}
