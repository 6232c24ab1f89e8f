// Checks conf's options and builds a store's parts from them. Like conf, it ignores unknown ones.
import { isAbsolute, relative, resolve, sep } from 'node:path';
import type * as EnvPaths from 'env-paths';
import { Defaults } from './defaults.js';
import { ALGORITHMS, Encryption } from './encryption.js';
import { ConfFile, withinUmask } from './file.js';
import { Keys } from './keys.js';
import { isRecord, type Plain } from './plain.js';
import { serializationOf, type Serialization } from './serialization.js';
import type { BaseOptions } from './types.js';
import { Validator } from './validator.js';

export interface Setup {
  readonly path: string;
  readonly file: ConfFile;
  readonly keys: Keys;
  readonly serialization: Serialization;
  readonly defaults: Defaults;
  readonly validator: Validator | undefined;
  readonly usesSchemaDefaults: boolean;
  readonly clearsInvalid: boolean;
}

type Options = BaseOptions<Plain> & { readonly migrations?: unknown };

export function setUp(given: object): Setup {
  const options: Options = Object.fromEntries(
    Object.entries(given).filter(([, value]) => value !== null),
  );
  const { schema, rootSchema, ajvOptions } = options;
  const keys = new Keys(options.accessPropertiesByDotNotation ?? true);
  checkMigrations(options.migrations);
  checkSchemas(options, keys);
  const [path, serialization] = [pathOf(options), serializationOf(options)];
  const usesSchemaDefaults = (ajvOptions as Plain | undefined)?.useDefaults !== false;
  const defaults = new Defaults(
    options.defaults ?? {},
    usesSchemaDefaults ? schema : undefined,
    keys,
    serialization,
  );
  const paths = defaults.entries.map(([at]) => at);
  return {
    path,
    file: new ConfFile({
      path,
      serialization,
      mode: modeOf(options),
      encryption: encryptionOf(options),
    }),
    keys,
    serialization,
    defaults,
    validator: (schema ?? rootSchema ?? ajvOptions) && new Validator(options, paths, keys),
    usesSchemaDefaults,
    clearsInvalid: options.clearInvalidConfig ?? false,
  };
}

function pathOf(options: Options): string {
  const { configName = 'config', fileExtension = 'json' } = options;
  const extension = fileExtension.replace(/^\.+/, '');
  const name = extension === '' ? configName : `${configName}.${extension}`;
  const folder = resolve(folderOf(options));
  const path = resolve(folder, name);
  const way = relative(folder, path);
  if (way !== '' && way.split(sep)[0] !== '..' && !isAbsolute(way) && !name.includes('\0'))
    return path;
  throw wrong(
    'configName',
    `has to name a file inside ${folder}, but ${JSON.stringify(name)} does not`,
  );
}

function folderOf({ cwd, projectName, projectSuffix: suffix = 'nodejs' }: Options): string {
  if (cwd) return cwd;
  if (!projectName) throw new Error('set either the option projectName or the option cwd');
  const { default: envPaths } = require('env-paths') as typeof EnvPaths;
  return envPaths(projectName, { suffix }).config;
}

function modeOf({ configFileMode }: { readonly configFileMode?: unknown }): number | undefined {
  if (configFileMode === undefined) return undefined;
  const isOctal = typeof configFileMode === 'string' && /^[0-7]+$/.test(configFileMode);
  const given = isOctal ? parseInt(configFileMode, 8) : configFileMode;
  const isMode =
    typeof given === 'number' && Number.isInteger(given) && given >= 0 && given <= 0o7777;
  const mode = isMode ? withinUmask(given) : 0;
  if ((mode & 0o400) !== 0) return mode;
  throw wrong('configFileMode', 'has to be permissions that let the owner read, such as 0o600');
}

function encryptionOf({
  encryptionKey,
  encryptionAlgorithm = 'aes-256-cbc',
}: Options): Encryption | undefined {
  if (!ALGORITHMS.includes(encryptionAlgorithm))
    throw wrong('encryptionAlgorithm', `has to be one of ${ALGORITHMS.join(', ')}`);
  if (encryptionKey === undefined) return undefined;
  if (!encryptionKey) throw wrong('encryptionKey', 'is empty: pass a key, or omit the option');
  return new Encryption(encryptionKey, encryptionAlgorithm);
}

function checkMigrations(migrations: unknown = {}): void {
  const areSteps =
    isRecord(migrations) && Object.values(migrations).every((step) => typeof step === 'function');
  if (!areSteps) throw wrong('migrations', 'has to be an object with a function for each version');
}

function checkSchemas(options: Options, keys: Keys): void {
  for (const name of ['schema', 'rootSchema', 'ajvOptions'] as const)
    if (typeof (options[name] ?? {}) !== 'object') throw wrong(name, 'has to be an object');
  const root = (options.rootSchema ?? {}) as Plain;
  if ('properties' in root)
    throw wrong('rootSchema', 'cannot have "properties": put those in the option schema');
  if (![root.type ?? 'object'].flat().includes('object'))
    throw wrong('rootSchema', 'has to allow the type object');
  for (const [key, rule] of Object.entries(options.schema ?? {})) {
    if (isRecord(rule) && keys.writablePathOf(key).join('\0') !== key)
      throw wrong(
        'schema',
        `takes only top-level names, not ${JSON.stringify(key)}: nest it under "properties"`,
      );
  }
}

function wrong(option: string, fault: string): TypeError {
  return new TypeError(`the option ${option} ${fault}`);
}
