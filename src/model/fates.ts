// What one side of a merge has done to the elements of an array.
import { align, fingerprint } from './align.js';
import { equal } from './equal.js';
import { childOf, indexOf, type Path } from './path.js';
import { isArray, isTable, memberOf, type Value } from './value.js';

/** Where an element is now. One that was removed has no fate. */
export interface Fate {
  readonly position: number;
  /** Whether it changed places with others. */
  readonly moved: boolean;
  /** Whether what stands there is something else, and not this element with some changes. */
  readonly replaced: boolean;
}

/** The fate of each element of `before`. */
export function fatesOf(before: readonly Value[], after: readonly Value[]): (Fate | undefined)[] {
  const origins = recognised(before, after);
  // With its changes undone, a recognised element is also found when it has moved.
  const undone = after.map((value, position) => before[origins.get(position) ?? -1] ?? value);
  const fates = before.map((): Fate | undefined => undefined);
  align(before, undone).forEach((match, position) => {
    if (!match) return;
    const replaced = !isAlike(before[match.index], undone[position]);
    fates[match.index] = { position, moved: match.moved, replaced };
  });
  return fates;
}

/** The path in `after` of what `path` led to in `before`, or `undefined` if its element is gone. */
export function followPath(
  before: Value | undefined,
  after: Value | undefined,
  [segment, ...rest]: Path,
): Path | undefined {
  if (segment === undefined) return [];
  let found = segment;
  if (isArray(before) && isArray(after) && !isTuple(before, after)) {
    const index = indexOf(segment) ?? before.length;
    const fate = fatesOf(before, after)[index];
    if (index < before.length && !fate) return undefined;
    found = fate?.position ?? segment;
  }
  const tail = followPath(childOf(before, segment), childOf(after, found), rest);
  return tail && [found, ...tail];
}

/** Numbers say nothing of which element they are, so where their count stays, their places do. */
function isTuple(before: readonly Value[], after: readonly Value[]): boolean {
  const hasText = (value: Value): boolean =>
    typeof value === 'string' ||
    ((isArray(value) || isTable(value)) && Object.values(value).some(hasText));
  return before.length === after.length && !hasText(before);
}

/**
 * For the changed tables of `after`, by position, the index of the table that each was. A table is
 * known by the members that no other has, such as a name or an id.
 */
function recognised(before: readonly Value[], after: readonly Value[]): Map<number, number> {
  const unchanged = align(before, after).map((match, position) =>
    match && equal(before[match.index], after[position]) ? match.index : undefined,
  );
  const taken = new Set(unchanged);
  const earlier = uniqueMembers(before);
  const pairs = new Map<string, { index: number; position: number; score: number }>();
  for (const [member, { at: position, weight }] of uniqueMembers(after)) {
    const index = earlier.get(member)?.at ?? -1;
    if (index < 0 || position < 0 || taken.has(index) || unchanged[position] !== undefined)
      continue;
    const score = weight + (pairs.get(`${index} ${position}`)?.score ?? 0);
    pairs.set(`${index} ${position}`, { index, position, score });
  }
  const origins = new Map<number, number>();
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
function isAlike(before: Value | undefined, after: Value | undefined): boolean {
  if (isTable(before) && isTable(after)) {
    const keys = Object.keys(before);
    const changed = keys.filter((key) => !equal(before[key], memberOf(after, key)));
    return changed.length <= (isRenamed(before, after) ? 1 : Math.max(1, keys.length / 2));
  }
  if (!isArray(before) || !isArray(after)) return equal(before, after);
  const present = new Set(after.map(fingerprint));
  return before.filter((item) => present.has(fingerprint(item))).length * 2 >= before.length;
}
