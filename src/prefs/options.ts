// The options of `Prefs`, as an application gives them.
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

/** All options but `migrations`, whose functions take a `Prefs`, and so are declared beside it. */
export interface BaseOptions<T extends object = Table> {
  /**
   * One schema for the types, defaults, validation and descriptions, in place of `defaults` and
   * `schema`. With it, `writeDefaults` is `'comments'` and `onCorrupt` is `'skip'` by default.
   */
  readonly settings?: Settings<T>;
  /** Keep a JSON Schema beside the file, for the editor of its owner. A new file points to it. */
  readonly schemaFile?: boolean;
  /** The values to fall back on, or a function that is called once for them. */
  readonly defaults?: T | (() => T);
  /**
   * The file. A relative path starts at the config directory of `appName`, or without one at the
   * working directory. By default `prefs.toml`.
   */
  readonly path?: string;
  /** Picks the application's config directory, in the place that the system has for it. */
  readonly appName?: string;
  /**
   * `true`, or the text of the file. The file then lives in memory and nothing is written anywhere,
   * which suits tests. `path` only gives it a name and a format.
   */
  readonly memory?: boolean | string;
  /** The format. By default, the one that the extension of `path` stands for. */
  readonly codec?: CodecName | Codec;
  /**
   * With `true`, the default, a change is on the disk when the call returns. With `false`, after
   * `save()`. With milliseconds, it is saved in the background after that long, and at exit.
   */
  readonly autosave?: boolean | number;
  /**
   * Other sources of values, the weakest first, with `'user'` for the file that is saved to. With
   * them, `writeDefaults` cannot be `true`.
   */
  readonly layers?: readonly (Layer | 'user')[];
  /** Follow edits that others make to the file. It never keeps the process alive. */
  readonly watch?: boolean;
  /**
   * With `true`, the default, a missing file is made from the defaults. With `false`, it holds only
   * what was set. With `'comments'`, it also lists each setting, commented out.
   */
  readonly writeDefaults?: boolean | 'comments';
  /** Comments by key path, each written with its key whenever the library adds that. */
  readonly comments?: Comments<T>;
  /** Never create, lock or write the file. */
  readonly readOnly?: boolean;
  /** Whether a value must have the type of its default. It must, unless this is `false`. */
  readonly checkTypes?: boolean;
  /** Validates the stored values merged over the defaults, in place of `checkTypes`. Its output is not used. */
  readonly schema?: StandardSchema;
  /** The key path that holds the number of the last migration, by default `prefsVersion`. */
  readonly versionKey?: string;
  /** Called once for each new problem. */
  readonly onProblem?: (problem: Problem) => void;
  /** The permissions of a new file, by default `0o600`. An existing file keeps its own. */
  readonly mode?: number;
  /**
   * An older file in any format, to take over whenever ours does not exist. Resolved as `path` is.
   * Give `codec` with it if its extension does not tell a built-in format, or the app's own.
   */
  readonly importFrom?: string | { readonly path: string; readonly codec: CodecName | Codec };
  /** What a syntax error leads to: a `ParseError` (the default), setting the file aside, or skipping that entry. */
  readonly onCorrupt?: 'throw' | 'recover' | 'skip';
  /** The encoding of a file that has no byte-order mark and is not UTF-8, such as `'shift_jis'`. */
  readonly encoding?: string;
  /** How many milliseconds to wait for another writer, by default 5000. */
  readonly lockTimeout?: number;
  /** By default 32 MiB, and 128 levels. */
  readonly limits?: Partial<Limits>;
}

/** A timer with a longer delay would fire at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

const SCHEMA = rule('a Standard Schema, such as one of Zod or Valibot', (value) => {
  const standard = (Object(value) as Partial<StandardSchema>)['~standard'];
  return typeof standard?.validate === 'function';
});

const SETTINGS = rule(
  'a Standard Schema that gives its JSON Schema: one of Zod 4 or ArkType, or of Valibot through toStandardJsonSchema',
  (value) =>
    SCHEMA.allows(value) && (value as Partial<Settings>)['~standard']?.jsonSchema !== undefined,
);

const RULES: Record<keyof BaseOptions | 'migrations', Rule> = {
  defaults: either(
    TABLE,
    rule('a function that gives one', (value) => FUNCTION.allows(value)),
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

/** Ours, for the options that those who come from conf or electron-store will try. */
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

/** Throws `INVALID_OPTION` for the first option that is unknown or wrong in itself. */
export function checkPrefsOptions(options: unknown): void {
  const names = isPlainObject(options) ? Object.keys(options) : [];
  const foreign = names.find((name) => Object.hasOwn(COUNTERPARTS, name));
  if (foreign !== undefined) {
    throw invalidOption(foreign, `Prefs has no such option; use ${String(COUNTERPARTS[foreign])}`);
  }
  checkOptions('Prefs', options, RULES);
  const given = options as BaseOptions;
  const rival = (['defaults', 'schema'] as const).find((name) => given[name] !== undefined);
  if (given.settings && rival) throw invalidOption(rival, 'settings takes its place: leave it out');
  if (given.layers && given.writeDefaults === true) {
    const fault = 'stored defaults would hide the layers below for good';
    throw invalidOption('writeDefaults', `${fault}: with layers, use false or 'comments'`);
  }
}
