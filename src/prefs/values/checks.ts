// Keeping wrong values out of edits, and finding those that are in the file.
import type { Editor } from '../../document/editor.js';
import { invalidValue } from '../../model/intake.js';
import { showPath, type Path } from '../../model/path.js';
import { placed } from '../../model/position.js';
import type { Problem } from '../../model/problem.js';
import type { Value } from '../../model/value.js';
import type { Settings } from '../options.js';
import { typeFaults, type Fault } from './type-check.js';

export class Checks {
  constructor(private readonly settings: Settings) {}

  /** Whether `value` may stand at `path`. */
  allows(path: Path, value: Value): boolean {
    return this.#faults(path, value).length === 0;
  }

  /** Throws `INVALID_VALUE` unless `value` may stand at `path`. */
  demand(path: Path, value: Value): void {
    const [fault] = this.#faults(path, value);
    if (fault) throw invalidValue(fault.at, fault.reason);
  }

  /** The stored values that do not count. */
  faultsIn(editor: Editor): Fault[] {
    return this.#faults([], editor.values);
  }

  problemOf(editor: Editor, { path, at, reason }: Fault): Problem {
    const location = editor.locate(at);
    const file = this.settings.path;
    const message = `${showPath(at)}: ${reason}; the default counts until it is mended`;
    return Object.freeze({
      code: 'INVALID_VALUE',
      message: location ? placed(location, message) : `${file}: ${message}`,
      file,
      ...location,
      path: Object.freeze([...path]),
    });
  }

  #faults(path: Path, value: Value): Fault[] {
    const { checkTypes, defaults } = this.settings;
    return checkTypes ? typeFaults(defaults, path, value) : [];
  }
}
