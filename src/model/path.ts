import { isArray, isTable, memberOf, type Value } from './value.js';

/** A name in a table, or an index in an array. */
export type Segment = string | number;

/** The way from the top of a file to one value. */
export type Path = readonly Segment[];

/** The array index that a segment spells, if it spells one. */
export function indexOf(segment: Segment): number | undefined {
  if (typeof segment === 'string') return /^(0|[1-9]\d*)$/.test(segment) ? +segment : undefined;
  return Number.isInteger(segment) && segment >= 0 ? segment : undefined;
}

export function childOf(parent: Value | undefined, segment: Segment): Value | undefined {
  if (isTable(parent)) return memberOf(parent, String(segment));
  return isArray(parent) ? parent[indexOf(segment) ?? parent.length] : undefined;
}

/** The value that `path` leads to, leaving out its first `from` segments. */
export function valueAt(root: Value | undefined, path: Path, from = 0): Value | undefined {
  let value = root;
  for (let i = from; i < path.length && value !== undefined; i++) {
    value = childOf(value, path[i] as Segment);
  }
  return value;
}

/** Whether `path` is `prefix` or lies below it. */
export function startsWith(path: Path, prefix: Path): boolean {
  return (
    prefix.length <= path.length &&
    prefix.every((segment, i) => String(segment) === String(path[i]))
  );
}

/** Whether a change at one path can change the value at the other. */
export function overlaps(a: Path, b: Path): boolean {
  return startsWith(a, b) || startsWith(b, a);
}

/** A string that is the same for all spellings of one path. */
export function pathId(path: Path): string {
  return JSON.stringify(path.map(String));
}

/** A path as a message shows it, in a spelling that would work as a key. */
export function showPath(path: Path): string {
  const names = path.map(String);
  if (names.length === 0 || names.some((name) => name === '' || name.includes('/'))) {
    return JSON.stringify(path);
  }
  const text = names.join('/');
  return JSON.stringify(names.length === 1 && /[.[\\]/.test(text) ? `/${text}` : text);
}

/** The paths below `at` at which `value` has anything but a table. An array is one leaf. */
export function leavesOf(value: Value | undefined, at: Path): Path[] {
  if (!isTable(value)) return [at];
  return Object.entries(value).flatMap(([name, member]) => leavesOf(member, [...at, name]));
}

/** The longest path that all of `paths` start with. */
export function commonPrefix([first = [], ...others]: readonly Path[]): Path {
  const end = first.findIndex((segment, at) =>
    others.some((other) => at >= other.length || String(other[at]) !== String(segment)),
  );
  return end < 0 ? first : first.slice(0, end);
}
