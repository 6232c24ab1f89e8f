// With the option `settings`, reads give the schema's output.
import { PrefsError } from '../../model/errors.js';
import { takeTable } from '../../model/intake.js';
import { patched } from '../../model/patch.js';
import { valueAt, type Path } from '../../model/path.js';
import { mapTable, memberOf, tableOf, type Table } from '../../model/value.js';
import type { Config, StandardSchema } from '../config.js';
import { issuesOf, validated } from './schema.js';

/** The defaults, as the schema takes them. */
export function inputsOf({ declaration, defaults }: Config): Table {
  return declaration?.inputs ?? defaults;
}

/**
 * @param values Without those that the schema refuses.
 * @param isCompleted Whether a stronger layer completes the table at a path. Such a table stays as it is.
 */
export function outputOf(
  config: Config,
  values: Table,
  isCompleted?: (path: Path) => boolean,
): Table {
  const whole = attempt(config, values);
  if (whole) return whole;
  const incomplete = incompleteIn(config, values);
  const removals = incomplete.map((path) => ({ path, value: undefined }));
  const rest = attempt(config, patched(values, removals));
  if (rest) {
    const parts = incomplete
      .filter((path) => isCompleted?.(path))
      .map((path) => ({ path, value: valueAt(values, path) }));
    return patched(rest, parts);
  }
  // An issue that no one key is to blame for resets nothing, but leaves the schema without output.
  const defaults = inputsOf(config);
  return mapTable(values, (value, name) => {
    const alone = attempt(config, tableOf(new Map([...Object.entries(defaults), [name, value]])));
    return alone ? memberOf(alone, name) : value;
  });
}

/** The optional tables of which these layers hold only a part. */
function incompleteIn({ schema, defaults }: Config, values: Table): Path[] {
  return issuesOf(schema as StandardSchema, values).flatMap(({ path }) => {
    const parent = path.slice(0, -1);
    const isLacking =
      valueAt(values, path) === undefined && valueAt(defaults, parent) === undefined;
    return isLacking && parent.every((name) => typeof name === 'string') ? [parent] : [];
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
