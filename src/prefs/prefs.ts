import { FORMATS, type CodecName } from '../codecs/registry.js';
import type { Codec } from '../document/codec.js';
import { checkedComment, checkedPosition } from '../document/comments/arguments.js';
import type { Editor } from '../document/editor.js';
import { describe, isPlainObject } from '../model/describe.js';
import { PrefsError } from '../model/errors.js';
import type { Field } from '../model/field.js';
import { handOut } from '../model/handout.js';
import {
  CONTRIBUTIONS,
  inspection,
  type Contribution,
  type Inspection,
} from '../model/inspection.js';
import { takeTable, takeValue } from '../model/intake.js';
import { resolveKey, resolveKeyOrRoot } from '../model/key.js';
import { invalidOption, TEXT } from '../model/options.js';
import type { Location } from '../model/parse-error.js';
import { valueAt, type Path } from '../model/path.js';
import type { Problem } from '../model/problem.js';
import type {
  Assignments,
  InputAt,
  Key,
  KeyIn,
  Name,
  PositionAt,
  ValueAt,
} from '../model/typed/paths.js';
import type { Content, Values } from '../model/typed/values.js';
import type { Table, Value } from '../model/value.js';
import { assertFunction, assignmentsOf, SET_ALL, subscribe, synchronous } from './arguments.js';
import { configure, migrationsOf } from './configure.js';
import * as changes from './edits/changes.js';
import type { Assigned } from './edits/layered.js';
import { removing } from './edits/places.js';
import type { Transaction } from './edits/transaction.js';
import type { Change } from './events/listeners.js';
import { ON_REPORT } from './events/problems.js';
import { assertOwnFormat, exportTo } from './file/export.js';
import { BUILT_IN_FORMATS } from './formats-key.js';
import { MigrationSession, type Migration } from './migration-session.js';
import type { BaseOptions } from './options.js';
import type { Session } from './session.js';
import { Store } from './store.js';
import { storedIn, type Stored } from './reserved-key.js';

/** Migration functions, keyed by the version that each one upgrades to. Versions start at 1. */
export type Migrations = Readonly<Record<number, (prefs: Prefs) => unknown>>;

/** One of `path`, `appName` and `memory` is required. */
export interface PrefsOptions<T extends object = Table> extends BaseOptions<T> {
  /** Functions that upgrade an older file, keyed by the version they upgrade to, starting at 1. */
  readonly migrations?: Migrations;
}

/** An application's preferences, stored in a file that both the app and its user can edit. */
export class Prefs<T extends object = Table> {
  /** @internal */
  static readonly [BUILT_IN_FORMATS] = FORMATS;
  readonly #session: Session;

  /** Reads the file, or creates it. Throws a `ParseError` if it has a syntax error. */
  constructor(options: PrefsOptions<T>) {
    // A migration's `Prefs` wraps a `MigrationSession`. The public signature hides this case.
    this.#session = options instanceof MigrationSession ? options : openStore(options);
  }

  /**
   * Returns the stored value, or the default if there is none. A table is merged over its defaults.
   * This method never reads the disk.
   */
  get<const K extends Key>(key: KeyIn<T, K>): ValueAt<T, K>;
  /** An overload for generic functions that forward a `K extends keyof Settings`. */
  get<K extends Name<T>>(key: K): Values<T>[K];
  /** Returns the stored value, otherwise the default, otherwise `fallback`. */
  get<const K extends Key, F>(
    key: KeyIn<T, K> | Name<T>,
    fallback: F,
  ): Exclude<ValueAt<T, K>, undefined> | F;
  get(key: unknown, fallback?: unknown): unknown {
    const value = this.#session.state.lookUp(key);
    return value === undefined ? fallback : handOut(value);
  }

