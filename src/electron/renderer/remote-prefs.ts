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

/** How often an update calls its function before it gives up on a value that keeps changing. */
const MOST_TRIES = 100;

/** Sends a request, and resolves once the mirror shows its outcome. */
export async function send(bridge: Bridge, mirror: Mirror, request: Request): Promise<Outcome> {
  const reply = await bridge.request(request).catch((cause: unknown) => {
    throw new PrefsError('CLOSED', 'call servePrefs in the main process, with the same name', {
      cause,
    });
  });
  if ('failure' in reply) {
    const { failure } = reply;
    throw Object.assign(new PrefsError(failure.code, wordsFor(failure)), failure);
  }
  if (reply.snapshot) mirror.restart(reply.serial, reply.snapshot);
  await mirror.reached(reply.serial);
  return reply;
}

/** The preferences as a window has them. Reads come from a mirror; changes go to the main process. */
export class RemotePrefs<T extends object = Table> {
  readonly #bridge: Bridge;
  readonly #mirror: Mirror;
  /** An update may take several messages. Later writes wait for it, so that none overtakes it. */
  #lastUpdate: Promise<unknown> = Promise.resolve();

  /** @internal */
  constructor(bridge: Bridge, mirror: Mirror) {
    this.#bridge = bridge;
    this.#mirror = mirror;
  }

  /** The stored value, else the default. A key that is not readable has neither. */
  get<const K extends Key>(key: KeyIn<T, K>): ValueAt<T, K>;
  /** For a function that passes on a `K extends keyof Settings`. */
  get<K extends Name<T>>(key: K): Values<T>[K];
  get<const K extends Key, F>(
    key: KeyIn<T, K> | Name<T>,
    fallback: F,
  ): Exclude<ValueAt<T, K>, undefined> | F;
  get(key: unknown, fallback?: unknown): unknown {
    const value = valueAt(this.#mirror.values, this.#path(key));
    return value === undefined ? fallback : handOut(value);
  }

  getAll(): Values<T> {
    return handOut(this.#mirror.values) as Values<T>;
  }

  getDefault<const K extends Key>(key: KeyIn<T, K> | Name<T>): ValueAt<T, K>;
  getDefault(key: unknown): unknown {
    return handOut(valueAt(this.#mirror.defaults, this.#path(key)));
  }

  /** Where a value comes from. It names files and lines only if the window may read everything. */
  inspect<const K extends Key>(key: KeyIn<T, K> | Name<T>): Inspection<ValueAt<T, K>>;
  inspect(key: unknown): Inspection<unknown> {
    const path = this.#path(key);
    return inspection(this.#mirror.contributions, path, valueAt(this.#mirror.values, path));
  }

  /** Whether the key is stored. One that is not readable never is. */
  has<const K extends Key>(key: KeyIn<T, K> | Name<T>): boolean {
    const { values, stored } = this.#mirror;
    const isStored = knownIn(stored);
    return isStored(resolveKey(key, (path) => isStored(path) || knownIn(values)(path)));
  }

  /** The readable settings, in the declared order: the model for a settings page. */
  fields(): readonly Field[] {
    return handOut(this.#mirror.fields) as unknown as readonly Field[];
  }

  get problems(): readonly Problem[] {
    return this.#mirror.problems;
  }

  /** Once it resolves, `get` gives the new value. */
  set<const K extends Key>(key: KeyIn<T, K>, value: InputAt<T, K>): Promise<void>;
  /** For a function that passes on a name and its value. `S` is inferred only from an `S[K]`. */
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- S keeps out a plain undefined
  set<K extends Name<T>, S extends T | Values<T> = never>(
    key: K,
    value: S[K] | NonNullable<Values<T>[K]> | (Values<T>[K] & null),
  ): Promise<void>;
  /** Stores several values, each named by its key path: all of them, or none. */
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
   * Writes what `change` changes in a value. If the value has changed by the time that the result
   * reaches the main process, `change` is called again with the new one.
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

  /** Removes a key from the file, and tells whether it was there. */
  async delete<const K extends Key>(key: KeyIn<T, K> | Name<T>): Promise<boolean> {
    const { wasThere } = await this.#send({ kind: 'delete', path: this.#path(key) });
    return wasThere === true;
  }

  /** Puts everything back to the defaults. */
  overwrite(): Promise<void>;
  /** Puts a key back to its default, or removes it if it has none. */
  overwrite<const K extends Key>(key: KeyIn<T, K> | Name<T>): Promise<void>;
  /** Makes `table` all that is stored. */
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

  /** Calls `listener` for each change: by this window, another, the main process or a person. */
  onChange(listener: (changes: readonly Change[]) => void): () => void;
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

  /** Calls `listener` with all problems whenever one comes or goes. Gives the function that ends this. */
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
    return this.#lastUpdate.then(() => send(this.#bridge, this.#mirror, request));
  }
}
