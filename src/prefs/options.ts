// The options that an application passes to `Prefs`.
import type { CodecName } from '../codecs/registry.js';
import type { Codec } from '../document/codec.js';
import { isPlainObject } from '../model/describe.js';
import type { Limits } from '../model/limits.js';
import {
  BOOLEAN,
  checkOptions,
  either,
  FUNCTION,
  invalidOption,
  oneOf,
  rule,
  TABLE,
  TEXT,
  type Rule,
} from '../model/options.js';
import type { Problem } from '../model/problem.js';
import type { Comments } from '../model/typed/paths.js';
import type { Table } from '../model/value.js';
import { isKnownEncoding } from '../storage/encoding.js';
import type { Settings, StandardSchema } from './config.js';
import type { Layer } from './layers/options.js';

/** All options except `migrations`, which is declared next to `Prefs` because it uses that type. */
export interface BaseOptions<T extends object = Table> {
  /**
   * One schema for types, defaults, validation and descriptions. It replaces `defaults` and
   * `schema`. With `settings`, `writeDefaults` defaults to `'comments'` and `onCorrupt` to
   * `'skip'`.
   */
  readonly settings?: Settings<T>;
  /**
   * Keeps a JSON Schema next to the file, for the user's editor. A new file links to the schema.
   */
  readonly schemaFile?: boolean;
  /** The default values, or a function that returns them. The function is called once. */
  readonly defaults?: T | (() => T);
  /**
   * The path of the file. A relative path is resolved from the config directory of `appName`, or
   * from the working directory if there is no `appName`. Default: `prefs.toml`.
   */
  readonly path?: string;
  /** The name of the app's folder in the system's config directory. */
  readonly appName?: string;
  /**
   * Pass `true`, or the file's text, to keep the file in memory and write nothing to disk. This is
   * useful in tests. `path` then only sets the file's name and format.
   */
  readonly memory?: boolean | string;
  /** The file format. By default, the extension of `path` determines it. */
  readonly codec?: CodecName | Codec;
  /**
   * When changes are saved. `true` (the default) saves before the call returns. `false` waits for
   * `save()`. A number saves in the background after that many milliseconds, and at exit.
   */
  readonly autosave?: boolean | number;
  /**
   * Other sources of values, from lowest to highest priority. `'user'` marks the position of the
   * file that changes are saved to. With `layers`, `writeDefaults` cannot be `true`.
   */
  readonly layers?: readonly (Layer | 'user')[];
  /** Loads edits that other programs make to the file. Watching never keeps the process alive. */
  readonly watch?: boolean;
  /**
   * `true` (the default) creates a missing file from the defaults. With `false`, the file contains
   * only the values that were set. `'comments'` also lists each setting, commented out.
   */
  readonly writeDefaults?: boolean | 'comments';
  /** Comments by key path. Each comment is written whenever prefsmith adds its key to the file. */
  readonly comments?: Comments<T>;
  /** Never create, lock or write the file. */
  readonly readOnly?: boolean;
  /** Whether each value must have the same type as its default. Default: `true`. */
  readonly checkTypes?: boolean;
  /**
   * A schema that validates the stored values merged over the defaults. It replaces `checkTypes`.
   * The schema's output is not used.
   */
  readonly schema?: StandardSchema;
  /** The key path that stores the number of the last migration. Default: `prefsVersion`. */
  readonly versionKey?: string;
  /** Called once for each new problem. */
  readonly onProblem?: (problem: Problem) => void;
  /** The permissions of a new file. An existing file keeps its permissions. Default: `0o600`. */
  readonly mode?: number;
  /**
   * An older file, in any format, to import whenever the preferences file does not exist. It is
   * resolved like `path`. Pass `{ path, codec }` if its extension belongs to neither a built-in
   * format nor the app's own codec.
   */
  readonly importFrom?: string | { readonly path: string; readonly codec: CodecName | Codec };
  /**
   * How to handle a syntax error. `'throw'` (the default) throws a `ParseError`, `'recover'` backs
   * up the damaged file and replaces it, and `'skip'` skips the broken entry.
   */
  readonly onCorrupt?: 'throw' | 'recover' | 'skip';
  /** The encoding of a file that has no byte-order mark and is not UTF-8, such as `'shift_jis'`. */
  readonly encoding?: string;
  /** How long to wait for another writer, in milliseconds. Default: 5000. */
  readonly lockTimeout?: number;
  /** The maximum file size and nesting depth. Default: 32 MiB and 128 levels. */
  readonly limits?: Partial<Limits>;
}

