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

/** Options for `Conf`. They are the same as those of the `conf` package. */
export interface Options<T extends object> extends BaseOptions<T> {
  /**
   * Functions that upgrade an older file, keyed by a semver version or range. Requires
   * `projectVersion`. If one throws, its changes are undone and the constructor throws.
   */
  migrations?: Record<string, (store: Conf<T>) => void>;
  /** Called before each migration, with the versions that it goes from and to. */
  beforeEachMigration?: (store: Conf<T>, context: MigrationContext) => void;
}

type Listener<V> = (newValue?: V, oldValue?: V) => void;

/**
 * A drop-in replacement for the class of the `conf` package, which uses the same file. Saves keep
 * the file's comments and layout, and take a lock so that processes do not lose each other's
 * changes.
 */
export class Conf<T extends object = Record<string, unknown>> implements Iterable<
  [keyof T, T[keyof T]]
> {
  /** The absolute path of the file. */
  readonly path: string;
  /** Emits `change` after each write and, with `watch`, when something else changes the file. */
  readonly events = new EventTarget();
  readonly #setup: Setup;
  readonly #content: Content;
  readonly #isCached: boolean;
  #cache: Plain | undefined;
  #watcher: Watcher | undefined;

  /**
   * Opens the file, runs any pending migrations, and writes missing defaults. Throws if an option
   * is invalid. Also throws if the file cannot be parsed or violates the schema, unless
   * `clearInvalidConfig` is set.
   */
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

  /**
   * Reads the file and returns a copy of the key's value, or `defaultValue` if the key is missing.
   * With `cache`, returns a frozen value from memory instead.
   */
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

  /** Returns whether the key has a value. */
  has<Key extends keyof T | DotKey<T>>(key: Key): boolean;
  has(key: unknown): boolean {
    return this.#find(key) !== undefined;
  }

  /**
   * Stores one value, or an object of values, and saves the file before it returns. Throws if the
   * schema rejects the result, and throws a `TypeError` for `undefined`, a function or a symbol.
   */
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

  /**
   * Appends a value to an array while holding the file's lock, and creates the array if the key is
   * missing. Throws a `TypeError` if the key holds something other than an array.
   */
  appendToArray<Key extends keyof T>(key: Key, value: ElementOf<T[Key]>): void;
  appendToArray<Key extends DotKey<T>>(key: Key, value: ElementOf<DotValue<T, Key>>): void;
  appendToArray(key: unknown, value: unknown): void {
    const path = this.#setup.keys.writablePathOf(key);
    this.#setup.serialization.stored(value, path);
    this.#content.change((store) => {
      const found = read(store, path);
      const array: unknown = found === undefined ? [] : found;
      if (!Array.isArray(array))
        throw new TypeError(`cannot append to ${JSON.stringify(key)}: it is not an array`);
      write(store, path, [...(array as unknown[]), copyOf(value)]);
    });
  }

  /** Resets keys to their defaults. A key without a default is left unchanged. */
  reset<Key extends keyof T | DotKey<T>>(...keys: Key[]): void;
  reset(...keys: unknown[]): void {
    const { defaults } = this.#setup;
    const values = keys.map((key) => [key, defaults.at(this.#setup.keys.pathOf(key))] as const);
    for (const [key, value] of values)
      if (value !== undefined) this.set<string>(key as never, value);
  }

  /** Removes a key. If the key has a default, the default is written instead. */
  delete<Key extends keyof T | DotKey<T>>(key: Key): void;
  delete(key: unknown): void {
    const path = this.#setup.keys.writablePathOf(key);
    this.#content.change((store) => remove(store, path));
  }

  /** Removes all stored values, and writes the defaults. */
  clear(): void {
    this.store = storeOf({}) as T;
  }

  /** Calls `callback` when the value of `key` changes. Returns a function that unsubscribes. */
  onDidChange<Key extends keyof T>(key: Key, callback: Listener<T[Key]>): () => void;
  onDidChange<Key extends DotKey<T>>(key: Key, callback: Listener<DotValue<T, Key>>): () => void;
  onDidChange(key: unknown, callback: unknown): () => void {
    assertKey(key);
    return this.#follow(() => this.get(key as keyof T), callback);
  }

  /**
   * Calls `callback` with the new and old store on any change. Returns a function that
   * unsubscribes.
   */
  onDidAnyChange(callback: (newValue: Readonly<T>, oldValue?: Readonly<T>) => void): () => void {
    return this.#follow(() => this.store, callback);
  }

  /** The number of top-level keys. */
  get size(): number {
    return Object.keys(this.#values()).length;
  }

  /** All values, as one object. Assigning to this property replaces them and saves the file. */
  get store(): T {
    return this.#all() as T;
  }

  set store(value: T) {
    this.#content.replace(value);
  }

  *[Symbol.iterator](): IterableIterator<[keyof T, T[keyof T]]> {
    yield* Object.entries(this.#all()) as [keyof T, T[keyof T]][];
  }

  /** Stops watching the file, if the `watch` option is on. */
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
    /** An unreadable file, perhaps in the middle of a hand edit, is not reported as a change. */
    const tryLook = (): { value: unknown } | undefined => {
      try {
        return { value: look() };
      } catch {
        return undefined;
      }
    };
    let last = tryLook()?.value;
    const onChange = (): void => {
      // With clearInvalidConfig, reading may reset the file and so re-enter this listener.
      const [now, before] = [tryLook(), last];
      if (!now || isDeepStrictEqual(now.value, before)) return;
      last = now.value;
      callback.call(this, last, before);
    };
    this.events.addEventListener('change', onChange);
    return () => this.events.removeEventListener('change', onChange);
  }
}
