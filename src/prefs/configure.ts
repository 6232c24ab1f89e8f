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
import { configureLayers } from './layers/options.js';
import { checkPrefsOptions, type BaseOptions } from './options.js';
import { Catalog } from './settings/catalog.js';
import { declare } from './settings/declaration.js';
import { newFile } from './settings/new-file.js';
import { addressOf, schemaKeyOf, schemaPathOf } from './settings/schema-file.js';
import { acceptance, assertValidDefaults } from './values/schema.js';
import { DEFAULT_VERSION_KEY, VersionKey } from './version-key.js';

type Options = Omit<BaseOptions<object>, 'defaults' | 'comments'> &
  Partial<Record<'defaults' | 'comments' | 'migrations', object>>;

export function configure(options: Options): Config {
  checkPrefsOptions(options);
  const { appName, settings, encoding, memory = false, mode = 0o600, lockTimeout = 5000 } = options;
  if (options.path === undefined && appName === undefined && memory === false) {
    const hint = `give appName for the system's config directory, path for a file, or memory for a test`;
    throw invalidOption('path', hint);
  }
  const name = options.path ?? `prefs${resolveCodec(options.codec).extensions[0] ?? ''}`;
  const path = resolvePath(name, appName);
  const codec = resolveCodec(options.codec, path);
  const {
    writeDefaults = settings ? 'comments' : !options.layers,
    onCorrupt = settings ? 'skip' : 'throw',
  } = options;
  const schema = settings ?? options.schema;
  const plain = completeContext({
    path,
    defaults: defaultsOf(options),
    limits: options.limits,
    onCorrupt: onCorrupt === 'skip' ? 'skip' : 'throw',
  });
  const declaration = settings && declare(settings, plain.limits.depth);
  const defaults = declaration?.defaults ?? plain.defaults;
  const context = { ...plain, defaults: declaration?.samples ?? defaults };
  const comments = stockCommentsOf(options.comments ?? {}, context.defaults);
  const catalog = new Catalog(declaration, defaults, comments);
  const checkTypes = !schema && (options.checkTypes ?? true);
  const format: Format = {
    codec,
    context,
    defaults,
    coerces: checkTypes || schema !== undefined,
    mayUnwrapList: true,
    isMeant: schema && acceptance(schema, context.defaults),
    asksSchema: settings !== undefined,
    listsSettings: settings !== undefined || writeDefaults === 'comments',
    stockComments: welcomesComments({ codec, context }) ? catalog.comments : [],
  };
  if (options.schema) assertValidDefaults(options.schema, defaults);
  const backends = backendsFor(options, {
    path,
    mode,
    lockTimeout,
    maxBytes: context.limits.bytes,
  });
  const version = versionKeyOf(options, format);
  const schemaPath = options.schemaFile ? schemaPathOf(path) : undefined;
  return {
    backend: backends.at(path),
    backendAt: (other) => backends.at(resolvePath(other, appName)),
    format,
    encoding,
    version,
    reserved: [...(version ? [version] : []), ...(schemaPath ? [schemaKeyOf(format)] : [])],
    importFrom: legacySourceOf(options, format, backends),
    defaults,
    layers:
      options.layers &&
      configureLayers(options.layers, { format, backends, fields: () => catalog.fields() }),
    declaration,
    fields: (isAll) => catalog.fields(isAll),
    jsonSchema: () => catalog.jsonSchema(format, version),
    schemaFile: schemaPath === undefined ? undefined : backends.at(schemaPath),
    newFile: once(() => {
      const listed = writeDefaults === 'comments' ? catalog.settings : [];
      return newFile(format, {
        version,
        schema: schemaPath && addressOf(schemaPath),
        settings: listed,
      });
    }),
    writesThrough: (options.autosave ?? true) === true,
    saveDelay: typeof options.autosave === 'number' ? options.autosave : undefined,
    watch: options.watch ?? false,
    writeDefaults,
    readOnly: options.readOnly ?? false,
    recovers: onCorrupt === 'recover',
    skips: onCorrupt === 'skip',
    checkTypes,
    schema,
    onProblem: options.onProblem,
  };
}

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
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
    version = new VersionKey(parseKey(versionKey ?? DEFAULT_VERSION_KEY), latest, format);
    version.stamp(Editor.blank(format));
  } catch (error) {
    throw error instanceof PrefsError ? invalidOption('versionKey', error.message, error) : error;
  }
  if (!version.isInTheWay(format.context.defaults)) return version;
  const fault = `${showPath(version.path)} clashes with a key of the defaults`;
  throw invalidOption('versionKey', `${fault}; choose a key that is not in the defaults`);
}

function legacySourceOf(options: Options, own: Format, backends: Backends): Source | undefined {
  const { importFrom, appName, encoding } = options;
  if (importFrom === undefined) return undefined;
  const { path: name, codec } =
    typeof importFrom === 'string' ? { path: importFrom, codec: undefined } : importFrom;
  try {
    const path = resolvePath(name, appName);
    return { backend: backends.onDisk(path), format: formatFor(path, codec, own), encoding };
  } catch (error) {
    const fault = `${describe(name)} is not a file in a known format (${messageOf(error)})`;
    throw invalidOption('importFrom', fault, error);
  }
}

function defaultsOf({ defaults = {} }: { readonly defaults?: object }): object {
  const table: unknown = typeof defaults === 'function' ? (defaults as () => unknown)() : defaults;
  if (isPlainObject(table)) return table;
  throw invalidOption(
    'defaults',
    `the function must return a plain object, not ${describe(table)}`,
  );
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