/** A timer with a longer delay would fire at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

const SCHEMA = rule('a Standard Schema, such as a Zod or Valibot schema', (value) => {
  const standard = (Object(value) as Partial<StandardSchema>)['~standard'];
  return typeof standard?.validate === 'function';
});

const SETTINGS = rule(
  'a Standard Schema that provides a JSON Schema: use Zod 4, ArkType, or Valibot with toStandardJsonSchema',
  (value) =>
    SCHEMA.allows(value) && (value as Partial<Settings>)['~standard']?.jsonSchema !== undefined,
);

const RULES: Record<keyof BaseOptions | 'migrations', Rule> = {
  defaults: either(
    TABLE,
    rule('a function that returns one', (value) => FUNCTION.allows(value)),
  ),
  path: TEXT,
  appName: TEXT,
  memory: either(
    BOOLEAN,
    rule('the text of a file', (value) => typeof value === 'string' && value.isWellFormed()),
  ),
  codec: rule(
    'the name of a format, or a Codec',
    (value) => typeof value === 'string' || (typeof value === 'object' && value !== null),
  ),
  autosave: either(
    BOOLEAN,
    rule(
      `milliseconds from 0 to ${LONGEST_DELAY}`,
      (value) => typeof value === 'number' && value >= 0 && value <= LONGEST_DELAY,
    ),
  ),
  layers: rule("an array of layers, with 'user' among them", Array.isArray),
  watch: BOOLEAN,
  writeDefaults: either(BOOLEAN, oneOf('comments')),
  settings: SETTINGS,
  schemaFile: BOOLEAN,
  comments: TABLE,
  readOnly: BOOLEAN,
  checkTypes: BOOLEAN,
  schema: SCHEMA,
  migrations: TABLE,
  versionKey: TEXT,
  onProblem: FUNCTION,
  importFrom: either(
    TEXT,
    rule(
      'an object with a path and a codec',
      (value) => isPlainObject(value) && TEXT.allows(value.path) && value.codec !== undefined,
    ),
  ),
  onCorrupt: oneOf('throw', 'recover', 'skip'),
  encoding: rule(
    'the name of an encoding, such as "windows-1251"',
    (value) => typeof value === 'string' && isKnownEncoding(value),
  ),
  lockTimeout: rule('a number of milliseconds', (value) => typeof value === 'number' && value >= 0),
  limits: TABLE,
  mode: rule(
    'permissions in octal that let the owner read, such as 0o600',
    (value) => Number.isInteger(value) && Number(value) >= 0o400 && Number(value) <= 0o777,
  ),
};

/** Maps options of conf and electron-store to the equivalent `Prefs` options. */
const COUNTERPARTS: Readonly<Record<string, keyof BaseOptions>> = {
  projectName: 'appName',
  cwd: 'path',
  name: 'path',
  configName: 'path',
  fileExtension: 'path',
  clearInvalidConfig: 'onCorrupt',
  configFileMode: 'mode',
  serialize: 'codec',
  deserialize: 'codec',
};

/** Throws `INVALID_OPTION` for the first option that is unknown or invalid. */
export function checkPrefsOptions(options: unknown): void {
  const names = isPlainObject(options) ? Object.keys(options) : [];
  const foreign = names.find((name) => Object.hasOwn(COUNTERPARTS, name));
  if (foreign !== undefined) {
    throw invalidOption(foreign, `Prefs has no such option; use ${String(COUNTERPARTS[foreign])}`);
  }
  checkOptions('Prefs', options, RULES);
  const given = options as BaseOptions;
  const rival = (['defaults', 'schema'] as const).find((name) => given[name] !== undefined);
  if (given.settings && rival)
    throw invalidOption(rival, 'settings replaces this option: leave it out');
  if (given.layers && given.writeDefaults === true) {
    const fault = 'stored defaults would permanently hide the lower layers';
    throw invalidOption('writeDefaults', `${fault}: with layers, use false or 'comments'`);
  }
}
