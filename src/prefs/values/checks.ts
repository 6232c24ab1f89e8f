// Keeping wrong values out of edits, and finding those that are in the file.
import type { Editor } from '../../document/editor.js';
import { invalidValue } from '../../model/intake.js';
import { showPath, type Path } from '../../model/path.js';
import { placed } from '../../model/position.js';
import type { Problem } from '../../model/problem.js';
import type { Table, Value } from '../../model/value.js';
import type { Settings } from '../settings.js';
import type { Issue } from './schema.js';
import { SchemaCheck } from './schema-check.js';
import { storedIn } from './stored.js';
import { typeFaults, type Fault } from './type-check.js';
import type { View } from './view.js';

export class Checks {
  readonly #schema: SchemaCheck | undefined;

  constructor(private readonly settings: Settings) {
    this.#schema = settings.schema && new SchemaCheck(settings.schema, settings.defaults);
  }

  /** Whether `value` may stand at `path`. */
  allows(path: Path, value: Value): boolean {
    return this.#faults(path, value).length === 0;
  }

  /** Throws `INVALID_VALUE` unless `value` may stand at `path`. */
  demand(path: Path, value: Value): void {
    const [fault] = this.#faults(path, value);
    if (fault) throw invalidValue(fault.at, fault.reason);
  }

  /** Throws `INVALID_VALUE` if the change that has just ended brings in an issue of the schema. */
  demandWhole(editor: Editor, view: View): void {
    const find = (): Issue | undefined =>
      this.#schema?.broughtIn(view.get(editor, []) as Table, this.#values(editor));
    if (!this.#schema) return;
    try {
      // A value that has moved may take another type, which only reading it back shows.
      editor.commit();
    } catch (error) {
      // A value that the schema refuses may also read back as a slip; the schema's reason is better.
      if (!find()) throw error;
    }
    const issue = find();
    if (issue) throw invalidValue(issue.path, issue.message);
  }

  /** The stored values that do not count. */
  faultsIn(editor: Editor): Fault[] {
    const values = this.#values(editor);
    return this.#schema?.faultsIn(values) ?? this.#faults([], values);
  }

  problemOf(editor: Editor, { path, at, reason, isKept }: Fault): Problem {
    // A key that is missing belongs in the nearest table that is there.
    const depth = at.findLastIndex((_, index) => editor.shapeAt(at.slice(0, index + 1)));
    const location = depth < 0 ? undefined : editor.locate(at.slice(0, depth + 1));
    const file = this.settings.path;
    const fault = at.length > 0 ? `${showPath(at)}: ${reason}` : reason;
    const message = isKept ? fault : `${fault}; the default counts until it is mended`;
    return Object.freeze({
      code: 'INVALID_VALUE',
      message: location ? placed(location, message) : `${file}: ${message}`,
      file,
      ...location,
      ...(path.length > 0 && { path: Object.freeze([...path]) }),
    });
  }

  #values(editor: Editor): Table {
    return storedIn(editor, this.settings.version).values;
  }

  #faults(path: Path, value: Value): Fault[] {
    const { checkTypes, defaults } = this.settings;
    return checkTypes ? typeFaults(defaults, path, value) : [];
  }
}
