import { equal } from './equal.js';
import type { Path } from './path.js';
import { EMPTY_TABLE, isTable, memberOf, tableOf, type Table, type Value } from './value.js';

/** The stored values that do not count, by path. Each is hidden only until it is changed. */
export class Mask {
  readonly children = new Map<string, Mask>();
  /** Several, since an edit may leave a value wrong, and may be undone. */
  readonly values: Value[] = [];

  add(path: Path, value: Value): void {
    const [segment, ...rest] = path;
    if (segment === undefined) this.values.push(value);
    else {
      const child = this.children.get(String(segment)) ?? new Mask();
      this.children.set(String(segment), child);
      child.add(rest, value);
    }
  }

  hides(stored: Value | undefined): boolean {
    return this.values.some((value) => equal(value, stored));
  }
}

/** Whether the table that is `stored` at `path` takes nothing from the one below it. */
export type StandsAlone = (path: Path, below: Table, stored: Table) => boolean;

interface Merged {
  readonly stored: Value | undefined;
  readonly mask: Mask | undefined;
  readonly result: Value | undefined;
}

/** Lays stored values over their defaults. A result keeps its identity while it stays equal. */
export class Merger {
  readonly #last = new WeakMap<object, Merged>();

  /** @param standsAlone Is given paths that start at the values passed to `merge`. */
  constructor(private readonly standsAlone?: StandsAlone) {}

  /** Tables merge deeply; anything else replaces its default. */
  merge(fallback: Value | undefined, found: Value | undefined, mask?: Mask): Value | undefined {
    return this.#merge([], fallback, found, mask);
  }

  #merge(path: Path, fallback?: Value, found?: Value, mask?: Mask): Value | undefined {
    const stored = mask?.hides(found) ? undefined : found;
    const place = typeof fallback === 'object' && fallback !== null ? fallback : mask;
    if (!place) return stored === undefined ? fallback : stored;
    const last = this.#last.get(place);
    if (last && last.stored === stored && last.mask === mask) return last.result;

    const next = this.#combine(path, fallback, stored, mask);
    const previous = last ? last.result : fallback;
    const result = equal(next, previous) ? previous : next;
    this.#last.set(place, { stored, mask, result });
    return result;
  }

  #combine(path: Path, base?: Value, over?: Value, mask?: Mask): Value | undefined {
    if (over === undefined && !isTable(base)) return base;
    if (over !== undefined && !isTable(over)) return over;
    const stored = over ?? EMPTY_TABLE;
    const fallback =
      isTable(base) && !(over && this.#standsAlone(path, base, over, mask)) ? base : EMPTY_TABLE;
    const keys = new Set([...Object.keys(fallback), ...Object.keys(stored)]);
    const member = (key: string): Value | undefined =>
      this.#merge(
        this.standsAlone ? [...path, key] : path,
        memberOf(fallback, key),
        memberOf(stored, key),
        mask?.children.get(key),
      );
    return tableOf([...keys].map((key) => [key, member(key)]));
  }

  /** Only the members that count decide. */
  #standsAlone(path: Path, base: Table, over: Table, mask?: Mask): boolean {
    if (!this.standsAlone) return false;
    const counted = mask ? (new Merger().merge(undefined, over, mask) as Table) : over;
    return this.standsAlone(path, base, counted);
  }
}
