// All that is known of each setting. For plain defaults it is worked out only if someone asks.
import { welcomesComments, type Format } from '../../document/format.js';
import type { Field } from '../../model/field.js';
import { schemaOfDefault } from '../../model/json-schema.js';
import { pathId } from '../../model/path.js';
import type { Table } from '../../model/value.js';
import type { Declaration } from '../config.js';
import type { VersionKey } from '../version-key.js';
import { describeSettings, type Described } from './fields.js';
import { fileSchema } from './file-schema.js';

export class Catalog {
  #declaration: Declaration | undefined;
  #settings: readonly Described[] | undefined;
  /** What to write above each key that is added to the file. */
  readonly comments: Format['stockComments'];

  /** @param given The option `comments`. */
  constructor(
    declaration: Declaration | undefined,
    private readonly defaults: Table,
    private readonly given: Format['stockComments'],
  ) {
    this.#declaration = declaration;
    const own = new Set(given.map(([path]) => pathId(path)));
    const declared = (declaration ? this.settings : []).filter(
      ({ field, comment }) => comment !== '' && !own.has(pathId(field.path)),
    );
    this.comments = [
      ...given,
      ...declared.map(({ field, comment }) => [field.path, comment] as const),
    ];
  }

  get settings(): readonly Described[] {
    return (this.#settings ??= describeSettings(this.#declared, this.given));
  }

  fields(withTables = false): Field[] {
    return this.settings
      .filter(({ isFixedTable }) => withTables || !isFixedTable)
      .map(({ field }) => field);
  }

  jsonSchema(format: Format, version: VersionKey | undefined): Record<string, unknown> {
    const schema = fileSchema(this.#declared.json, this.settings, version ? [version.path] : []);
    const isPointedAtByKey = 'key' in (format.codec.schemaPointer ?? {});
    // VS Code would mark the commas that let any commented-out line be turned on.
    return isPointedAtByKey && welcomesComments(format)
      ? { ...schema, allowTrailingCommas: true }
      : schema;
  }

  get #declared(): Declaration {
    const { defaults } = this;
    return (this.#declaration ??= { json: schemaOfDefault(defaults), defaults, samples: defaults });
  }
}
