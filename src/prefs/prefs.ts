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

/** By the version that each leads to, counted from 1. */
export type Migrations = Readonly<Record<number, (prefs: Prefs) => unknown>>;

/** One of `path`, `appName` and `memory` is required. */
export interface PrefsOptions<T extends object = Table> extends BaseOptions<T> {
  /** Functions that bring an older file up to date, by the version that each leads to, from 1. */
  readonly migrations?: Migrations;
}

/** An application's preferences, in a file that both it and a person with an editor may write. */
export class Prefs<T extends object = Table> {
  /** @internal */
  static readonly [BUILT_IN_FORMATS] = FORMATS;
  readonly #session: Session;

  /** Reads the file, or creates it. Throws a `ParseError` if it has a syntax error. */
  constructor(options: PrefsOptions<T>) {
    // The `Prefs` of a migration is made on its session, which the public signature leaves out.
    this.#session = options instanceof MigrationSession ? options : openStore(options);
  }

  /** The stored value, else the default. Tables are merged over their defaults. No I/O. */
  get<const K extends Key>(key: KeyIn<T, K>): ValueAt<T, K>;
  /** For a function that passes on a `K extends keyof Settings`. */
  get<K extends Name<T>>(key: K): Values<T>[K];
  /** The stored value, else the default, else `fallback`. */
  get<const K extends Key, F>(
    key: KeyIn<T, K> | Name<T>,
    fallback: F,
  ): Exclude<ValueAt<T, K>, undefined> | F;
  get(key: unknown, fallback?: unknown): unknown {
    const value = this.#session.state.lookUp(key);
    return value === undefined ? fallback : handOut(value);
  }

  /** All stored values, merged over the defaults. */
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

  /** The value of a key, where it comes from, and what each layer holds for it. */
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

