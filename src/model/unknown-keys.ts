// Stored keys that have no default, and look like one that has.
import { nearMiss } from './near-miss.js';
import { valueAt, type Path } from './path.js';
import { isArray, isScalar, isTable, memberOf, tableOf, type Table, type Value } from './value.js';

export interface UnknownKey {
  readonly path: Path;
  readonly meant: Path;
  readonly mistake: 'spelling' | 'table' | 'flat' | 'nested';
}

/** Past so many keys without a default, a file holds data of its own, and not typos. */
const MOST_EXAMINED = 500;

export function unknownKeys(values: Table, defaults: Table): UnknownKey[] {
  const found: UnknownKey[] = [];
  let [examined, homes] = [0, undefined as Map<string, Path[]> | undefined];
  const homeOf = (name: string, value: Value): Path | undefined =>
    (homes ??= homesIn(defaults, [], new Map()))
      .get(name)
      ?.find((home) => isLike(valueAt(defaults, home), value));

  for (const { path, value, siblings } of withoutDefault(values, defaults, [])) {
    if (++examined > MOST_EXAMINED) break;
    const [table, name] = [path.slice(0, -1), String(path.at(-1))];
    if (name === '$schema') continue;
    const other = siblings && (otherForm(name, value, siblings) ?? otherSpelling(name, siblings));
    const home = other ? undefined : homeOf(name, value);
    if (other) found.push({ path, meant: [...table, ...other.meant], mistake: other.mistake });
    else if (home && (siblings || home.length === 1))
      found.push({ path, meant: home, mistake: 'table' });
  }
  return found;
}

interface Stranger {
  readonly path: Path;
  readonly value: Value;
  /** The defaults of its table. The last element of an array may go without. */
  readonly siblings?: Table;
}

function* withoutDefault(values: Table, defaults: Table, at: Path): Generator<Stranger> {
  if (Object.keys(defaults).length === 0) return;
  for (const [name, value] of Object.entries(values)) {
    const fallback = memberOf(defaults, name);
    if (fallback === undefined) yield { path: [...at, name], value, siblings: defaults };
    else if (isTable(value) && isTable(fallback))
      yield* withoutDefault(value, fallback, [...at, name]);
    else if (isArray(value) && isArray(fallback)) yield* inElements(value, fallback, [...at, name]);
  }
}

function* inElements(
  array: readonly Value[],
  defaults: readonly Value[],
  at: Path,
): Generator<Stranger> {
  const tables = defaults.filter(isTable);
  const siblings = tableOf(new Map(tables.flatMap((table) => Object.entries(table))));
  for (const [index, item] of tables.length > 0 ? array.entries() : []) {
    for (const [name, value] of isTable(item) ? Object.entries(item) : []) {
      const isMisspelt = !Object.hasOwn(siblings, name) && otherSpelling(name, siblings);
      if (isMisspelt) yield { path: [...at, index, name], value, siblings };
    }
  }
  yield* onlyInLast(array, defaults, at);
}

/** A key that is typed at the end of a file lands in the last element of an array of sections. */
function* onlyInLast(
  array: readonly Value[],
  defaults: readonly Value[],
  at: Path,
): Generator<Stranger> {
  const last = array.at(-1);
  if (!isTable(last) || array.length + defaults.length < 2) return;
  for (const [name, value] of Object.entries(last)) {
    const hasIt = (item: Value): boolean =>
      item !== last && isTable(item) && Object.hasOwn(item, name);
    if (
      !array.some(hasIt) &&
      !defaults.some((item) => isTable(item) && Object.hasOwn(item, name))
    ) {
      yield { path: [...at, array.length - 1, name], value };
    }
  }
}

type Guess = Pick<UnknownKey, 'meant' | 'mistake'>;

function otherSpelling(name: string, siblings: Table): Guess | undefined {
  const meant = nearMiss(name, Object.keys(siblings));
  return meant === undefined ? undefined : { meant: [meant], mistake: 'spelling' };
}

/** Flat where the default is nested, or the other way round. */
function otherForm(name: string, value: Value, siblings: Table): Guess | undefined {
  const nested = name.split(/[./]/);
  if (valueAt(siblings, nested) !== undefined) return { meant: nested, mistake: 'flat' };
  const isMeant = (flat: string): boolean =>
    flat.startsWith(`${name}.`) && valueAt(value, flat.split('.'), 1) !== undefined;
  const flat = isTable(value) ? Object.keys(siblings).find(isMeant) : undefined;
  return flat === undefined ? undefined : { meant: [flat], mistake: 'nested' };
}

/** The paths of the defaults, by their last name. */
function homesIn(defaults: Table, at: Path, homes: Map<string, Path[]>): Map<string, Path[]> {
  for (const [name, member] of Object.entries(defaults)) {
    if (!homes.get(name)?.push([...at, name])) homes.set(name, [[...at, name]]);
    if (isTable(member)) homesIn(member, [...at, name], homes);
  }
  return homes;
}

/** Without its default, a scalar may have been read as text, so only the shape is compared. */
function isLike(fallback: Value | undefined, value: Value): boolean {
  if (isTable(fallback) || isTable(value)) return isTable(fallback) && isTable(value);
  return isArray(fallback) || isScalar(value);
}
