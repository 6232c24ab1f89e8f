// The options of `Prefs`, checked and completed once.
import { resolveCodec, type CodecName } from '../codecs/registry.js';
import type { Codec } from '../document/codec.js';
import { welcomesComments, type Format } from '../document/format.js';
import { describe, isPlainObject } from '../model/describe.js';
import { messageOf } from '../model/errors.js';
import { isWellFormed } from '../model/intake.js';
import { parseKey } from '../model/key.js';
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
import { DiskFile } from '../storage/disk-file.js';
import { isKnownEncoding } from '../storage/encoding.js';
import { resolvePath } from '../storage/location.js';
import { completeContext } from './context.js';
import { formatFor } from './saving/other-formats.js';
import { completeUpgrades, type Migrations, type Upgrades } from './upgrading/options.js';
import { acceptance, demandValidDefaults, SCHEMA, type StandardSchema } from './values/schema.js';

/** One of `path` and `appName` is required. */
export interface PrefsOptions<T extends object = Table> {
  /** The values to fall back on, or a function that is called once for them. */
  readonly defaults?: T | (() => T);
  /**
   * The file. A relative path starts at the config directory of `appName`, or without one at the
   * working directory. By default `prefs.toml`.
   */
  readonly path?: string;
  /** Picks the application's config directory, in the place that the system has for it. */
  readonly appName?: string;
  /** The format. By default, the one that the extension of `path` stands for. */
  readonly codec?: CodecName | Codec;
  /**
   * With `true`, the default, a change is on the disk when the call returns. With `false`, after
   * `save()`. With milliseconds, it is saved in the background after that long, and at exit.
   */
  readonly autosave?: boolean | number;
  /** Follow edits that others make to the file. It never keeps the process alive. */
  readonly watch?: boolean;
  /** With `true`, the default, a missing file is made from the defaults. With `false`, it holds only what was set. */
  readonly writeDefaults?: boolean;
  /** Comments by key path, each written with its key whenever the library adds that. */
  readonly comments?: Comments<T>;
  /** Never create, lock or write the file. */
  readonly readOnly?: boolean;
  /** Whether a value must have the type of its default. It must, unless this is `false`. */
  readonly checkTypes?: boolean;
  /** Validates the stored values merged over the defaults, in place of `checkTypes`. Its output is not used. */
  readonly schema?: StandardSchema;
  /** Functions that bring an older file up to date, by the version that each leads to, from 1. */
  readonly migrations?: Migrations;
  /** The key path that holds the number of the last migration, by default `prefsVersion`. */
  readonly versionKey?: string;
  /** Called once for each new problem. */
  readonly onProblem?: (problem: Problem) => void;
  /** The permissions of a new file, by default `0o600`. An existing file keeps its own. */
  readonly mode?: number;
  /** An older file in any format, to take over whenever ours does not exist. Resolved as `path` is. */
  readonly importFrom?: string;
  /** What a syntax error leads to: a `ParseError`, the default, or setting the file aside. */
  readonly onCorrupt?: 'throw' | 'recover';
  /** The encoding of a file that has no byte-order mark and is not UTF-8, such as `'shift_jis'`. */
  readonly encoding?: string;
  /** How many milliseconds to wait for another writer, by default 5000. */
  readonly lockTimeout?: number;
  /** By default 32 MiB, and 128 levels. */
  readonly limits?: Partial<Limits>;
}

export interface Settings extends Upgrades {
  readonly path: string;
  readonly appName: string | undefined;
  readonly format: Format;
  readonly defaults: Table;
  /** A change is saved before its call returns. */
  readonly writesThrough: boolean;
  /** Milliseconds from a change to its background save, if there are such saves. */
  readonly saveDelay: number | undefined;
  readonly watch: boolean;
  readonly writeDefaults: boolean;
  readonly readOnly: boolean;
  readonly checkTypes: boolean;
  readonly schema: StandardSchema | undefined;
  readonly onProblem: ((problem: Problem) => void) | undefined;
  readonly mode: number;
  readonly lockTimeout: number;
  /** The format of that file, whose context has its path. */
  readonly importFrom: Format | undefined;
  readonly recovers: boolean;
  readonly encoding: string | undefined;
}

