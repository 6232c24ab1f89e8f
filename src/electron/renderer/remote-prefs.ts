import { isPlainObject } from '../../model/describe.js';
import { PrefsError } from '../../model/errors.js';
import type { Field } from '../../model/field.js';
import { handOut } from '../../model/handout.js';
import { inspection, type Inspection } from '../../model/inspection.js';
import { takeValue } from '../../model/intake.js';
import { knownIn, resolveKey } from '../../model/key.js';
import { DEFAULT_LIMITS } from '../../model/limits.js';
import { showPath, valueAt, type Path } from '../../model/path.js';
import type { Problem } from '../../model/problem.js';
import type { Assignments, InputAt, Key, KeyIn, Name, ValueAt } from '../../model/typed/paths.js';
import type { Content, Values } from '../../model/typed/values.js';
import type { Table, Value } from '../../model/value.js';
import { assertFunction, assignmentsOf, subscribe, synchronous } from '../../prefs/arguments.js';
import type { Change } from '../../prefs/events/listeners.js';
import type { Bridge, Outcome, Request } from '../protocol.js';
import { wordsFor, type Mirror } from './mirror.js';

/** How many times `update` tries before it gives up on a value that keeps changing. */
const MOST_TRIES = 100;

/** Sends a request, and resolves once the mirror shows its outcome. */
export async function send(bridge: Bridge, mirror: Mirror, request: Request): Promise<Outcome> {
  const reply = await bridge.request(request).catch((cause: unknown) => {
    throw new PrefsError(
      'CLOSED',
      'the main process did not answer: call servePrefs there, with the same name option',
      {
        cause,
      },
    );
  });
  if ('failure' in reply) {
    const { failure } = reply;
    throw Object.assign(new PrefsError(failure.code, wordsFor(failure)), failure);
  }
  if (reply.snapshot) mirror.restart(reply.serial, reply.snapshot);
  await mirror.reached(reply.serial);
  return reply;
}

/**
 * The preferences in an Electron window, as returned by `connectPrefs`. Reads are synchronous, and
 * come from a local copy that is kept up to date. Writes go to the main process and return
 * promises, which reject with `FORBIDDEN` for a key that is locked or outside the `write` option of
 * `servePrefs`.
 */
export class RemotePrefs<T extends object = Table> {
  readonly #bridge: Bridge;
  readonly #mirror: Mirror;
  /** An update may take several round trips. Later writes wait for it, to stay in order. */
  #lastUpdate: Promise<unknown> = Promise.resolve();

  /** @internal */
  constructor(bridge: Bridge, mirror: Mirror) {
    this.#bridge = bridge;
    this.#mirror = mirror;
  }

