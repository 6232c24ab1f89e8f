// Encodes messages for contextBridge. Unpatched releases of Electron copy an object by assigning
// its members, which turns a key named `__proto__` into the prototype of the copy.
import { isPlainObject } from '../model/describe.js';

/** Each table becomes its entries, and each array becomes `{ items }` so that the two differ. */
export function toEntries(value: unknown): unknown {
  if (Array.isArray(value)) return { items: value.map(toEntries) };
  if (!isPlainObject(value)) return value;
  return Object.entries(value).map(([key, member]) => [key, toEntries(member)]);
}

/** Undoes `toEntries`. */
export function fromEntries(value: unknown): unknown {
  if (isPlainObject(value)) return (value.items as unknown[]).map(fromEntries);
  if (!Array.isArray(value)) return value;
  const entries = value as [string, unknown][];
  return Object.fromEntries(entries.map(([key, member]) => [key, fromEntries(member)]));
}
