// Where a file keeps the number of its last migration.
import { Editor } from '../document/editor.js';
import type { Format } from '../document/format.js';
import { describe } from '../model/describe.js';
import { PrefsError } from '../model/errors.js';
import { childOf, pathId, showPath, type Path } from '../model/path.js';
import { placed } from '../model/position.js';
import { entriesOf, isTable, tableOf, type Table, type Value } from '../model/value.js';
import { ReservedKey } from './reserved-key.js';

export const DEFAULT_VERSION_KEY = 'prefsVersion';

/** The member that holds the number, in a format that allows only tables at the key. */
const MEMBER = 'number';

export class VersionKey extends ReservedKey {
  constructor(
    path: Path,
    /** The number of the last migration. */
    readonly latest: number,
    format: Format,
  ) {
    super(path, format, "it holds the file's version; use another key, or another versionKey");
  }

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

  /**
   * Moves the key back if it has ended up in a table, as when a person types a header above it, and
   * returns where it was. A name that the app chose, such as `version`, may well belong to that table.
   */
  restore(editor: Editor): Path | undefined {
    if (pathId(this.path) !== pathId([DEFAULT_VERSION_KEY]) || editor.shapeAt(this.path))
      return undefined;
    const isOwn = (path: Path): boolean => editor.locate(path)?.file === editor.format.context.path;
    const stray = [...pathsOf(DEFAULT_VERSION_KEY, editor.values, [])].find(isOwn);
    if (stray) editor.rename(stray, this.path);
    return stray;
  }

  /** Marks a file as having had all migrations. */
  stamp(editor: Editor): void {
    if (this.latest > this.read(editor))
      editor.set(this.path, this.#spelling(this.latest, editor.format));
  }

  /** The values of a file, with its version as `format` can hold it. */
  valuesFor(editor: Editor, format: Format, all = editor.values): Table {
    const number = this.read(editor);
    const values = this.without(all);
    return number === 0 ? values : this.with(values, 0, this.#spelling(number, format));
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

/** The paths of the keys that have this name, at any depth. */
function* pathsOf(name: string, value: Value, at: Path): Generator<Path> {
  for (const [key, member] of entriesOf(value)) {
    if (key === name) yield [...at, key];
    else yield* pathsOf(name, member, [...at, key]);
  }
}
