// With the option `settings`, reads give the schema's output.
import { PrefsError } from '../../model/errors.js';
import { takeTable } from '../../model/intake.js';
import { mapTable, memberOf, tableOf, type Table } from '../../model/value.js';
import type { Config, StandardSchema } from '../config.js';
import { validated } from './schema.js';
import { inputsOf } from './stack.js';

/** @param values Without those that the schema refuses. */
export function outputOf(config: Config, values: Table): Table {
  const whole = attempt(config, values);
  if (whole) return whole;
  // An issue that no one key is to blame for resets nothing, but leaves the schema without output.
  const defaults = inputsOf(config);
  return mapTable(values, (value, name) => {
    const alone = attempt(config, tableOf(new Map([...Object.entries(defaults), [name, value]])));
    return alone ? memberOf(alone, name) : value;
  });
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
