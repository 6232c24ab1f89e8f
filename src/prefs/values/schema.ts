// Asking a schema of any library what is wrong with a table.
import { childDefault } from '../../model/defaults.js';
import { messageOf } from '../../model/errors.js';
import { handOut } from '../../model/handout.js';
import { invalidOption } from '../../model/options.js';
import { pathId, showPath, startsWith, type Path } from '../../model/path.js';
import { isArray, isTable, tableOf, type Table, type Value } from '../../model/value.js';
import type { StandardSchema } from '../config.js';

interface Reported {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
  /** Zod blames a table for the keys that it does not know, and lists them here. */
  readonly keys?: unknown;
}

export interface Issue {
  readonly path: Path;
  readonly message: string;
  /** For an issue of the top level: the names there that the schema does not know. */
  readonly unknown?: readonly string[];
}

export function idOf({ path, message }: Issue): string {
  return pathId(path) + message;
}

export function issuesOf(schema: StandardSchema, table: Table): Issue[] {
  return validated(schema, table).issues;
}

/** The schema's output, which counts only if there are no issues. */
export function validated(
  schema: StandardSchema,
  table: Table,
  option = 'schema',
): { value?: unknown; issues: Issue[] } {
  let result: {
    readonly value?: unknown;
    readonly issues?: readonly Reported[];
    readonly then?: unknown;
  };
  try {
    result = schema['~standard'].validate(handOut(table));
  } catch (error) {
    // A rule that trips over a value in the file must not keep the application from starting.
    return { issues: [{ path: [], message: `the schema threw: ${messageOf(error)}` }] };
  }
  if (typeof result.then === 'function') {
    Promise.resolve(result).catch(() => undefined);
    throw invalidOption(
      option,
      'it gave a promise, but values are checked at once: take out any rule that is asynchronous or throws',
    );
  }
  return { value: result.value, issues: result.issues ? issuesIn(result.issues) : [] };
}

function issuesIn(reported: readonly Reported[]): Issue[] {
  // By the standard, any list of issues is a refusal, even an empty one.
  if (reported.length === 0) return [{ path: [], message: 'the schema refuses these values' }];
  return Array.from(reported).flatMap(({ message, path: steps = [], keys }): Issue[] => {
    const path = Array.from(steps, (step) => {
      const key = typeof step === 'object' ? step.key : step;
      return typeof key === 'number' ? key : String(key);
    });
    if (!Array.isArray(keys)) return [{ path, message }];
    if (path.length === 0) return [{ path, message, unknown: keys.map(String) }];
    return keys.map((key) => ({ path: [...path, String(key)], message: 'unknown key' }));
  });
}

/** Tells whether the schema takes a value at a path of the defaults, all else being default. */
export function acceptance(
  schema: StandardSchema,
  defaults: Table,
): (path: Path, value: Value) => boolean {
  const put = (holder: Value | undefined, [segment, ...rest]: Path, value: Value): Value => {
    if (segment === undefined) return value;
    const child = put(childDefault(holder, segment), rest, value);
    if (isTable(holder)) return tableOf([...Object.entries(holder), [String(segment), child]]);
    return typeof segment === 'string' && !isArray(holder) ? tableOf([[segment, child]]) : [child];
  };
  return (path, value) => {
    const place = path.map((segment) => (typeof segment === 'number' ? 0 : segment));
    return !issuesOf(schema, put(defaults, path, value) as Table).some((issue) =>
      startsWith(issue.path, place),
    );
  };
}

export function assertValidDefaults(schema: StandardSchema, defaults: Table): void {
  const [issue] = issuesOf(schema, defaults);
  if (!issue) return;
  const place = issue.path.length > 0 ? ` at ${showPath(issue.path)}` : '';
  throw invalidOption('defaults', `the schema refuses them${place}: ${issue.message}`);
}
