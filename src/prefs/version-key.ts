// Where a file keeps the number of its last migration, out of the application's sight and reach.
import { Editor } from '../document/editor.js';
import type { Format } from '../document/format.js';
import { describe } from '../model/describe.js';
import { PrefsError } from '../model/errors.js';
import { childOf, showPath, type Path } from '../model/path.js';
import { placed } from '../model/position.js';
import { isTable, tableOf, type Table, type Value } from '../model/value.js';

/** The reads of an editor that could show the version. */
export type Stored = Pick<Editor, 'values' | 'get' | 'shapeAt' | 'keys' | 'getComment' | 'locate'>;

/** What the application may read of a file. */
export function storedIn(editor: Editor, version: VersionKey | undefined): Stored {
  return version ? version.hiddenIn(editor) : editor;
}

/** The member that holds the number, in a format that allows only tables at the key. */
const MEMBER = 'number';

export class VersionKey {
  /** So that a table without the version keeps its identity as long as the one with it. */
  readonly #hidden = new WeakMap<Table, Table>();

  constructor(
    readonly path: Path,
    /** The number of the last migration. */
    readonly latest: number,
    private readonly format: Format,
  ) {}

  /** The version of a file. One without the key has 0. */
  read(editor: Editor): number {
    const stored = editor.get(this.path);
    if (stored === undefined) return 0;
    const found = isTable(stored) ? childOf(stored, MEMBER) : stored;
    const number = typeof found === 'string' && /^\d+$/.test(found) ? Number(found) : found;
    if (typeof number === 'number' && Number.isSafeInteger(number) && number >= 0) return number;
    // Taking it for 0 would run migrations on values that have had them.
    const reason = `${showPath(this.path)} must be the number of the last migration that the file has had, not ${describe(stored)}`;
    const location = editor.locate(this.path);
    throw new PrefsError('MIGRATION', location ? placed(location, reason) : reason);
  }

  /** Marks a file as having had all migrations. */
  stamp(editor: Editor): void {
    if (this.latest > 0) editor.set(this.path, this.#spelling(this.latest, editor.format));
  }

  /** The values of a file, with its version as `format` can hold it. */
  valuesFor(editor: Editor, format: Format): Table {
    const number = this.read(editor);
    const values = this.#without(editor.values, 0);
    return number === 0 ? values : this.#with(values, 0, this.#spelling(number, format));
  }

  /** Whether `path` is the key, or lies below it. */
  covers(path: Path): boolean {
    return path.length >= this.path.length && this.touches(path);
  }

  /** Whether `path` is the key, or lies below or above it. */
  touches(path: Path): boolean {
    return path.slice(0, this.path.length).every((name, depth) => this.#isAt(depth, String(name)));
  }

  /** `value`, which is to stand at `path`, with the version that is stored inside it now. */
  keptIn(editor: Editor, path: Path, value: Value): Value {
    if (!this.touches(path)) return value;
    if (this.covers(path) || !isTable(value) || this.isInTheWay(value, path.length)) {
      throw this.refusal();
    }
    const version = editor.get(this.path);
    return version === undefined ? value : this.#with(value, path.length, version);
  }

  /** Whether a table, `depth` levels down the way to the key, has a value that the key would clash with. */
  isInTheWay(table: Table, depth = 0): boolean {
    return Object.entries(table).some(
      ([name, member]) =>
        this.#isAt(depth, name) &&
        (depth + 1 === this.path.length || !isTable(member) || this.isInTheWay(member, depth + 1)),
    );
  }

  assertOutside(path: Path): void {
    if (this.covers(path)) throw this.refusal();
  }

  refusal(): PrefsError {
    return new PrefsError(
      'INVALID_KEY',
      `cannot change ${showPath(this.path)}: it holds the file's version; use another key, or another versionKey`,
    );
  }

  /** What `editor` holds, as if the key were not there. */
  hiddenIn(editor: Editor): Stored {
    const get = (path: Path): Value | undefined => {
      if (this.covers(path)) return undefined;
      const value = editor.get(path);
      if (!isTable(value) || !this.touches(path)) return value;
      const rest = this.#without(value, path.length);
      return path.length > 0 && isSpent(value, rest) ? undefined : rest;
    };
    const shows = (path: Path): boolean =>
      path.length === 0 || !this.touches(path) || get(path) !== undefined;
    return {
      get values() {
        return get([]) as Table;
      },
      get,
      shapeAt: (path) => (shows(path) ? editor.shapeAt(path) : undefined),
      keys: (path) => editor.keys(path).filter((name) => shows([...path, name])),
      getComment: (path, position) => (shows(path) ? editor.getComment(path, position) : undefined),
      locate: (path) => (shows(path) ? editor.locate(path) : undefined),
    };
  }

  #isAt(depth: number, name: string): boolean {
    const own = String(this.path[depth]);
    return this.format.codec.fold ? name.toLowerCase() === own.toLowerCase() : name === own;
  }

  #without(table: Table, depth: number): Table {
    const known = this.#hidden.get(table);
    if (known) return known;
    const rest = tableOf(
      Object.entries(table).flatMap(([name, member]): [string, Value][] => {
        if (!this.#isAt(depth, name)) return [[name, member]];
        if (depth + 1 === this.path.length) return [];
        if (!isTable(member)) return [[name, member]];
        const inner = this.#without(member, depth + 1);
        return isSpent(member, inner) ? [] : [[name, inner]];
      }),
    );
    this.#hidden.set(table, rest);
    return rest;
  }

  #with(table: Table, depth: number, version: Value): Table {
    const name = String(this.path[depth]);
    const inner = childOf(table, name);
    const member =
      depth + 1 === this.path.length
        ? version
        : this.#with(isTable(inner) ? inner : {}, depth + 1, version);
    return tableOf([...Object.entries(table).filter(([key]) => key !== name), [name, member]]);
  }

  /** The plainest value for a version that `format` can write. Some have no numbers, or no bare keys. */
  #spelling(number: number, format: Format): Value {
    const scalars = [number, String(number)];
    let refusal: unknown;
    for (const value of [...scalars, ...scalars.map((scalar) => tableOf([[MEMBER, scalar]]))]) {
      try {
        Editor.blank(format).set(this.path, value);
        return value;
      } catch (error) {
        if (!(error instanceof PrefsError)) throw error;
        refusal ??= error;
      }
    }
    throw refusal;
  }
}

/** Whether a table was there only to hold the version. */
function isSpent(table: Table, rest: Table): boolean {
  return Object.keys(rest).length === 0 && Object.keys(table).length > 0;
}