  /** Returns all stored values, merged over the defaults. */
  getAll(): Values<T> {
    return handOut(this.#session.state.get([])) as Values<T>;
  }

  getDefault<const K extends Key>(key: KeyIn<T, K> | Name<T>): ValueAt<T, K>;
  getDefault(key: unknown): unknown {
    return handOut(valueAt(this.#session.config.defaults, this.#path(key)));
  }

  get defaults(): Values<T> {
    return handOut(this.#session.config.defaults) as Values<T>;
  }

  /** Returns a key's value, the layer that it comes from, and its value in each layer. */
  inspect<const K extends Key>(key: KeyIn<T, K> | Name<T>): Inspection<ValueAt<T, K>>;
  inspect(key: unknown): Inspection<unknown> {
    const path = this.#path(key);
    return inspection(this[CONTRIBUTIONS](), path, this.#session.state.get(path));
  }

  /** @internal */
  [CONTRIBUTIONS](): Contribution[] {
    const { view, copy } = this.#session.state;
    return view.contributions(copy.editor);
  }

  /**
   * Describes each setting in the declared order, for building a settings page. A table with fixed
   * keys is not listed itself, but its members are.
   */
  fields(): readonly Field[] {
    const withOwnDefault = (field: Field): Field =>
      handOut(field.default) === field.default
        ? field
        : Object.freeze({ ...field, default: handOut(field.default) });
    return Object.freeze(this.#session.config.fields().map(withOwnDefault));
  }

  /** Returns a JSON Schema (draft 7) of the file, for the user's editor. */
  jsonSchema(): Record<string, unknown> {
    return this.#session.config.jsonSchema();
  }

  /** The values stored in the file. Excludes defaults, and includes values of the wrong type. */
  get content(): Table {
    return handOut(this.#stored.values);
  }

  /** Whether the key is stored. */
  has<const K extends Key>(key: KeyIn<T, K> | Name<T>): boolean {
    return this.#stored.shapeAt(this.#path(key)) !== undefined;
  }

  /** The number of stored top-level keys. */
  get size(): number {
    return this.#stored.keys([]).length;
  }

  /** Returns the stored keys of the top level, or of the table at `key`, in file order. */
  keys<const K extends Key = []>(key?: KeyIn<T, K> | Name<T>): string[] {
    return this.#stored.keys(resolveKeyOrRoot(key ?? [], this.#session.state.knows));
  }

  /** Returns the stored values, in the same order as `keys`. */
  values<const K extends Key = []>(key?: KeyIn<T, K> | Name<T>): Value[] {
    return this.entries<K>(key).map(([, value]) => value);
  }

  /** Returns the stored `[key, value]` pairs, in the same order as `keys`. */
  entries<const K extends Key = []>(key?: KeyIn<T, K> | Name<T>): [string, Value][] {
    const [stored, path] = [this.#stored, resolveKeyOrRoot(key ?? [], this.#session.state.knows)];
    return stored.keys(path).map((name) => [name, handOut(stored.get([...path, name])) as Value]);
  }

  [Symbol.iterator](): IterableIterator<[string, Value]> {
    return this.entries().values();
  }

  toJSON(): Table {
    return this.content;
  }

  /** Stores a value, and creates any missing parent tables. If the call throws, nothing changes. */
  set<const K extends Key>(key: KeyIn<T, K>, value: InputAt<T, K>): void;
  /**
   * An overload for generic functions that forward a name and its value. `S` is inferred only from
   * an `S[K]`.
   */
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- S keeps out a plain undefined
  set<K extends Name<T>, S extends T | Values<T> = never>(
    key: K,
    value: S[K] | NonNullable<Values<T>[K]> | (Values<T>[K] & null),
  ): void;
  /** Stores several values by key path. If one fails, none is stored. */
  set<K extends string>(
    values: Assignments<T, K> | { readonly [Path in K]?: InputAt<T, Path> },
  ): void;
  set(...args: [key: unknown, value?: unknown]): void {
    this.#set(assignmentsOf(args, this.#maxDepth, this.#session.state.knows));
  }

  /** @internal */
  [SET_ALL](values: readonly (readonly [Path, unknown])[]): void {
    this.#set(
      values.flatMap((pair) => assignmentsOf(pair, this.#maxDepth, this.#session.state.knows)),
    );
  }

  /**
   * Calls `change` with the current value, and stores what it changed. With `autosave: true`, the
   * file is locked and read again first.
   */
  update<const K extends Key>(
    key: KeyIn<T, K>,
    change: (value: ValueAt<T, K>) => InputAt<T, K>,
  ): void;
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- S keeps out a plain undefined
  update<K extends Name<T>, S extends T | Values<T> = never>(
    key: K,
    change: (value: Values<T>[K]) => S[K],
  ): void;
  update(key: unknown, change: (value: never) => unknown): void {
    const path = this.#path(key);
    assertFunction('update', change);
    this.#session.change([path], (transaction) => {
      const seen = transaction.view.get(transaction.editor, path);
      const next = synchronous('update', change(handOut(seen) as never));
      changes.update(transaction, path, seen, takeValue(next, path, this.#maxDepth));
    });
  }

  /**
   * Groups the changes in `work` into one save and one event. If `work` throws, they are undone.
   */
  batch<R>(work: () => R): R {
    assertFunction('batch', work);
    return this.#session.change([], () => synchronous('batch', work()));
  }

  /** Removes a key from the file, and returns whether it was stored. */
  delete<const K extends Key>(key: KeyIn<T, K> | Name<T>): boolean {
    return this.pop<K>(key) !== undefined;
  }

  /** Removes a key from the file, and returns its stored value. */
  pop<const K extends Key>(key: KeyIn<T, K> | Name<T>): Value | undefined {
    const path = this.#path(key);
    // An index means the element that the caller saw there, not one that has replaced it since.
    const reads = this.#session.state.view.arrayAround(this.#editor, path) ? undefined : [path];
    return handOut(this.#replace(path, reads, (transaction) => changes.remove(transaction, path)));
  }

  /** Removes all keys from the file. */
  clear(): void {
    this.#replace([], [], (transaction) => changes.replace(transaction, [], {}));
  }

  /**
   * Moves a value with its comments, replacing any value at `to`. Returns whether `from` was
   * stored.
   */
  rename<const K extends Key>(from: Key, to: KeyIn<T, K> | Name<T>): boolean {
    const [source, target] = [this.#path(from), this.#path(to)];
    return this.#replace(target, [source, target], (transaction) =>
      changes.rename(transaction, source, target),
    );
  }

  /** Resets all keys to their defaults. */
  overwrite(): void;
  // Editors complete keys only if this overload comes before the one that takes a table.
  /** Resets a key to its default, or removes it if it has no default. */
  overwrite<const K extends Key>(key: KeyIn<T, K> | Name<T>): void;
  /** Replaces all stored values with `table`. Its keys are literal names, not key paths. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- an explicit undefined is an error
  overwrite(table: Content<T>): void;
  overwrite(...args: unknown[]): void {
    const [target, further] = args;
    const hint =
      'overwrite takes one key: to reset several, call it once for each key inside a batch';
    if (typeof further === 'string') throw new PrefsError('INVALID_KEY', hint);
    const table = isPlainObject(target) ? takeTable(target, this.#maxDepth) : undefined;
    const path = table || args.length === 0 ? [] : this.#path(target);
    this.#replace(path, [path], (transaction) =>
      table ? changes.overwrite(transaction, table) : changes.reset(transaction, path),
    );
  }

  /** Returns a key's comment, without comment markers. The key `[]` means the whole file. */
  getComment<const K extends Key>(
    key: KeyIn<T, K> | Name<T>,
    position?: PositionAt<K>,
  ): string | undefined {
    const path = resolveKeyOrRoot(key, this.#session.state.knows);
    return this.#stored.getComment(path, checkedPosition(path, position));
  }

  /**
   * Writes a stored key's comment, or removes it if `text` is `null`. The key `[]` means the whole
   * file.
   */
  setComment<const K extends Key>(
    key: KeyIn<T, K> | Name<T>,
    text: string | null,
    position?: PositionAt<K>,
  ): void {
    const path = resolveKeyOrRoot(key, this.#session.state.knows);
    const [comment, place] = [checkedComment(path, text), checkedPosition(path, position)];
    const before = this.#editor.getComment(path, place);
    const edit = { path, text: comment, position: place, before };
    this.#session.change([path], (transaction) => changes.comment(transaction, edit));
  }

  /** Returns the file, line and column of a stored key. */
  locate<const K extends Key>(key: KeyIn<T, K> | Name<T>): Location | undefined {
    return this.#stored.locate(this.#path(key));
  }

  /**
   * Calls `listener` after each change, with a list of the values that changed. Returns a function
   * that removes the listener.
   */
  onChange(listener: (changes: readonly Change[]) => void): () => void;
  /** Calls `listener` when `get(key)` changes, including through a change to a parent or child. */
  onChange<const K extends Key>(
    key: KeyIn<T, K>,
    listener: (value: ValueAt<T, K>, previous: ValueAt<T, K>) => void,
  ): () => void;
  onChange<K extends Name<T>>(
    key: K,
    listener: (value: Values<T>[K], previous: Values<T>[K]) => void,
  ): () => void;
  onChange(key: unknown, listener?: unknown): () => void {
    return subscribe(this.#session.state.listeners, key, listener);
  }

  /** Saves immediately. If saving fails, this method throws and the edits stay pending. */
  save(): void {
    this.#session.save();
  }

  /** Saves without blocking on the disk or the lock. */
  flush(): Promise<void> {
    return this.#session.flush();
  }

  /** Whether there are unsaved changes. */
  get dirty(): boolean {
    const { config, state } = this.#session;
    return !config.readOnly && (state.copy.isDirty || state.copy.base.waiting !== undefined);
  }

  /** Reads the file again, and reapplies unsaved edits. A broken file is reported in `problems`. */
  reload(): void {
    this.#session.reload();
  }

  /**
   * Writes a copy of the file, with its comments. The format comes from `codec`, or otherwise from
   * the extension. `path` is resolved like the `path` option.
   */
  saveAs(path: string, codec?: CodecName | Codec): void {
    if (!TEXT.allows(path))
      throw invalidOption('path', `saveAs takes a file's path, not ${describe(path)}`);
    const { config, state } = this.#session;
    const target = config.backendAt(path);
    if (target.identity() === config.backend.identity()) {
      assertOwnFormat(codec, config.format);
      this.save();
    } else exportTo(target, codec, state.copy, config);
  }

  /**
   * Deletes the file and discards unsaved edits. The next change or `save()` creates the file
   * again, as on a first run.
   */
  remove(): void {
    this.#session.remove();
  }

  /** Releases all resources. You can still read values afterwards, but changes throw `CLOSED`. */
  close(): void {
    this.#session.close();
  }

  [Symbol.dispose](): void {
    this.close();
  }

  /** The absolute path of the file. */
  get path(): string {
    return this.#session.config.backend.path;
  }

  /** The file's current problems, and any that prefsmith had to work around. */
  get problems(): readonly Problem[] {
    return this.#session.state.problems.all;
  }

  /** @internal */
  [ON_REPORT](observer: () => void): () => void {
    return this.#session.state.problems.observe(observer);
  }

  /** Format-specific data that is not part of the values, such as RUNE's `@` entries. */
  get metadata(): Table {
    return handOut(this.#editor.metadata);
  }

  /** Returns the text of the file, including unsaved edits. */
  toString(): string {
    return this.#editor.text;
  }

  #set(values: readonly Assigned[]): void {
    this.#session.change(undefined, (transaction) => changes.setAll(transaction, values));
  }

  /**
   * Runs a change that removes the value at `path`, which may be newer than the caller has seen.
   */
  #replace<R>(path: Path, reads: Path[] | undefined, work: (transaction: Transaction) => R): R {
    const seen = this.#stored.get(path);
    return this.#session.change(reads, (transaction) => removing(transaction, path, seen, work));
  }

  #path(key: unknown): Path {
    return resolveKey(key, this.#session.state.knows);
  }

  get #editor(): Editor {
    return this.#session.state.copy.editor;
  }

  get #stored(): Stored {
    return storedIn(this.#editor, this.#session.config.reserved);
  }

  get #maxDepth(): number {
    return this.#session.config.format.context.limits.depth;
  }
}

function openStore<T extends object>(options: PrefsOptions<T>): Store {
  const config = configure(options);
  const migrations = migrationsOf(options.migrations).map(([version, run]): Migration => [
    version,
    (session) => run(new Prefs(session as PrefsOptions)),
  ]);
  return new Store(config, migrations);
}
