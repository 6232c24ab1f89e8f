// The three-way merge of arrays: by element, as diff3 merges lines.
import { equal } from './equal.js';
import { fatesOf, isTuple, type Fate } from './fates.js';
import { fingerprint } from './likeness.js';
import { isArray, isScalar, isTable, memberOf, tableOf, type Value } from './value.js';

export interface ArrayMerge {
  readonly value: readonly Value[];
  /** Whether a change of ours is left out, because they removed its element. */
  readonly dropsOurs: boolean;
  /** Whether more of theirs is left out than a member or a number that we changed too. */
  readonly dropsTheirs: boolean;
  /** Whether both changed one element or member, so that ours took the place of theirs. */
  readonly overrules: boolean;
}

type Drops = Record<Exclude<keyof ArrayMerge, 'value'>, boolean>;

/** One side's array, and what it has done to each element of the base. */
interface Side {
  readonly items: readonly Value[];
  readonly fates: readonly (Fate | undefined)[];
}

/** An element that a side has added or moved. The id is the same where both sides did so. */
interface Insertion {
  readonly id: string;
  readonly value: Value | undefined;
  /** The index in the base of the element that it follows, or -1. */
  readonly after: number;
  /** -1 if it has moved here from further up, 1 if from further down, and 0 if it is new. */
  readonly from: number;
}

/**
 * What either side added stays, and what either removed goes. If both replaced one element, each
 * with something else, the result is `ours` whole: a mixture of two positions would be neither.
 */
export function mergeArrays(
  base: readonly Value[],
  ours: readonly Value[],
  theirs: readonly Value[],
): ArrayMerge {
  const drops = { dropsOurs: false, dropsTheirs: false, overrules: false };
  const value = mergeValues(base, ours, theirs, drops) as readonly Value[];
  return { value, ...drops };
}

/** The same for values of any type, where `undefined` is a missing key. In a conflict, ours wins. */
export function mergeThreeWay(base?: Value, ours?: Value, theirs?: Value): Value | undefined {
  return mergeValues(base, ours, theirs, {
    dropsOurs: false,
    dropsTheirs: false,
    overrules: false,
  });
}

function mergeValues(
  base: Value | undefined,
  ours: Value | undefined,
  theirs: Value | undefined,
  drops: Drops,
): Value | undefined {
  if (equal(base, theirs) || equal(ours, theirs)) return ours;
  if (equal(base, ours)) return theirs;
  if (isArray(ours) && isArray(theirs)) {
    return Object.freeze(mergeElements(isArray(base) ? base : [], ours, theirs, drops));
  }
  if (isTable(ours) && isTable(theirs)) {
    const merged = (key: string): Value | undefined => {
      const before = isTable(base) ? memberOf(base, key) : undefined;
      return mergeValues(before, memberOf(ours, key), memberOf(theirs, key), drops);
    };
    return tableOf(Object.keys({ ...theirs, ...ours }).map((key) => [key, merged(key)]));
  }
  // On the same key, the later save wins.
  drops.overrules = true;
  drops.dropsTheirs ||= isArray(theirs) || isTable(theirs);
  return ours;
}

function mergeElements(
  base: readonly Value[],
  ourItems: readonly Value[],
  theirItems: readonly Value[],
  drops: Drops,
): readonly Value[] {
  const ours = { items: ourItems, fates: fatesOf(base, ourItems) };
  const theirs = { items: theirItems, fates: fatesOf(base, theirItems) };
  const conflicts = conflictsOf(ours, theirs);
  const areTuples = isTuple(base, ourItems) && isTuple(base, theirItems);
  if (conflicts.size > 0 || (areTuples && (losesPlace(ours, theirs) || losesPlace(theirs, ours)))) {
    const known = new Set([...base, ...ourItems].map(fingerprint));
    // Text may just as well be an entry that they added, beside one that both removed.
    const isOverruled = (item: Value, at: number): boolean =>
      conflicts.has(at) && isScalar(item) && typeof item !== 'string';
    drops.dropsTheirs ||= theirItems.some(
      (item, at) => !isOverruled(item, at) && !known.has(fingerprint(item)),
    );
    drops.overrules = true;
    return ourItems;
  }

  const survivors = base.map((item, index) => {
    const [our, their] = [survivorIn(ours, index), survivorIn(theirs, index)];
    if (our !== undefined && their !== undefined) return mergeValues(item, our, their, drops);
    drops.dropsOurs ||= our !== undefined && !equal(our, item);
    drops.dropsTheirs ||= their !== undefined && !equal(their, item);
    return undefined;
  });
  const gaps = gapsOf(insertionsOf(ours, survivors), insertionsOf(theirs, survivors));
  const stays = (index: number): boolean =>
    !ours.fates[index]?.moved && !theirs.fates[index]?.moved;
  return [
    ...(gaps.get(-1) ?? []),
    ...survivors.flatMap((item, index) => [
      stays(index) ? item : undefined,
      ...(gaps.get(index) ?? []),
    ]),
  ].filter((item) => item !== undefined);
}

