// With the option `settings`, reads give the schema's output.
import { PrefsError } from '../../model/errors.js';
import { takeTable } from '../../model/intake.js';
import { patched } from '../../model/patch.js';
import { valueAt } from '../../model/path.js';
import { mapTable, memberOf, tableOf, type Table } from '../../model/value.js';
import type { Config, StandardSchema } from '../config.js';
import { issuesOf, validated } from './schema.js';
import { inputsOf } from './stack.js';

/** @param values Without those that the schema refuses. */
export function outputOf(config: Config, values: Table): Table {
  const whole = attempt(config, values) ?? attempt(config, withoutIncomplete(config, values));
  if (whole) return whole;
  // An issue that no one key is to blame for resets nothing, but leaves the schema without output.
  const defaults = inputsOf(config);
  return mapTable(values, (value, name) => {
    const alone = attempt(config, tableOf(new Map([...Object.entries(defaults), [name, value]])));
    return alone ? memberOf(alone, name) : value;
  });
}

/** A weaker layer may hold a part of an optional table that no other completes. */
function withoutIncomplete({ schema, defaults }: Config, values: Table): Table {
  const tables = issuesOf(schema as StandardSchema, values).flatMap(({ path }) => {
    const parent = path.slice(0, -1);
    const isLacking =
      valueAt(values, path) === undefined && valueAt(defaults, parent) === undefined;
    return isLacking && parent.every((name) => typeof name === 'string')
      ? { path: parent, value: undefined }
      : [];
  });
  return patched(values, tables);
}

function attempt({ schema, format }: Config, values: Table): Table | undefined {
  const { value, issues } = validated(schema as StandardSchema, values);
  try {
    return issues.length === 0 ? takeTable(value, format.context.limits.depth) : undefined;
  } catch (error) {
    if (error instanceof PrefsError) return undefined;
    throw error;
  }
}
