// Telling a person of a key in the file that has no effect.
import type { Editor } from '../../document/editor.js';
import { declares } from '../../model/json-schema.js';
import { pathId, showPath, valueAt } from '../../model/path.js';
import { placed } from '../../model/position.js';
import type { Problem } from '../../model/problem.js';
import { unknownKeys, type UnknownKey } from '../../model/unknown-keys.js';
import type { Config } from '../config.js';
import { storedIn } from '../reserved-key.js';

/** The near misses in the file. A key that the application has set itself is none. */
export class Typos {
  #editor: Editor | undefined;
  #found: readonly UnknownKey[] = [];

  constructor(private readonly config: Config) {}

  /** Searches a text when it is first seen. An edit of it can only take a near miss away. */
  problemsIn(editor: Editor): Problem[] {
    const { format, reserved, backend, declaration } = this.config;
    const { defaults } = format.context;
    const earlier = this.#editor;
    if (editor !== earlier && Object.keys(defaults).length > 0) {
      const known = new Set(this.#found.map(({ path }) => pathId(path)));
      this.#found = unknownKeys(storedIn(editor, reserved).values, defaults)
        .filter(
          ({ path }) => known.has(pathId(path)) || valueAt(earlier?.values, path) === undefined,
        )
        // The defaults have only one option of a union.
        .filter(({ path }) => !declaration || !declares(declaration.json, declaration.json, path));
    }
    this.#editor = editor;
    this.#found = this.#found.filter(({ path }) => editor.shapeAt(path));
    return this.#found.flatMap((key) => {
      const location = editor.locate(key.path);
      if (!location) return [];
      const message = placed(
        location,
        `${showPath(key.path)} is not a known setting: ${hintFor(key)}`,
      );
      const path = Object.freeze([...key.path]);
      return Object.freeze({
        code: 'UNKNOWN_KEY',
        message,
        ...location,
        file: location.file ?? backend.path,
        path,
      });
    });
  }
}

function hintFor({ meant, mistake }: UnknownKey): string {
  const table =
    meant.length > 1 ? `into the table ${showPath(meant.slice(0, -1))}` : 'to the top level';
  const fix = {
    spelling: 'Correct its name',
    table: `Move it ${table}`,
    flat: `Write it as ${JSON.stringify(meant.at(-1))}, and move it ${table}`,
    nested: 'Write it as one name, in quotes',
  }[mistake];
  return `did you mean ${showPath(meant)}? ${fix}`;
}
