// Which stored values a schema refuses, and which issues a change brings in.
import { equal } from '../../model/equal.js';
import { fingerprint } from '../../model/likeness.js';
import { Mask, Merger } from '../../model/merge.js';
import { childOf, pathId, startsWith, valueAt, type Path } from '../../model/path.js';
import { isArray, isScalar, isTable, type Table, type Value } from '../../model/value.js';
import type { Declaration, StandardSchema } from '../config.js';
import { idOf, issuesOf, type Issue } from './schema.js';
import type { Fault } from './type-check.js';

/** Each second chance costs a validation, so a file with more faults than this gets none. */
const MOST_RETRIALS = 16;

export class SchemaCheck {
  readonly faults: readonly Fault[];
  /** The issues that falling back did not remove, each with the value that it is about. */
  readonly #standing: ReadonlyMap<string, Value | undefined>;

  /** Lets refused values fall back, until that leaves no issue that another could remove. */
  constructor(
    private readonly schema: StandardSchema,
    private readonly defaults: Table,
    private readonly stored: Table,
    private readonly declaration?: Declaration,
  ) {
    const refused = new Map<string, Fault>();
    const mustBeWhole = (path: Path): boolean =>
      valueAt(defaults, path) === undefined || declaration?.isUnion?.(path) === true;
    let issues: Issue[];
    for (;;) {
      issues = this.#issues(stored, refused.values());
      const count = refused.size;
      for (const fault of culprits(stored, issues, refused)) refused.set(pathId(fault.path), fault);
      // Declared settings are read as the schema's output, so nothing may keep it from giving one.
      if (declaration && refused.size === count) {
        for (const fault of leftovers(stored, mustBeWhole, issues, refused))
          refused.set(pathId(fault.path), fault);
      }
      if (refused.size === count) break;
    }
    if (refused.size > 1 && refused.size <= MOST_RETRIALS) {
      issues = this.#reinstate(stored, refused, issues);
    }
    const shown = this.#merged(stored, refused.values());
    this.#standing = new Map(issues.map((issue) => [idOf(issue), subjectOf(shown, issue)]));
    const others = issues.filter(({ path }) => !isWithin(path, refused));
    this.faults = [
      ...refused.values(),
      ...others.map(({ path, message }) => ({ path, at: path, reason: message, isKept: true })),
    ];
  }

  /**
   * An issue that a change has brought in since this check was made.
   * @param shown What is read now, with the values that were refused still left out.
   */
  broughtIn(shown: Table, stored: Table): Issue | undefined {
    const isNew = (issue: Issue): boolean =>
      !this.#standing.has(idOf(issue)) ||
      !equal(this.#standing.get(idOf(issue)), subjectOf(shown, issue));
    const issue = issuesOf(this.schema, shown).find(isNew) ?? this.#addedToRefused(stored);
    // The change may be what makes a refused value right.
    return issue && this.#issues(stored, []).length > 0 ? issue : undefined;
  }

  /** A new issue inside a refused array that was edited. Its old ones may have moved. */
  #addedToRefused(stored: Table): Issue | undefined {
    const edited = this.faults.filter(({ path }) => {
      const value = valueAt(stored, path);
      return isArray(value) && !equal(value, valueAt(this.stored, path));
    });
    if (edited.length === 0) return undefined;
    const known = this.#issues(this.stored, []).map((issue) => unplacedIdOf(this.stored, issue));
    return this.#issues(stored, []).find((issue) => {
      if (!edited.some(({ path }) => startsWith(issue.path, path))) return false;
      const index = known.indexOf(unplacedIdOf(stored, issue));
      if (index >= 0) known.splice(index, 1);
      return index < 0;
    });
  }

  /** Takes back values that were refused only beside a bad one. Gives the issues that then remain. */
  #reinstate(stored: Table, refused: Map<string, Fault>, standing: Issue[]): Issue[] {
    let remaining = standing;
    for (const [id, fault] of [...refused]) {
      const known = new Set(remaining.map(idOf));
      const others = [...refused.values()].filter((other) => other !== fault);
      const issues = this.#issues(stored, others);
      const alone = new Map([[id, fault]]);
      if (issues.some((issue) => !known.has(idOf(issue)) || isWithin(issue.path, alone))) continue;
      if (isWithin(fault.path.slice(0, -1), refused)) continue;
      refused.delete(id);
      remaining = issues;
    }
    return remaining;
  }

  #issues(stored: Table, refused: Iterable<Fault>): Issue[] {
    return issuesOf(this.schema, this.#merged(stored, refused));
  }

  #merged(stored: Table, refused: Iterable<Fault>): Table {
    const mask = new Mask();
    for (const { path } of refused) mask.add(path, valueAt(stored, path) as Value);
    return new Merger(this.declaration?.standsAlone).merge(this.defaults, stored, mask) as Table;
  }
}

/** The stored values to blame. A table is spared while one of its keys may be the cause. */
function culprits(stored: Table, issues: Issue[], refused: ReadonlyMap<string, Fault>): Fault[] {
  const faults = new Map<string, Fault>();
  const parents = new Set<string>();
  for (const { path: at, message } of issues) {
    const path = storedKeyOf(stored, at);
    if (!path || isWithin(path, refused) || faults.has(pathId(path))) continue;
    faults.set(pathId(path), { path, at, reason: message });
    for (let depth = 1; depth < path.length; depth++) parents.add(pathId(path.slice(0, depth)));
  }
  return [...faults].filter(([id]) => !parents.has(id)).map(([, fault]) => fault);
}

/** Unknown keys at the top level, and tables that lack a required member which no default supplies. */
function leftovers(
  stored: Table,
  mustBeWhole: (path: Path) => boolean,
  issues: Issue[],
  refused: ReadonlyMap<string, Fault>,
): Fault[] {
  const faults = issues.flatMap(({ path: at, message, unknown }): Fault[] => {
    if (unknown)
      return unknown.map((name) => ({ path: [name], at: [name], reason: 'unknown key' }));
    const path = at.slice(0, -1).map(String);
    while (path.length > 0 && (!isTable(valueAt(stored, path)) || isWithin(path, refused)))
      path.pop();
    return mustBeWhole(path) ? [{ path, at, reason: message }] : [];
  });
  return faults.filter(({ path }) => valueAt(stored, path) !== undefined);
}

/** The stored key that `path` is, or is a part of: an array stands or falls as a whole. */
function storedKeyOf(stored: Table, path: Path): Path | undefined {
  let value: Value | undefined = stored;
  for (const [depth, segment] of path.entries()) {
    value = childOf(value, segment);
    if (value === undefined) return undefined;
    if (!isTable(value)) return path.slice(0, depth + 1).map(String);
  }
  return path.length > 0 ? path.map(String) : undefined;
}

function isWithin(path: Path, refused: ReadonlyMap<string, Fault>): boolean {
  return path.some((_, depth) => refused.has(pathId(path.slice(0, depth + 1))));
}

/** The same for an issue whose element has moved to another index. */
function unplacedIdOf(stored: Table, { path, message }: Issue): string {
  const value = valueAt(stored, path);
  const names = path.filter((segment) => typeof segment === 'string');
  return fingerprint([names, message, isScalar(value) ? value : null]);
}

/** What makes an issue another one, though its words are the same. */
function subjectOf(shown: Table, { path }: Issue): Value | undefined {
  const value = valueAt(shown, path);
  return isTable(value) ? undefined : value;
}
