// The options, completed once into what the inner code works with.
import { resolveCodec } from '../codecs/registry.js';
import { welcomesComments, type Format } from '../document/format.js';
import { describe, isPlainObject } from '../model/describe.js';
import { messageOf } from '../model/errors.js';
import { parseKey } from '../model/key.js';
import { invalidOption } from '../model/options.js';
import type { Problem } from '../model/problem.js';
import type { Table } from '../model/value.js';
import { DiskFile } from '../storage/disk-file.js';
import { resolvePath } from '../storage/location.js';
import { completeContext } from './context.js';
import { checkPrefsOptions, type PrefsOptions } from './options.js';
import { formatFor } from './saving/other-formats.js';
import { completeUpgrades, type Upgrades } from './upgrading/options.js';
import { acceptance, demandValidDefaults, type StandardSchema } from './values/schema.js';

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

export function completeOptions<T extends object>(options: PrefsOptions<T>): Settings {
  checkPrefsOptions(options);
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
    if (typeof text !== 'string' || !text.isWellFormed()) {
      throw invalidOption('comments', `expected text for "${key}", but got ${describe(text)}`);
    }
    try {
      return [parseKey(key), text];
    } catch (error) {
      throw invalidOption('comments', messageOf(error), error);
    }
  });
}
