// conf's keys: dot-prop's paths, or plain names. Unlike in `Prefs`, a slash means nothing.
import { parsePath } from 'dot-prop';
import { showPath, type Path, type Segment } from '../model/path.js';
import type { Plain } from './plain.js';

/** Where the file records its migrations. */
export const INTERNAL = '__internal__';

type Container = Record<Segment, unknown>;

export class Keys {
  constructor(readonly arePaths: boolean) {}

  /** Parses a key. Returns `[]` for a key such as `__proto__`, which is never read or written. */
  pathOf(key: unknown): Path {
    assertKey(key);
    if (!this.arePaths) return [key];
    try {
      return parsePath(key);
    } catch (cause) {
      throw new TypeError(
        `the key ${JSON.stringify(key)} is not a valid path: check its brackets`,
        {
          cause,
        },
      );
    }
  }

  /** Like `pathOf`, but throws for the reserved key. */
  writablePathOf(key: unknown): Path {
    const path = this.pathOf(key);
    if (!this.isReserved(key as string)) return path;
    throw new TypeError(`the key ${INTERNAL} is reserved for migration data: use another key`);
  }

  isReserved(key: string): boolean {
    const start = /^(__internal__)($|\\?[.[])/.exec(key);
    return start !== null && (this.arePaths || start[2] === '');
  }

  /** The members of `values` with their paths, each table before the keys in it. */
  entriesOf(values: object): [Path, unknown][] {
    return Object.entries(values)
      .map(([key, value]): [Path, unknown] => [this.writablePathOf(key), value])
      .sort(([a], [b]) => a.length - b.length);
  }
}

export function assertKey(key: unknown): asserts key is string {
  if (typeof key !== 'string')
    throw new TypeError(`a key has to be a string, but its type is ${typeof key}`);
}

export function read(store: Plain, path: Path): unknown {
  return path.length > 0 ? path.reduce<unknown>(memberOf, store) : undefined;
}

/**
 * Sets a value and creates its missing parents, replacing any scalar in the way. A numeric segment
 * creates an array.
 * @param areNames Treats numeric segments as property names instead.
 */
export function write(store: Plain, path: Path, value: unknown, areNames = false): void {
  let parent: Container = store;
  for (const [depth, segment] of path.entries()) {
    if (!takes(parent, segment)) {
      throw new TypeError(
        `cannot set ${showPath(path)}: ${showPath(path.slice(0, depth))} cannot hold that key`,
      );
    }
    const next = path[depth + 1];
    if (next === undefined) parent[segment] = value;
    else {
      const empty = typeof next === 'number' && !areNames ? [] : {};
      if (!isContainer(memberOf(parent, segment))) parent[segment] = empty;
      parent = parent[segment] as Container;
    }
  }
}

export function remove(store: Plain, path: Path): void {
  const [parent, last] = [path.slice(0, -1).reduce<unknown>(memberOf, store), path.at(-1)];
  if (last === undefined || !isContainer(parent)) return;
  if (!Array.isArray(parent)) Reflect.deleteProperty(parent, last);
  else if (typeof last === 'number') parent.splice(last, 1);
}

/** Whether `write` would do no more than add a key. */
export function isVacant(store: Plain, path: Path): boolean {
  let value: unknown = store;
  for (const segment of path) {
    if (!isContainer(value) || !takes(value, segment)) return false;
    value = memberOf(value, segment);
    if (value === undefined) return true;
  }
  return false;
}

function takes(parent: Container, segment: Segment): boolean {
  if (Array.isArray(parent)) return typeof segment === 'number';
  // The members of such an object, a `Date` for one, would not reach the file.
  return typeof parent.toJSON !== 'function';
}

function memberOf(parent: unknown, segment: Segment): unknown {
  const isOwn = isContainer(parent) && Object.prototype.propertyIsEnumerable.call(parent, segment);
  return isOwn ? parent[segment] : undefined;
}

function isContainer(value: unknown): value is Container {
  return typeof value === 'object' && value !== null;
}
