import { isDeepStrictEqual } from 'node:util';
import type { Watcher } from '../storage/backend.js';
import { Content } from './content.js';
import { assertKey, read, remove, write } from './keys.js';
import { Migrations } from './migrations.js';
import { setUp, type Setup } from './options.js';
import { copyOf, frozen, storeOf, type Plain } from './plain.js';
import type {
  BaseOptions,
  DotKey,
  DotValue,
  ElementOf,
  MigrationContext,
  SomeOf,
} from './types.js';

export interface Options<T extends object> extends BaseOptions<T> {
  /** Steps that bring an older file up to date, each named by a version or a range of versions. */
  migrations?: Record<string, (store: Conf<T>) => void>;
  beforeEachMigration?: (store: Conf<T>, context: MigrationContext) => void;
}

type Listener<V> = (newValue?: V, oldValue?: V) => void;

/** conf's class, on the same file. Its saves are locked and merged, and keep comments and layout. */
export class Conf<T extends object = Record<string, unknown>> implements Iterable<
  [keyof T, T[keyof T]]
> {
  /** The file. */
  readonly path: string;
  /** Has the event `change` after each write, and with `watch` after those of others. */
  readonly events = new EventTarget();
  readonly #setup: Setup;
  readonly #content: Content;
  readonly #isCached: boolean;
  #cache: Plain | undefined;
  #watcher: Watcher | undefined;

  constructor(options: Readonly<Options<T>> = {}) {
    const { migrations, projectVersion, beforeEachMigration, watch, cache } = options;
    const { path, file } = (this.#setup = setUp(options));
    const content = (this.#content = new Content(this.#setup, () => this.#announce()));
    this.path = path;
    this.#isCached = Boolean(cache);
    const runStep = (key: string, context: MigrationContext): void => {
      this.#cache = undefined;
      beforeEachMigration?.(this, context);
      migrations?.[key]?.(this);
    };
    const upgrade = migrations
      ? new Migrations(Object.keys(migrations), projectVersion, file, content, runStep)
      : undefined;
    content.open(upgrade, (store) => (this.store = store as T));
    this.#cache = undefined;
    if (!watch) return;
    if (!file.read()) file.change(() => content.write(content.stored() ?? storeOf({})));
    this.#watcher = file.watch(() => this.#announce());
  }

  /** A fresh copy of the value that the file has now, else `defaultValue`. */
  get<Key extends keyof T>(key: Key): T[Key];
  get<Key extends keyof T>(
    key: Key,
    defaultValue: Exclude<T[Key], undefined>,
  ): Exclude<T[Key], undefined>;
  get<Key extends DotKey<T>>(key: Key): DotValue<T, Key>;
  get<Key extends DotKey<T>>(
    key: Key,
    defaultValue: Exclude<DotValue<T, Key>, undefined>,
  ): Exclude<DotValue<T, Key>, undefined>;
  get<Key extends string, Value = unknown>(
    key: Exclude<Key, DotKey<T>>,
    defaultValue?: Value,
  ): Value;
  get(key: unknown, defaultValue?: unknown): unknown {
    const value = this.#find(key);
    if (value === undefined) return defaultValue;
    return this.#isCached ? value : copyOf(value);
  }

  has<Key extends keyof T | DotKey<T>>(key: Key): boolean;
  has(key: unknown): boolean {
    return this.#find(key) !== undefined;
  }

  /** Stores one value, or several. It is on the disk when the call returns. */
  set<Key extends keyof T>(key: Key, value: Exclude<T[Key], undefined>): void;
  set<Key extends DotKey<T>>(key: Key, value: Exclude<DotValue<T, Key>, undefined>): void;
  set<Key extends string>(
    key: Key & (string extends Key ? Key : Exclude<Key, DotKey<T>>),
    value: unknown,
  ): void;
  set(values: SomeOf<T>): void;
  set(key: unknown, value?: unknown): void {
    const { keys, serialization } = this.#setup;
    const entries =
      typeof key === 'object' && key !== null
        ? keys.entriesOf(key)
        : [[keys.writablePathOf(key), value] as const];
    for (const [path, given] of entries) serialization.stored(given, path);
    this.#content.change((store) => {
      for (const [path, given] of entries) write(store, path, copyOf(given));
    });
  }

  /** Adds an element, under the lock. A missing array is made. */
  appendToArray<Key extends keyof T>(key: Key, value: ElementOf<T[Key]>): void;
  appendToArray<Key extends DotKey<T>>(key: Key, value: ElementOf<DotValue<T, Key>>): void;
  appendToArray(key: unknown, value: unknown): void {
    const path = this.#setup.keys.writablePathOf(key);
    this.#setup.serialization.stored(value, path);
    this.#content.change((store) => {
      const found = read(store, path);
      const array: unknown = found === undefined ? [] : found;
      if (!Array.isArray(array))
        throw new TypeError(`cannot append to ${JSON.stringify(key)}: it is no array`);
      write(store, path, [...(array as unknown[]), copyOf(value)]);
    });
  }

  /** Puts keys back to their defaults. One that has none stays as it is. */
  reset<Key extends keyof T | DotKey<T>>(...keys: Key[]): void;
  reset(...keys: unknown[]): void {
    const { defaults } = this.#setup;
    const values = keys.map((key) => [key, defaults.at(this.#setup.keys.pathOf(key))] as const);
    for (const [key, value] of values)
      if (value !== undefined) this.set<string>(key as never, value);
  }

  /** Removes a key. If it has a default, that is written in its place. */
  delete<Key extends keyof T | DotKey<T>>(key: Key): void;
  delete(key: unknown): void {
    const path = this.#setup.keys.writablePathOf(key);
    this.#content.change((store) => remove(store, path));
  }

  /** Goes back to the defaults. */
  clear(): void {
    this.store = storeOf({}) as T;
  }

  /** Calls `callback` when a value has changed. Gives the function that ends this. */
  onDidChange<Key extends keyof T>(key: Key, callback: Listener<T[Key]>): () => void;
  onDidChange<Key extends DotKey<T>>(key: Key, callback: Listener<DotValue<T, Key>>): () => void;
  onDidChange(key: unknown, callback: unknown): () => void {
    assertKey(key);
    return this.#follow(() => this.get(key as keyof T), callback);
  }

  onDidAnyChange(callback: (newValue: Readonly<T>, oldValue?: Readonly<T>) => void): () => void {
    return this.#follow(() => this.store, callback);
  }

  /** The number of top-level keys. */
  get size(): number {
    return Object.keys(this.#values()).length;
  }

  /** All values. Assigning replaces them all. */
  get store(): T {
    return this.#all() as T;
  }

  set store(value: T) {
    this.#content.replace(value);
  }

  *[Symbol.iterator](): IterableIterator<[keyof T, T[keyof T]]> {
    yield* Object.entries(this.#all()) as [keyof T, T[keyof T]][];
  }

  /** Ends `watch`. */
  _closeWatcher(): void {
    this.#watcher?.close();
    this.#cache = this.#watcher = undefined;
  }

  #values(): Plain {
    if (!this.#isCached) return this.#content.visible();
    return (this.#cache ??= frozen(storeOf(this.#content.visible())));
  }

  #all(): Plain {
    return this.#isCached ? this.#values() : storeOf(this.#values());
  }

  #find(key: unknown): unknown {
    assertKey(key);
    return read(this.#values(), this.#setup.keys.pathOf(key));
  }

  #announce(): void {
    this.#cache = undefined;
    this.events.dispatchEvent(new Event('change'));
  }

  #follow(look: () => unknown, callback: unknown): () => void {
    if (typeof callback !== 'function')
      throw new TypeError(`a callback has to be a function, but its type is ${typeof callback}`);
    /** A file that cannot be read, perhaps in the middle of a hand edit, changes nothing. */
    const tryLook = (): { value: unknown } | undefined => {
      try {
        return { value: look() };
      } catch {
        return undefined;
      }
    };
    let last = tryLook()?.value;
    const onChange = (): void => {
      // Looking may clear the file, and so come here again before it returns.
      const [now, before] = [tryLook(), last];
      if (!now || isDeepStrictEqual(now.value, before)) return;
      last = now.value;
      callback.call(this, last, before);
    };
    this.events.addEventListener('change', onChange);
    return () => this.events.removeEventListener('change', onChange);
  }
}