  /** Each setting that is no fixed table, in the declared order: the model for a settings page. */
  fields(): readonly Field[] {
    const withOwnDefault = (field: Field): Field =>
      handOut(field.default) === field.default
        ? field
        : Object.freeze({ ...field, default: handOut(field.default) });
    return Object.freeze(this.#session.config.fields().map(withOwnDefault));
  }

  /** A JSON Schema, draft 7, of the file, for a person's editor. */
  jsonSchema(): Record<string, unknown> {
    return this.#session.config.jsonSchema();
  }

  /** What is stored: without defaults, and with values of the wrong type. */
  get content(): Table {
    return handOut(this.#stored.values);
  }

  /** Whether the key is stored. */
  has<const K extends Key>(key: KeyIn<T, K> | Name<T>): boolean {
    return this.#stored.shapeAt(this.#path(key)) !== undefined;
  }

  /** How many keys the top level has stored. */
  get size(): number {
    return this.#stored.keys([]).length;
  }

  /** The stored names of the top level, or of the table at `key`, in the order of the file. */
  keys<const K extends Key = []>(key?: KeyIn<T, K> | Name<T>): string[] {
    return this.#stored.keys(resolveKeyOrRoot(key ?? [], this.#session.state.knows));
  }

  /** The stored values that go with `keys`. */
  values<const K extends Key = []>(key?: KeyIn<T, K> | Name<T>): Value[] {
    return this.entries<K>(key).map(([, value]) => value);
  }

  /** `keys` and `values`, in pairs. */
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

  /** Stores a value, and makes missing parents. If it throws, nothing has changed. */
  set<const K extends Key>(key: KeyIn<T, K>, value: InputAt<T, K>): void;
  /** For a function that passes on a name and its value. `S` is inferred only from an `S[K]`. */
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- S keeps out a plain undefined
  set<K extends Name<T>, S extends T | Values<T> = never>(
    key: K,
    value: S[K] | NonNullable<Values<T>[K]> | (Values<T>[K] & null),
  ): void;
  /** Stores several values, each named by its key path: all of them, or none. */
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

  /** Writes what `change` changes in a value. With `autosave: true`, under the lock, on fresh content. */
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

  /** One save and one event for all changes in `work`, and none of them if it throws. */
  batch<R>(work: () => R): R {
    assertFunction('batch', work);
    return this.#session.change([], () => synchronous('batch', work()));
  }

  /** Removes a key from the file, and tells whether it was there. */
  delete<const K extends Key>(key: KeyIn<T, K> | Name<T>): boolean {
    return this.pop<K>(key) !== undefined;
  }

  /** Removes a key from the file, and gives the value that it had there. */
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

  /** Moves a value with its comments, over whatever is at `to`. Tells whether `from` was there. */
  rename<const K extends Key>(from: Key, to: KeyIn<T, K> | Name<T>): boolean {
    const [source, target] = [this.#path(from), this.#path(to)];
    return this.#replace(target, [source, target], (transaction) =>
      changes.rename(transaction, source, target),
    );
  }

  /** Puts everything back to the defaults. */
  overwrite(): void;
  // Editors complete keys only if this form comes before the table's.
  /** Puts a key back to its default, or removes it if it has none. */
  overwrite<const K extends Key>(key: KeyIn<T, K> | Name<T>): void;
  /** Makes `table` all that is stored. Its names are literal, not key paths. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- an explicit undefined is an error
  overwrite(table: Content<T>): void;
  overwrite(...args: unknown[]): void {
    const [target, further] = args;
    const hint = 'overwrite takes one key: for several, call it for each in a batch';
    if (typeof further === 'string') throw new PrefsError('INVALID_KEY', hint);
    const table = isPlainObject(target) ? takeTable(target, this.#maxDepth) : undefined;
    const path = table || args.length === 0 ? [] : this.#path(target);
    this.#replace(path, [path], (transaction) =>
      table ? changes.overwrite(transaction, table) : changes.reset(transaction, path),
    );
  }

  /** The text of a key's comment, without markers. The key `[]` is the whole file. */
  getComment<const K extends Key>(
    key: KeyIn<T, K> | Name<T>,
    position?: PositionAt<K>,
  ): string | undefined {
    const path = resolveKeyOrRoot(key, this.#session.state.knows);
    return this.#stored.getComment(path, checkedPosition(path, position));
  }

  /** Writes a stored key's comment, or with `null` removes it. The key `[]` is the whole file. */
  setComment<const K extends Key>(
    key: KeyIn<T, K> | Name<T>,
    text: string | null,
    position?: PositionAt<K>,
  ): void {
    const path = resolveKeyOrRoot(key, this.#session.state.knows);
    const edit = {
      path,
      text: checkedComment(path, text),
      position: checkedPosition(path, position),
    };
    this.#session.change([path], (transaction) => changes.comment(transaction, edit));
  }

  /** Where a stored key stands. */
  locate<const K extends Key>(key: KeyIn<T, K> | Name<T>): Location | undefined {
    return this.#stored.locate(this.#path(key));
  }

  /** Calls `listener` with all that each change alters. Gives the function that ends this. */
  onChange(listener: (changes: readonly Change[]) => void): () => void;
  /** Calls `listener` when `get(key)` changes, also through a parent or a child. */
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

  /** Saves now. If that fails, it throws, and the edits stay pending. */
  save(): void {
    this.#session.save();
  }

  /** Saves without blocking on the disk or the lock. */
  flush(): Promise<void> {
    return this.#session.flush();
  }

  /** Whether anything is unsaved. */
  get dirty(): boolean {
    const { config, state } = this.#session;
    return !config.readOnly && (state.copy.isDirty || state.copy.base.waiting !== undefined);
  }

  /** Reads the file again. Unsaved edits stay on top, and a broken file becomes a problem. */
  reload(): void {
    this.#session.reload();
  }

  /** Writes a copy with its comments, in the format of `path`. That is resolved as the option is. */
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

  /** Deletes the file and all unsaved edits. The next change or `save()` is a first run. */
  remove(): void {
    this.#session.remove();
  }

  /** Releases everything. Reads go on working; changes throw `CLOSED`. */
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

  /** What is wrong with the file now, and what has had to be worked around. */
  get problems(): readonly Problem[] {
    return this.#session.state.problems.all;
  }

  /** @internal */
  [ON_REPORT](observer: () => void): () => void {
    return this.#session.state.problems.observe(observer);
  }

  /** What the format keeps outside the data. */
  get metadata(): Table {
    return handOut(this.#editor.metadata);
  }

  /** The text of the file, with the unsaved edits. */
  toString(): string {
    return this.#editor.text;
  }

  #set(values: readonly Assigned[]): void {
    this.#session.change(undefined, (transaction) => changes.setAll(transaction, values));
  }

  /** A change that removes what is at `path`, without showing the caller what has come there. */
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
