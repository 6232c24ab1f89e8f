// The layers that are no files: environment variables and flags, whose values come as text.
import { valueOfText } from '../../codecs/ini/scalars.js';
import type { Format } from '../../document/format.js';
import { typed } from '../../document/types/reading.js';
import { asMeant } from '../../document/types/schema-types.js';
import { defaultAt } from '../../model/defaults.js';
import { PrefsError } from '../../model/errors.js';
import type { Field } from '../../model/field.js';
import { takeValue } from '../../model/intake.js';
import { knownIn, resolveKey } from '../../model/key.js';
import { patched } from '../../model/patch.js';
import { overlaps, showPath, valueAt, type Path } from '../../model/path.js';
import { isArray, isTable, mapTable, type Table, type Value } from '../../model/value.js';
import { ioFailure } from '../../storage/failures.js';
import type { LayerRules, Variables } from '../config.js';
import type { LayerData } from '../values/fold.js';

/** A name for each setting. No name is ever split to find a key, since `_` could be either joint. */
export function variablesOf(prefix: string, fields: readonly Field[], samples: Table): Variables {
  const variables = new Map<string, Path>();
  // An optional table is one field, but each of its members can be set too.
  const paths = fields.flatMap(({ path, default: fallback }) =>
    isTable(fallback) ? [path] : pathsIn(valueAt(samples, path), path),
  );
  for (const path of paths) {
    const name = prefix + path.map((segment) => inCapitals(String(segment))).join('_');
    const other = variables.get(name);
    if (other) {
      const fault = `${showPath(other)} and ${showPath(path)} would both be ${name}`;
      throw new PrefsError('INVALID_OPTION', `${fault}: rename one of them`);
    }
    variables.set(name, path);
  }
  return variables;
}

function pathsIn(sample: Value | undefined, at: Path): Path[] {
  const members = isTable(sample) ? Object.entries(sample) : [];
  return [at, ...members.flatMap(([name, member]) => pathsIn(member, [...at, name]))];
}

function inCapitals(name: string): string {
  return name
    .replace(/(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|[^\p{L}\p{N}]+/gu, '_')
    .toUpperCase();
}

export function readEnvironment(
  rules: LayerRules,
  variables: Variables,
  format: Format,
): LayerData {
  const found = [...variables].flatMap(([name, path]) => {
    const text = variable(name);
    return text ? { name, path, value: fromText(text, path, format) } : [];
  });
  const describe = (at: Path): string =>
    found.flatMap(({ name, path }) => (overlaps(path, at) ? name : [])).join(', ');
  return { ...rules, values: patched(undefined, found), problems: [], describe };
}

function variable(name: string): string | undefined {
  try {
    return process.env[name];
  } catch (error) {
    throw ioFailure(name, 'read this variable', error);
  }
}

/** The table for values that are named by key paths. */
export function givenValues(values: object, format: Format): Table {
  const { defaults, limits } = format.context;
  const patches = Object.entries(values).flatMap(([key, given]) => {
    if (given === undefined) return [];
    const path = resolveKey(key, knownIn(defaults));
    return { path, value: withTypes(takeValue(given, path, limits.depth), path, format) };
  });
  return patched(undefined, patches);
}

function withTypes(value: Value, path: Path, format: Format): Value {
  if (typeof value === 'string') return fromText(value, path, format);
  if (isTable(value))
    return mapTable(value, (member, name) => withTypes(member, [...path, name], format));
  if (isArray(value))
    return Object.freeze(value.map((item, index) => withTypes(item, [...path, index], format)));
  return typed(value, defaultAt(format.context.defaults, path), false);
}

/** Text that cannot be read as its setting's type stays text, and the checks refuse it. */
function fromText(text: string, path: Path, format: Format): Value {
  const { defaults, limits } = format.context;
  const fallback = defaultAt(defaults, path);
  if (isTable(fallback) || (isArray(fallback) && text.trimStart().startsWith('['))) {
    try {
      return typed(takeValue(JSON.parse(text), path, limits.depth), fallback, false);
    } catch {
      return text;
    }
  }
  return asMeant(fallback === undefined ? text : valueOfText(text, fallback), text, path, format);
}