  /**
   * Returns the stored value of a key, or else its default. Returns `undefined` if there is
   * neither, or if the key is outside the `read` option of `servePrefs`.
   */
  get<const K extends Key>(key: KeyIn<T, K>): ValueAt<T, K>;
  /** The same as `get(key)`, typed for a generic wrapper whose key is a `K extends keyof T`. */
  get<K extends Name<T>>(key: K): Values<T>[K];
  /** Returns the stored value of a key, or else its default, or else `fallback`. */
  get<const K extends Key, F>(
    key: KeyIn<T, K> | Name<T>,
    fallback: F,
  ): Exclude<ValueAt<T, K>, undefined> | F;
  get(key: unknown, fallback?: unknown): unknown {
    const value = valueAt(this.#mirror.values, this.#path(key));
    return value === undefined ? fallback : handOut(value);
  }

  /** Returns all values that this window may read, merged over the defaults. */
  getAll(): Values<T> {
    return handOut(this.#mirror.values) as Values<T>;
  }

  /** Returns the default of a key, or `undefined` if it has none or this window may not read it. */
  getDefault<const K extends Key>(key: KeyIn<T, K> | Name<T>): ValueAt<T, K>;
  getDefault(key: unknown): unknown {
    return handOut(valueAt(this.#mirror.defaults, this.#path(key)));
  }

  /**
   * Returns a key's value and the layers that it comes from. File names and line numbers are
   * included only if `servePrefs` was called with `read: true`.
   */
  inspect<const K extends Key>(key: KeyIn<T, K> | Name<T>): Inspection<ValueAt<T, K>>;
  inspect(key: unknown): Inspection<unknown> {
    const path = this.#path(key);
    return inspection(this.#mirror.contributions, path, valueAt(this.#mirror.values, path));
  }

  /** Returns whether the key is in the file. Always `false` if this window may not read the key. */
  has<const K extends Key>(key: KeyIn<T, K> | Name<T>): boolean {
    const { values, stored } = this.#mirror;
    const isStored = knownIn(stored);
    return isStored(resolveKey(key, (path) => isStored(path) || knownIn(values)(path)));
  }

  /** Describes each setting that this window may read, in declared order, for a settings page. */
  fields(): readonly Field[] {
    return handOut(this.#mirror.fields) as unknown as readonly Field[];
  }

  /**
   * The current warnings about the file. Unless `servePrefs` was called with `read: true`, details
   * that could reveal other keys are left out.
   */
  get problems(): readonly Problem[] {
    return this.#mirror.problems;
  }

  /** Stores a value. Once the promise resolves, `get` returns the new value. */
  set<const K extends Key>(key: KeyIn<T, K>, value: InputAt<T, K>): Promise<void>;
  /**
   * The same as `set(key, value)`, typed for a generic wrapper that passes on a top-level key and
   * its value. `S` is inferred only from a value of type `S[K]`.
   */
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- S keeps out a plain undefined
  set<K extends Name<T>, S extends T | Values<T> = never>(
    key: K,
    value: S[K] | NonNullable<Values<T>[K]> | (Values<T>[K] & null),
  ): Promise<void>;
  /** Stores several values, given by key path. If any of them is rejected, none is stored. */
  set<K extends string>(
    values: Assignments<T, K> | { readonly [Path in K]?: InputAt<T, Path> },
  ): Promise<void>;
  async set(...args: [key: unknown, value?: unknown]): Promise<void> {
    await this.#send({
      kind: 'set',
      values: assignmentsOf(args, DEFAULT_LIMITS.depth, knownIn(this.#mirror.values)),
    });
  }

  /**
   * Calls `change` with the key's current value, and stores the result. If the value changes before
   * the result reaches the main process, `change` is called again with the new value, so it should
   * have no side effects. Rejects with `LOCKED` after 100 tries. The window must be allowed both to
   * read and to write the key.
   */
  update<const K extends Key>(
    key: KeyIn<T, K>,
    change: (value: ValueAt<T, K>) => InputAt<T, K>,
  ): Promise<void>;
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- S keeps out a plain undefined
  update<K extends Name<T>, S extends T | Values<T> = never>(
    key: K,
    change: (value: Values<T>[K]) => S[K],
  ): Promise<void>;
  async update(key: unknown, change: (value: never) => unknown): Promise<void> {
    const path = this.#path(key);
    assertFunction('update', change);
    const done = this.#lastUpdate.then(() => this.#update(path, change));
    this.#lastUpdate = done.catch(() => undefined);
    await done;
  }

  /**
   * Removes a key from the file. Resolves to `true` if it was there and this window may read it.
   */
  async delete<const K extends Key>(key: KeyIn<T, K> | Name<T>): Promise<boolean> {
    const { wasThere } = await this.#send({ kind: 'delete', path: this.#path(key) });
    return wasThere === true;
  }

  /** Resets all keys to their defaults. Needs `write: true` in `servePrefs`. */
  overwrite(): Promise<void>;
  /** Resets a key to its default, or removes it if it has no default. */
  overwrite<const K extends Key>(key: KeyIn<T, K> | Name<T>): Promise<void>;
  /** Replaces all stored values with `table`. Needs `write: true` in `servePrefs`. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- an explicit undefined is an error
  overwrite(table: Content<T>): Promise<void>;
  async overwrite(...args: [target?: unknown]): Promise<void> {
    const [target] = args;
    await this.#send(
      isPlainObject(target)
        ? { kind: 'replace', table: takeValue(target, [], DEFAULT_LIMITS.depth) as Table }
        : { kind: 'reset', path: args.length > 0 ? this.#path(target) : [] },
    );
  }

  /**
   * Calls `listener` with the list of changes whenever values change, whether in a window, in the
   * main process or by an edit of the file. Returns a function that unsubscribes.
   */
  onChange(listener: (changes: readonly Change[]) => void): () => void;
  /** Calls `listener` when the value of `key` changes. Returns a function that unsubscribes. */
  onChange<const K extends Key>(
    key: KeyIn<T, K>,
    listener: (value: ValueAt<T, K>, previous: ValueAt<T, K>) => void,
  ): () => void;
  onChange<K extends Name<T>>(
    key: K,
    listener: (value: Values<T>[K], previous: Values<T>[K]) => void,
  ): () => void;
  onChange(key: unknown, listener?: unknown): () => void {
    return subscribe(this.#mirror.listeners, key, listener);
  }

  /**
   * Calls `listener` with the full list of problems whenever one is added or removed. Returns a
   * function that unsubscribes.
   */
  onProblems(listener: (problems: readonly Problem[]) => void): () => void {
    assertFunction('onProblems', listener);
    return this.#mirror.problemListeners.onAny(() => {
      listener(this.problems);
    });
  }

  async #update(path: Path, change: (value: never) => unknown): Promise<void> {
    const take = (input: unknown): Value => takeValue(input, path, DEFAULT_LIMITS.depth);
    let seen = valueAt(this.#mirror.values, path);
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const value = take(synchronous('update', change(handOut(seen) as never)));
      const request = { kind: 'update', path, seen, value } as const;
      const { conflict } = await send(this.#bridge, this.#mirror, request);
      if (!conflict) return;
      seen = conflict.value === undefined ? undefined : take(conflict.value);
    }
    const fault = `${showPath(path)} kept changing during an update`;
    throw new PrefsError('LOCKED', `${fault}: try again, or update it in the main process`);
  }

  #path(key: unknown): Path {
    return resolveKey(key, knownIn(this.#mirror.values));
  }

  #send(request: Request): Promise<Outcome> {
    const after = this.#mirror.serial;
    return this.#lastUpdate.then(() => send(this.#bridge, this.#mirror, { ...request, after }));
  }
}
