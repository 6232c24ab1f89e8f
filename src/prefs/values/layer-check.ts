// Which values of a layer do not count.
import { Merger } from '../../model/merge.js';
import { patched } from '../../model/patch.js';
import { leavesOf, valueAt } from '../../model/path.js';
import type { Table } from '../../model/value.js';
import type { Config } from '../config.js';
import { idOf, issuesOf, type Issue } from './schema.js';
import { SchemaCheck } from './schema-check.js';
import { typeFaults, type Fault } from './type-check.js';

/** What decides whether a value counts. */
export type Checks = Pick<Config, 'schema' | 'declaration' | 'checkTypes' | 'defaults'>;

/** The values that are wrong in themselves. A stronger layer may still supply what they lack. */
export function ownFaults(checks: Checks, below: Table, values: Table): Fault[] {
  return faultsOf(checks, below, values).filter(
    ({ isKept, at }) => !isKept && valueAt(values, at) !== undefined,
  );
}

/** Also those that do not go with the `others`, though the schema blames no key of theirs. */
export function faultsAmong(checks: Checks, others: Table, values: Table): Fault[] {
  const { schema, declaration } = checks;
  const all = faultsOf(checks, others, values);
  const faults = all.filter(({ isKept }) => !isKept);
  if (!schema || faults.length === all.length) return faults;
  const known = new Set(issuesOf(schema, others).map(idOf));
  const newIssue = (part: Table): Issue | undefined =>
    issuesOf(schema, new Merger(declaration?.standsAlone).merge(others, part) as Table).find(
      (issue) => !known.has(idOf(issue)),
    );
  const rest = without(values, faults);
  const issue = newIssue(rest);
  if (!issue) return faults;
  const suspects = leavesOf(rest, []).map((path) => ({ path, at: path, reason: issue.message }));
  const culprit = suspects.find((suspect) => !newIssue(without(rest, [suspect])));
  return [...faults, ...(culprit ? [culprit] : suspects)];
}

export function without(values: Table, faults: readonly Fault[]): Table {
  return patched(
    values,
    faults.map(({ path }) => ({ path, value: undefined })),
  );
}

function faultsOf(checks: Checks, below: Table, values: Table): readonly Fault[] {
  const { schema, declaration, checkTypes, defaults } = checks;
  if (Object.keys(values).length === 0) return [];
  if (schema) return new SchemaCheck(schema, below, values, declaration).faults;
  return checkTypes ? typeFaults(defaults, [], values) : [];
}