/** The positions in their array of what they put in the place of an element that we replaced too. */
function conflictsOf(ours: Side, theirs: Side): Set<number> {
  const conflicts = new Set<number>();
  theirs.fates.forEach((their, index) => {
    const our = ours.fates[index];
    if (!our?.replaced || !their?.replaced) return;
    if (!equal(ours.items[our.position], theirs.items[their.position]))
      conflicts.add(their.position);
  });
  return conflicts;
}

/**
 * Whether `side` replaced an element that `other` seems to have removed. In a tuple, `other` has
 * replaced it too: [1024, 768] to [1280, 1024] only looks like a removal and an insertion.
 */
function losesPlace(side: Side, other: Side): boolean {
  return side.fates.some((fate, index) => fate?.replaced && !other.fates[index]);
}

function survivorIn({ items, fates }: Side, index: number): Value | undefined {
  const fate = fates[index];
  return fate && !fate.replaced ? items[fate.position] : undefined;
}

/** In the side's order. A replacement counts as an addition, behind the element that it removed. */
function insertionsOf(
  { items, fates }: Side,
  survivors: readonly (Value | undefined)[],
): Insertion[] {
  const origins = new Map(fates.flatMap((fate, index) => (fate ? [[fate.position, index]] : [])));
  const counts = new Map<string, number>();
  let after = -1;
  return items.flatMap((value, position): Insertion[] => {
    const index = origins.get(position) ?? -1;
    const fate = fates[index];
    const from = index > after ? 1 : -1;
    if (fate?.moved) return [{ id: `moved ${index}`, value: survivors[index], after, from }];
    if (fate) after = index;
    if (fate && !fate.replaced) return [];
    // A side that adds one value twice means both.
    const print = fingerprint(value);
    counts.set(print, (counts.get(print) ?? 0) + 1);
    return [{ id: `${String(counts.get(print))} ${print}`, value, after, from: 0 }];
  });
}

/** The values that follow each element of the base. */
function gapsOf(ours: Insertion[], theirs: Insertion[]): Map<number, (Value | undefined)[]> {
  const gaps = new Map<number, [Insertion[], Insertion[]]>();
  for (const { after } of [...ours, ...theirs]) gaps.set(after, [[], []]);
  for (const each of ours) gaps.get(each.after)?.[0].push(each);
  // What both sides put in different places goes where we put it.
  const ourGaps = new Map(ours.map(({ id, after }) => [id, after]));
  for (const each of theirs) {
    if ((ourGaps.get(each.id) ?? each.after) === each.after) gaps.get(each.after)?.[1].push(each);
  }
  return new Map([...gaps].map(([after, sides]) => [after, interleaved(...sides)]));
}

/** Both sides' insertions at one place. Where neither's order decides, theirs were saved first. */
function interleaved(ours: Insertion[], theirs: Insertion[]): (Value | undefined)[] {
  const ourIds = new Set(ours.map(({ id }) => id));
  const theirIds = new Set(theirs.map(({ id }) => id));
  const values = new Map<string, Value | undefined>();
  let next = 0;
  for (const our of ours) {
    for (let their = theirs[next]; their; their = theirs[++next]) {
      const isFirst = theirIds.has(our.id) || their.from <= our.from;
      if (!values.has(their.id) && (ourIds.has(their.id) || !isFirst)) break;
      values.set(their.id, their.value);
    }
    values.set(our.id, our.value);
  }
  for (const { id, value } of theirs.slice(next)) values.set(id, value);
  return [...values.values()];
}