/** A timer with a longer delay would fire at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

const RULES: Record<keyof PrefsOptions, Rule> = {
  defaults: either(
    TABLE,
    rule('a function that gives one', (value) => FUNCTION.allows(value)),
  ),
  path: TEXT,
  appName: TEXT,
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
  watch: BOOLEAN,
  writeDefaults: BOOLEAN,
  comments: TABLE,
  readOnly: BOOLEAN,
  checkTypes: BOOLEAN,
  schema: SCHEMA,
  migrations: TABLE,
  versionKey: TEXT,
  onProblem: FUNCTION,
  importFrom: TEXT,
  onCorrupt: oneOf('throw', 'recover'),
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

export function completeOptions<T extends object>(options: PrefsOptions<T>): Settings {
  checkOptions('Prefs', options, RULES);
  const { appName, schema } = options;
  const checkTypes = !schema && (options.checkTypes ?? true);
  if (options.path === undefined && appName === undefined) {
    throw invalidOption(
      'path',
      `give appName for the system's config directory, or path for a file`,
    );
  }
  const name = options.path ?? `prefs${resolveCodec(options.codec).extensions[0] ?? ''}`;
  const path = resolvePath(name, appName);
  const codec = resolveCodec(options.codec, path);
  const context = completeContext({ path, defaults: defaultsOf(options), limits: options.limits });
  const stockComments = stockCommentsOf(options.comments ?? {});
  const format = {
    codec,
    context,
    mendsSlips: checkTypes || schema !== undefined,
    isMeant: schema && acceptance(schema, context.defaults),
    stockComments: welcomesComments({ codec, context }) ? stockComments : [],
  };
  if (schema) demandValidDefaults(schema, context.defaults);
  return {
    path,
    appName,
    format,
    schema,
    ...completeUpgrades(options, format),
    defaults: context.defaults,
    writesThrough: (options.autosave ?? true) === true,
    saveDelay: typeof options.autosave === 'number' ? options.autosave : undefined,
    watch: options.watch ?? false,
    writeDefaults: options.writeDefaults ?? true,
    readOnly: options.readOnly ?? false,
    checkTypes,
    onProblem: options.onProblem,
    mode: options.mode ?? 0o600,
    lockTimeout: options.lockTimeout ?? 5000,
    importFrom: importFormatOf(options, format),
    recovers: options.onCorrupt === 'recover',
    encoding: options.encoding,
  };
}

/** A file that is read and written with these settings. */
export function diskFile({ mode, lockTimeout, format }: Settings, path: string): DiskFile {
  return new DiskFile({ path, mode, lockTimeout, maxBytes: format.context.limits.bytes });
}

function importFormatOf(
  { importFrom, appName }: Pick<PrefsOptions, 'importFrom' | 'appName'>,
  own: Format,
): Format | undefined {
  try {
    return importFrom === undefined
      ? undefined
      : formatFor(resolvePath(importFrom, appName), undefined, own);
  } catch (error) {
    throw invalidOption(
      'importFrom',
      `${describe(importFrom)} is no file of a known format (${messageOf(error)})`,
      error,
    );
  }
}

function defaultsOf({ defaults = {} }: { readonly defaults?: object }): object {
  const table: unknown = typeof defaults === 'function' ? (defaults as () => unknown)() : defaults;
  if (isPlainObject(table)) return table;
  throw invalidOption('defaults', `its function must give a plain object, not ${describe(table)}`);
}

function stockCommentsOf(comments: object): Format['stockComments'] {
  const given = Object.entries(comments).filter(([, text]) => text !== undefined);
  return given.map(([key, text]: [string, unknown]) => {
    if (typeof text !== 'string' || !isWellFormed(text)) {
      throw invalidOption('comments', `expected text for "${key}", but got ${describe(text)}`);
    }
    try {
      return [parseKey(key), text];
    } catch (error) {
      throw invalidOption('comments', messageOf(error), error);
    }
  });
}
