/**
 * Whether two values have the same content.
 * @type {(a: unknown, b: unknown) => boolean}
 */
export function same(a, b) {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return Object.is(a, b);
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (a instanceof Date) return Number(a) === Number(b);
  const members = Object.entries(a);
  return (
    members.length === Object.keys(b).length &&
    members.every(([key, member]) => same(member, Reflect.get(b, key)))
  );
}
