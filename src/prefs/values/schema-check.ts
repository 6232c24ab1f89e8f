// Which stored values a schema refuses, and which issues a change brings in.
import { equal } from '../../model/equal.js';
import { Mask, Merger } from '../../model/merge.js';
import { childOf, pathId, valueAt, type Path } from '../../model/path.js';
import { isTable, type Table, type Value } from '../../model/value.js';
import { issuesOf, type Issue, type StandardSchema } from './schema.js';
import type { Fault } from './type-check.js';

/** Each second chance costs a validation, so a file with more faults than this gets none. */
const MOST_RETRIALS = 16;

export class SchemaCheck {
  /** The issues that falling back did not remove, each with the value that it is about. */
  #standing = new Map<string, Value | undefined>();

  constructor(
    private readonly schema: StandardSchema,
    private readonly defaults: Table,
  ) {}

  /** Lets refused values fall back, until that leaves no issue that another could remove. */
  faultsIn(stored: Table): Fault[] {
    const refused = new Map<string, Fault>();
    let issues: Issue[];
    for (;;) {
      issues = this.#issues(stored, refused.values());
      const count = refused.size;
      for (const fault of culprits(stored, issues, refused)) refused.set(pathId(fault.path), fault);
      if (refused.size === count) break;
    }
    if (refused.size > 1 && refused.size <= MOST_RETRIALS) {
      issues = this.#acquit(stored, refused, issues);
    }
    const shown = this.#merged(stored, refused.values());
    this.#standing = new Map(issues.map((issue) => [idOf(issue), subjectOf(shown, issue)]));
    const others = issues.filter(({ path }) => !isWithin(path, refused));
    return [
      ...refused.values(),
      ...others.map(({ path, message }) => ({ path, at: path, reason: message, isKept: true })),
    ];
  }

  /**
   * An issue that `faultsIn` did not leave standing.
   * @param shown What is read now, with the values that were refused still left out.
   */
  broughtIn(shown: Table, stored: Table): Issue | undefined {
    const isNew = (issue: Issue): boolean =>
      !this.#standing.has(idOf(issue)) ||
      !equal(this.#standing.get(idOf(issue)), subjectOf(shown, issue));
    const issue = issuesOf(this.schema, shown).find(isNew);
    // The change may be what makes a refused value right.
    return issue && this.#issues(stored, []).length > 0 ? issue : undefined;
  }

  /** Takes back values that were refused only beside a bad one. Gives the issues that then remain. */
  #acquit(stored: Table, refused: Map<string, Fault>, standing: Issue[]): Issue[] {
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
    return new Merger().merge(this.defaults, stored, mask) as Table;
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

function idOf({ path, message }: Issue): string {
  return pathId(path) + message;
}

/** What makes an issue another one, though its words are the same. */
function subjectOf(shown: Table, { path }: Issue): Value | undefined {
  const value = valueAt(shown, path);
  return isTable(value) ? undefined : value;
}
