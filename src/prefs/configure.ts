// Turning the options into a Config and its Backend.
import { formatFor, resolveCodec } from '../codecs/registry.js';
import { Editor } from '../document/editor.js';
import { welcomesComments, type Format } from '../document/format.js';
import { describe, isPlainObject } from '../model/describe.js';
import { messageOf, PrefsError } from '../model/errors.js';
import { knownIn, parseKey, resolveKey } from '../model/key.js';
import { invalidOption } from '../model/options.js';
import { showPath } from '../model/path.js';
import type { Table } from '../model/value.js';
import { backendsFor, type Backends } from '../storage/backends.js';
import { resolvePath } from '../storage/location.js';
import type { Config, Source } from './config.js';
import { completeContext } from './context.js';
import { checkPrefsOptions, type BaseOptions } from './options.js';
import { acceptance, assertValidDefaults } from './values/schema.js';
import { VersionKey } from './version-key.js';

type Options = Omit<BaseOptions, 'defaults' | 'comments'> &
  Partial<Record<'defaults' | 'comments' | 'migrations', object>>;

export function configure(options: Options): Config {
  checkPrefsOptions(options);
  const { appName, schema, encoding, memory = false, mode = 0o600, lockTimeout = 5000 } = options;
  if (options.path === undefined && appName === undefined && memory === false) {
    const hint = `give appName for the system's config directory, path for a file, or memory for a test`;
    throw invalidOption('path', hint);
  }
  const name = options.path ?? `prefs${resolveCodec(options.codec).extensions[0] ?? ''}`;
  const path = resolvePath(name, appName);
  const codec = resolveCodec(options.codec, path);
  const context = completeContext({
    path,
    defaults: defaultsOf(options),
    limits: options.limits,
    onCorrupt: options.onCorrupt === 'skip' ? 'skip' : 'throw',
  });
  const stockComments = stockCommentsOf(options.comments ?? {}, context.defaults);
  const checkTypes = !schema && (options.checkTypes ?? true);
  const format = {
    codec,
    context,
    mendsSlips: checkTypes || schema !== undefined,
    isMeant: schema && acceptance(schema, context.defaults),
    stockComments: welcomesComments({ codec, context }) ? stockComments : [],
  };
  if (schema) assertValidDefaults(schema, context.defaults);
  const backends = backendsFor(options, {
    path,
    mode,
    lockTimeout,
    maxBytes: context.limits.bytes,
  });
  return {
    backend: backends.at(path),
    backendAt: (other) => backends.at(resolvePath(other, appName)),
    format,
    encoding,
    version: versionKeyOf(options, format),
    importFrom: legacySourceOf(options, format, backends),
    defaults: context.defaults,
    writesThrough: (options.autosave ?? true) === true,
    saveDelay: typeof options.autosave === 'number' ? options.autosave : undefined,
    watch: options.watch ?? false,
    writeDefaults: options.writeDefaults ?? true,
    readOnly: options.readOnly ?? false,
    recovers: options.onCorrupt === 'recover',
    skips: options.onCorrupt === 'skip',
    checkTypes,
    schema,
    onProblem: options.onProblem,
  };
}

/** The migrations in the order in which they run, each with the version that it leads to. */
export function migrationsOf<F>(migrations: Readonly<Record<number, F>> = {}): [number, F][] {
  const numbered = Object.entries(migrations).map(([name, migration]): [number, F] => {
    if (!/^[1-9]\d{0,14}$/.test(name)) {
      throw invalidOption('migrations', `number them with whole numbers from 1, not "${name}"`);
    }
    if (typeof migration === 'function') return [Number(name), migration];
    throw invalidOption('migrations', `${name} must be a function, not ${describe(migration)}`);
  });
  return numbered.sort(([a], [b]) => a - b);
}

function versionKeyOf({ migrations, versionKey }: Options, format: Format): VersionKey | undefined {
  if (!migrations && versionKey === undefined) return undefined;
  const latest = migrationsOf({ ...migrations }).at(-1)?.[0] ?? 0;
  let version: VersionKey;
  try {
    version = new VersionKey(parseKey(versionKey ?? 'prefsVersion'), latest, format);
    version.stamp(Editor.blank(format));
  } catch (error) {
    throw error instanceof PrefsError ? invalidOption('versionKey', error.message, error) : error;
  }
  if (!version.isInTheWay(format.context.defaults)) return version;
  const fault = `${showPath(version.path)} clashes with a key of the defaults`;
  throw invalidOption('versionKey', `${fault}; choose one that they do not use`);
}

function legacySourceOf(options: Options, own: Format, backends: Backends): Source | undefined {
  const { importFrom, appName, encoding } = options;
  if (importFrom === undefined) return undefined;
  try {
    const path = resolvePath(importFrom, appName);
    return { backend: backends.onDisk(path), format: formatFor(path, undefined, own), encoding };
  } catch (error) {
    const fault = `${describe(importFrom)} is no file of a known format (${messageOf(error)})`;
    throw invalidOption('importFrom', fault, error);
  }
}

function defaultsOf({ defaults = {} }: { readonly defaults?: object }): object {
  const table: unknown = typeof defaults === 'function' ? (defaults as () => unknown)() : defaults;
  if (isPlainObject(table)) return table;
  throw invalidOption('defaults', `its function must give a plain object, not ${describe(table)}`);
}

function stockCommentsOf(comments: object, defaults: Table): Format['stockComments'] {
  const given = Object.entries(comments).filter(([, text]) => text !== undefined);
  return given.map(([key, text]: [string, unknown]) => {
    if (typeof text !== 'string' || !text.isWellFormed()) {
      throw invalidOption('comments', `expected text for "${key}", but got ${describe(text)}`);
    }
    try {
      return [resolveKey(key, knownIn(defaults)), text];
    } catch (error) {
      throw invalidOption('comments', messageOf(error), error);
    }
  });
}
