import { isArray, isTable, memberOf, tableOf, type Table, type Value } from './value.js';

/** Whether two values are the same throughout. The order of a table's keys does not count. */
export function equal(a: Value | undefined, b: Value | undefined): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (a instanceof Date) return b instanceof Date && a.getTime() === b.getTime();
  if (a instanceof Uint8Array) {
    return b instanceof Uint8Array && a.length === b.length && a.every((byte, i) => byte === b[i]);
  }
  if (isArray(a)) {
    return isArray(b) && a.length === b.length && a.every((item, i) => equal(item, b[i]));
  }
  if (!isTable(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length && keys.every((key) => equal(a[key], memberOf(b, key)))
  );
}

/** `next`, made of the objects of `previous` wherever those are still right. */
export function share(next: Table, previous: Value | undefined): Table;
export function share(next: Value, previous: Value | undefined): Value;
export function share(next: Value, previous: Value | undefined): Value {
  if (typeof next !== 'object' || next === previous || previous === undefined) return next;
  if (isArray(next) && isArray(previous)) {
    const items = next.map((item, i) => share(item, previous[i]));
    const same =
      items.length === previous.length && items.every((item, i) => Object.is(item, previous[i]));
    return same ? previous : Object.freeze(items);
  }
  if (isTable(next) && isTable(previous)) {
    const keys = Object.keys(previous);
    const members = Object.entries(next).map(
      ([key, value]) => [key, share(value, memberOf(previous, key))] as const,
    );
    const same =
      members.length === keys.length &&
      members.every(([key, value], i) => key === keys[i] && Object.is(value, previous[key]));
    return same ? previous : tableOf(members);
  }
  return equal(next, previous) ? previous : next;
}
