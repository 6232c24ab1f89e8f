// The option `settings`: what one schema says of defaults, types and descriptions.
import { diff } from '../../model/diff.js';
import { messageOf, PrefsError } from '../../model/errors.js';
import { takeTable } from '../../model/intake.js';
import {
  asSchema,
  flattened,
  propertiesOf,
  typeOf,
  type JsonSchema,
} from '../../model/json-schema.js';
import { Merger, type StandsAlone } from '../../model/merge.js';
import { invalidOption } from '../../model/options.js';
import { pathId, showPath, valueAt, type Path } from '../../model/path.js';
import { patched } from '../../model/patch.js';
import { isTable, memberOf, type Table } from '../../model/value.js';
import type { Declaration, Settings } from '../config.js';
import { acceptance, validated } from '../values/schema.js';
import { samplesOf } from './samples.js';

/** Each library would refuse dates, bigints and refinements, which JSON Schema cannot say. */
const LIBRARY_OPTIONS = { unrepresentable: 'any', errorMode: 'ignore' };

export function declare(settings: Settings, depth: number): Declaration {
  const json = jsonSchemaOf(settings);
  if (typeOf(flattened(json, json)) !== 'object') {
    throw invalidOption(
      'settings',
      'the schema must describe an object whose keys are the settings',
    );
  }
  const defaults = defaultsOf(settings, json, depth);
  const { value, issues } = validated(settings, defaults);
  const [issue] = issues;
  if (issue) {
    const fault = `the schema rejects its default for ${showPath(issue.path)} as input (${issue.message})`;
    throw invalidOption('settings', `${fault}: make the schema accept its own output`);
  }
  const inputs = inputsOf(settings, defaults, asTable(value, depth));
  const unions = new Set(unionsIn(json, flattened(json, json), inputs, []).map(pathId));
  const accepts = acceptance(settings, inputs);
  const isUnion = (path: Path): boolean => unions.has(pathId(path));
  const standsAlone: StandsAlone = (path, below, stored) => {
    if (!isUnion(path) || !accepts(path, stored)) return false;
    // Another layer's members count where they go with these.
    const isDefault = below === valueAt(inputs, path);
    return isDefault || !accepts(path, new Merger().merge(below, stored) as Table);
  };
  const samples = samplesOf(settings, json, defaults);
  return { json, defaults, samples, inputs, isUnion, standsAlone };
}

/** @param again The output for the defaults. Where it differs, the schema has to supply its own. */
function inputsOf(settings: Settings, defaults: Table, again: Table): Table {
  const changed = Array.from(diff(defaults, again), ({ path }) => ({ path, value: undefined }));
  if (!changed[0]) return defaults;
  const inputs = patched(defaults, changed);
  if (validated(settings, inputs).issues.length === 0) return inputs;
  const fault = `the schema would transform its default for ${showPath(changed[0].path)} again`;
  throw invalidOption('settings', `${fault}: set a default on that key itself`);
}

/** The paths of the default tables that are one of several options. */
function unionsIn(root: JsonSchema, parent: JsonSchema, table: Table, at: Path): Path[] {
  return propertiesOf(parent).flatMap(([name, member]): Path[] => {
    const [fallback, schema] = [memberOf(table, name), flattened(root, member)];
    if (!isTable(fallback)) return [];
    if (typeOf(schema) === undefined) return [[...at, name]];
    return unionsIn(root, schema, fallback, [...at, name]);
  });
}

function jsonSchemaOf(settings: Settings): JsonSchema {
  const options = { target: 'draft-07', libraryOptions: LIBRARY_OPTIONS };
  try {
    return asSchema(settings['~standard'].jsonSchema.input(options));
  } catch (error) {
    throw invalidOption(
      'settings',
      `the schema cannot be converted to JSON Schema: ${messageOf(error)}`,
      error,
    );
  }
}

/** The output for no input, but for the nested objects, which need no default of their own. */
function defaultsOf(settings: Settings, json: JsonSchema, depth: number): Table {
  let input: Table = {};
  for (;;) {
    const { value, issues } = validated(settings, input, 'settings');
    if (issues.length === 0) return asTable(value, depth);
    const isMissingObject = (path: Path): boolean =>
      path.length <= depth && valueAt(input, path) === undefined && isObjectAt(json, path);
    const other = issues.find(({ path }) => !isMissingObject(path));
    if (other) {
      const isMissing = valueAt(input, other.path) === undefined;
      const fault = isMissing
        ? `${showPath(other.path)} has no default: give it one, or make it optional`
        : `the schema rejects its own defaults: ${other.message}`;
      throw invalidOption('settings', fault);
    }
    input = patched(
      input,
      issues.map(({ path }) => ({ path, value: {} })),
    );
  }
}

function isObjectAt(root: JsonSchema, path: Path): boolean {
  const schema = path.reduce(
    (parent, name) => {
      const member = propertiesOf(parent).find(([key]) => key === String(name));
      return flattened(root, member?.[1] ?? {});
    },
    flattened(root, root),
  );
  return typeOf(schema) === 'object' && schema.properties !== undefined;
}

function asTable(output: unknown, depth: number): Table {
  try {
    return takeTable(output, depth);
  } catch (error) {
    throw error instanceof PrefsError ? invalidOption('settings', error.message, error) : error;
  }
}
