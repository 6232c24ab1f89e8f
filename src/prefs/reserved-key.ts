// A key that the library keeps in the file, out of the application's sight and reach.
import type { Editor } from '../document/editor.js';
import type { Format } from '../document/format.js';
import { PrefsError } from '../model/errors.js';
import { childOf, showPath, type Path } from '../model/path.js';
import { isTable, tableOf, type Table, type Value } from '../model/value.js';

/** The reads of an editor that could show a reserved key. */
export type Stored = Pick<Editor, 'values' | 'get' | 'shapeAt' | 'keys' | 'getComment' | 'locate'>;

/** What the application may read of a file. */
export function storedIn(editor: Editor, reserved: readonly ReservedKey[]): Stored {
  return reserved.reduce<Stored>((stored, key) => key.hiddenIn(stored), editor);
}

export class ReservedKey {
  /** So that a table without the key keeps its identity as long as the one with it. */
  readonly #hidden = new WeakMap<Table, Table>();

  /** @param reason Why it cannot be changed, and what to do instead. */
  constructor(
    readonly path: Path,
    private readonly format: Format,
    private readonly reason: string,
  ) {}

  /** Whether `path` is the key, or lies below it. */
  covers(path: Path): boolean {
    return path.length >= this.path.length && this.touches(path);
  }

  /** Whether `path` is the key, or lies below or above it. */
  touches(path: Path): boolean {
    return path.slice(0, this.path.length).every((name, depth) => this.#isAt(depth, String(name)));
  }

  /** `value`, which is to stand at `path`, with the reserved value that is stored inside it now. */
  keptIn(editor: Editor, path: Path, value: Value): Value {
    if (!this.touches(path)) return value;
    if (this.covers(path) || !isTable(value) || this.isInTheWay(value, path.length)) {
      throw this.refusal();
    }
    const kept = editor.get(this.path);
    return kept === undefined ? value : this.with(value, path.length, kept);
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
    return new PrefsError('INVALID_KEY', `cannot change ${showPath(this.path)}: ${this.reason}`);
  }

  /** What `editor` holds, as if the key were not there. */
  hiddenIn(editor: Stored): Stored {
    const get = (path: Path): Value | undefined => {
      if (this.covers(path)) return undefined;
      const value = editor.get(path);
      if (!isTable(value) || !this.touches(path)) return value;
      const rest = this.without(value, path.length);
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

  without(table: Table, depth = 0): Table {
    const known = this.#hidden.get(table);
    if (known) return known;
    const rest = tableOf(
      Object.entries(table).flatMap(([name, member]): [string, Value][] => {
        if (!this.#isAt(depth, name)) return [[name, member]];
        if (depth + 1 === this.path.length) return [];
        if (!isTable(member)) return [[name, member]];
        const inner = this.without(member, depth + 1);
        return isSpent(member, inner) ? [] : [[name, inner]];
      }),
    );
    this.#hidden.set(table, rest);
    return rest;
  }

  protected with(table: Table, depth: number, kept: Value): Table {
    const name = String(this.path[depth]);
    const inner = childOf(table, name);
    const member =
      depth + 1 === this.path.length
        ? kept
        : this.with(isTable(inner) ? inner : {}, depth + 1, kept);
    return tableOf([...Object.entries(table).filter(([key]) => key !== name), [name, member]]);
  }
}

/** Whether a table was there only to hold the reserved key. */
function isSpent(table: Table, rest: Table): boolean {
  return Object.keys(rest).length === 0 && Object.keys(table).length > 0;
}
