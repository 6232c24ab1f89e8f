// The option `layers`.
import { formatFor, type CodecName } from '../../codecs/registry.js';
import type { Codec } from '../../document/codec.js';
import type { Format } from '../../document/format.js';
import { describe } from '../../model/describe.js';
import { PrefsError } from '../../model/errors.js';
import type { Field } from '../../model/field.js';
import { DEFAULT_LAYER, USER_LAYER } from '../../model/inspection.js';
import { knownIn, resolveKey } from '../../model/key.js';
import { BOOLEAN, checkOptions, invalidOption, rule, TABLE, TEXT } from '../../model/options.js';
import type { Key } from '../../model/typed/paths.js';
import type { Backends } from '../../storage/backends.js';
import { resolvePath } from '../../storage/location.js';
import type { LayerConfig, LayerRules } from '../config.js';
import { givenValues, variablesOf } from './text.js';

/** A source of values beside the user's file. It has one of `path`, `env` and `values`. */
export interface Layer {
  /** For `inspect` and for messages. */
  readonly name: string;
  /** A file, which is only read. A relative path starts at the working directory. */
  readonly path?: string;
  /** The format of that file, if its extension does not tell. */
  readonly codec?: CodecName | Codec;
  /** What the names of environment variables start with, such as `'MY_EDITOR_'`. */
  readonly env?: string;
  /** Values by key path, as from a flag parser. `undefined` is skipped. */
  readonly values?: Readonly<Record<string, unknown>>;
  /** The only keys that this layer may set, each with all below it. */
  readonly keys?: readonly Key[];
  /** Its values win over every layer that does not lock, and cannot be changed. */
  readonly locks?: boolean;
}

const SOURCES = ['path', 'env', 'values'] as const;

const RULES = {
  name: TEXT,
  path: TEXT,
  codec: rule(
    'the name of a format, or a Codec',
    (value) => TEXT.allows(value) || (typeof value === 'object' && value !== null),
  ),
  env: rule('a prefix, such as "MY_APP_"', (value) => typeof value === 'string'),
  values: TABLE,
  keys: rule('an array of key paths', Array.isArray),
  locks: BOOLEAN,
};

interface Surroundings {
  readonly format: Format;
  readonly backends: Backends;
  readonly fields: () => readonly Field[];
}

export function configureLayers(layers: readonly unknown[], around: Surroundings): LayerConfig[] {
  const user = layers.indexOf(USER_LAYER);
  if (user < 0 || user !== layers.lastIndexOf(USER_LAYER)) {
    throw invalidOption(
      'layers',
      `list 'user' exactly once, to set the priority of the file that changes are saved to`,
    );
  }
  const names = new Set([DEFAULT_LAYER, USER_LAYER]);
  return layers.flatMap((given, index) => {
    if (index === user) return [];
    try {
      const layer = checked(given, names);
      names.add(layer.name);
      return configureLayer(layer, index > user, around);
    } catch (error) {
      if (!(error instanceof PrefsError)) throw error;
      throw invalidOption(`layers[${String(index)}]`, error.message, error);
    }
  });
}

function checked(given: unknown, names: ReadonlySet<string>): Layer {
  checkOptions('a layer', given, RULES, ['name']);
  const layer = given as Layer;
  if (names.has(layer.name))
    throw fault(`the name ${describe(layer.name)} is taken: choose another`);
  if (SOURCES.filter((source) => layer[source] !== undefined).length !== 1)
    throw fault('a layer needs exactly one of path, env and values');
  if (layer.codec !== undefined && layer.path === undefined) throw fault('codec needs a path');
  return layer;
}

function configureLayer(layer: Layer, isAbove: boolean, around: Surroundings): LayerConfig {
  const { format, backends } = around;
  const { name, locks = false, env, values } = layer;
  const keys = layer.keys?.map((key) => resolveKey(key, knownIn(format.context.defaults)));
  const rules: LayerRules = { name, locks, keys, isAbove };
  if (env !== undefined)
    return { ...rules, variables: variablesOf(env, around.fields(), format.context.defaults) };
  if (values) return { ...rules, values: givenValues(values, format) };
  const path = resolvePath(layer.path as string, undefined);
  const own = formatFor(path, layer.codec, format);
  // A skipped entry would be a key that is not locked.
  const context = locks ? { ...own.context, onCorrupt: 'throw' as const } : own.context;
  return { ...rules, backend: backends.onDisk(path), format: { ...own, context } };
}

function fault(message: string): PrefsError {
  return new PrefsError('INVALID_OPTION', message);
}
