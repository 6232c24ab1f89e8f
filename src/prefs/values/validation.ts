// Keeping wrong values out of edits, and finding those that are in the file.
import type { Editor } from '../../document/editor.js';
import { invalidValue } from '../../model/intake.js';
import { showPath, startsWith, type Path } from '../../model/path.js';
import { placed } from '../../model/position.js';
import type { Problem } from '../../model/problem.js';
import type { Value } from '../../model/value.js';
import type { Config } from '../config.js';
import { storedIn } from '../reserved-key.js';
import type { Issue } from './schema.js';
import { SchemaCheck } from './schema-check.js';
import { typeFaults, type Fault } from './type-check.js';
import type { View } from './view.js';

/** What was wrong with the values of `editor`, at the time that it was validated. */
export interface Validation {
  readonly editor: Editor;
  readonly faults: readonly Fault[];
  readonly check?: SchemaCheck;
}

export function validate(config: Config, editor: Editor, { stack }: View): Validation {
  const { values } = storedIn(editor, config.reserved);
  if (!stack.schema) return { editor, faults: faultsOf(config, [], values) };
  const check = new SchemaCheck(stack.schema, stack.context, values, config.declaration);
  return { editor, faults: check.faults, check };
}

/** Whether `value` has a type that may stand at `path`. */
export function hasType(config: Config, path: Path, value: Value): boolean {
  return faultsOf(config, path, value).length === 0;
}

export function assertType(config: Config, path: Path, value: Value): void {
  const [fault] = faultsOf(config, path, value);
  if (fault) throw invalidValue(fault.at, fault.reason);
}

/** Throws `INVALID_VALUE` if `editor` has an issue that the validation `before` did not find. */
export function assertNoNewIssue(
  config: Config,
  editor: Editor,
  view: View,
  before?: Validation,
): void {
  const { schema, context } = view.stack;
  if (!schema) return;
  const check = before?.check ?? new SchemaCheck(schema, context, {}, config.declaration);
  const find = (): Issue | undefined =>
    check.broughtIn(view.inContext(editor), storedIn(editor, config.reserved).values);
  try {
    // A value that has moved may take another type, which only reading it back shows.
    editor.commit();
  } catch (error) {
    // A value that the schema refuses may also read back coerced; the schema's reason is better.
    if (!find()) throw error;
  }
  const issue = find();
  if (issue) throw invalidValue(issue.path, issue.message);
}

export function problemOf(
  config: Config,
  editor: Editor,
  { path, at, reason, isKept }: Fault,
): Problem {
  // A key that is missing belongs in the nearest table that is there.
  const depth = at.findLastIndex((_, index) => editor.shapeAt(at.slice(0, index + 1)));
  const location = depth < 0 ? undefined : editor.locate(at.slice(0, depth + 1));
  const file = config.backend.path;
  const fault = at.length > 0 ? `${showPath(at)}: ${reason}` : reason;
  const message = isKept
    ? fault
    : `${fault}; the ${config.layers ? 'layer below' : 'default'} counts until it is fixed`;
  return Object.freeze({
    code: 'INVALID_VALUE',
    message: location ? placed(location, message) : `${file}: ${message}`,
    file,
    ...location,
    ...(path.length > 0 && { path: Object.freeze([...path]) }),
  });
}

function faultsOf({ checkTypes, defaults }: Config, path: Path, value: Value): Fault[] {
  return checkTypes ? typeFaults(defaults, path, value) : [];
}

/** The stored keys that the declaration marks as deprecated. Of a table, only the table. */
export function deprecatedIn(config: Config, editor: Editor): Problem[] {
  const marked = config.declaration
    ? config.fields(true).filter(({ deprecated }) => deprecated)
    : [];
  return marked.flatMap(({ path, description }) => {
    const isInside = marked.some(
      (other) => other.path.length < path.length && startsWith(path, other.path),
    );
    const location = isInside || !editor.shapeAt(path) ? undefined : editor.locate(path);
    if (!location) return [];
    const message = placed(
      location,
      `${showPath(path)} is deprecated: ${description ?? 'remove it'}`,
    );
    return Object.freeze({ code: 'DEPRECATED', message, ...location, path });
  });
}
