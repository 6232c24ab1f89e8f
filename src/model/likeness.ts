// Elements carry no id. These tell, from their content, which changed element is which.
import { equal } from './equal.js';
import { childOf } from './path.js';
import { isArray, isTable, kindOf, memberOf, type Value } from './value.js';

/** A string that is the same for equal values. */
export function fingerprint(value: Value): string {
  if (isArray(value)) return `[${value.map(fingerprint).join()}]`;
  if (isTable(value)) {
    const members = Object.entries(value).map(([k, v]) => JSON.stringify(k) + fingerprint(v));
    return `{${members.sort().join()}}`;
  }
  return kindOf(value) + JSON.stringify(String(value instanceof Date ? value.getTime() : value));
}

/**
 * For changed tables of `after`, by position, the index of the table that each was. A table is
 * known by the members that no other has, such as a name or an id.
 * @param sources The same for the elements that are unchanged.
 */
export function recognise(
  before: readonly Value[],
  after: readonly Value[],
  sources: readonly (number | undefined)[],
): Map<number, number> {
  const origins = new Map<number, number>();
  const taken = new Set(sources);
  if (before.every((item, index) => taken.has(index) || !isTable(item))) return origins;
  const earlier = uniqueMembers(before);
  const pairs = new Map<string, { index: number; position: number; score: number }>();
  for (const [member, { at: position, weight }] of uniqueMembers(after)) {
    const index = earlier.get(member)?.at ?? -1;
    if (index < 0 || position < 0 || sources[position] !== undefined) continue;
    const score = weight + (pairs.get(`${index} ${position}`)?.score ?? 0);
    pairs.set(`${index} ${position}`, { index, position, score });
  }
  for (const { index, position } of [...pairs.values()].sort((a, b) => b.score - a.score)) {
    const [old, now] = [before[index], after[position]];
    if (taken.has(index) || origins.has(position)) continue;
    if (isRenamed(old, now) && !isAlike(old, now)) continue;
    taken.add(index);
    origins.set(position, index);
  }
  return origins;
}

/** Where each member stands among the tables of `items`, or -1 if several have it. */
function uniqueMembers(items: readonly Value[]): Map<string, { at: number; weight: number }> {
  const members = new Map<string, { at: number; weight: number }>();
  items.forEach((item, at) => {
    (isTable(item) ? Object.entries(item) : []).forEach(([key, value], order) => {
      // A flag or a count says nothing of which element it is in, unless it comes first, as ids do.
      const weight =
        (order === 0 && typeof value !== 'boolean' ? 2 : 0) + (typeof value === 'string' ? 1 : 0);
      if (weight === 0) return;
      const id = fingerprint([key, value]);
      members.set(id, { at: members.has(id) ? -1 : at, weight });
    });
  });
  return members;
}

/** Whether a table's name has changed, as far as a first member that is text is its name. */
function isRenamed(before: Value | undefined, after: Value | undefined): boolean {
  const [key = '', name] = Object.entries(before ?? {})[0] ?? [];
  return typeof name === 'string' && name !== childOf(after, key);
}

/**
 * Whether `after` may be `before` with some changes: no more than half of its parts differ, and
 * under another name nothing else does.
 */
export function isAlike(before: Value | undefined, after: Value | undefined): boolean {
  if (isTable(before) && isTable(after)) {
    const keys = Object.keys(before);
    const changed = keys.filter((key) => !equal(before[key], memberOf(after, key)));
    return changed.length <= (isRenamed(before, after) ? 1 : Math.max(1, keys.length / 2));
  }
  if (!isArray(before) || !isArray(after)) return equal(before, after);
  const present = new Set(after.map(fingerprint));
  return before.filter((item) => present.has(fingerprint(item))).length * 2 >= before.length;
}
