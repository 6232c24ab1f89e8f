// An edit has to leave skipped text as it is, and to hold once a person has fixed that text.
import { diff, type Difference } from '../../model/diff.js';
import { equal } from '../../model/equal.js';
import { pathId, valueAt, type Path } from '../../model/path.js';
import type { Problem } from '../../model/problem.js';
import { isTable, type Table, type Value } from '../../model/value.js';
import type { Draft } from '../draft.js';
import type { Format } from '../format.js';
import { readRevision, type Revision } from '../revision.js';
import { lineEnd } from '../tree/lines.js';
import { nodeAt } from '../tree/nodes.js';
import type { Node, Skipped } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';
import { refusal } from './refusal.js';
import { mentions, textOf } from './text.js';

/** Throws a `ParseError` unless `after`, which `draft` made of `before`, is safe to keep. */
export function assertHolds(before: Tree, draft: Draft, after: Revision, format: Format): void {
  if (after.tree.tolerated > before.tolerated) {
    const problem = before.problems.find(({ code }) => code === 'PARSE' || code === 'SHADOWED');
    throw refusal({ problem: problem as Problem });
  }
  const changes = [...diff(draft.initial, after.values)];
  for (const [old, now] of counterparts(before, draft, after.tree)) {
    const text = textOf(after.tree, now);
    const isUpset =
      (isRepeated(after.tree, now) && !isRepeated(before, old) && now.header === undefined) ||
      (!format.codec.untyped && parentsSpelt(after.tree, now) > parentsSpelt(before, old)) ||
      (!format.codec.untyped && changes.some((change) => mayBeItsKey(text, now, change))) ||
      (now.isOpen === true && changes.some((change) => mayClash(text, change))) ||
      (now.header !== undefined && !holdsUnder(now, before, old, after, changes, format));
    if (isUpset) throw refusal(old);
  }
}

/** Each piece of skipped text that is still there, with what it was. Only a removed table takes any along. */
function counterparts(before: Tree, draft: Draft, after: Tree): [Skipped, Skipped][] {
  const waiting = new Map<string, Skipped[]>();
  for (const old of before.skipped) {
    const text = textOf(before, old);
    if (!waiting.get(text)?.push(old)) waiting.set(text, [old]);
  }
  const drafts = draftsByOrigin(draft, new Map());
  const stays = ({ table }: Skipped): boolean => !table || keepsTable(before, drafts, table);
  // Of equal texts, those in a table that stays are matched first.
  for (const olds of waiting.values()) olds.sort((a, b) => Number(stays(b)) - Number(stays(a)));
  const pairs = after.skipped.map((now): [Skipped, Skipped] => {
    const old = waiting.get(textOf(after, now))?.shift();
    if (!old) throw refusal(before.skipped.findLast(({ start }) => start <= now.end) ?? now);
    return [old, now];
  });
  const lost = [...waiting.values()].flat().find(stays);
  if (lost) throw refusal(lost);
  return pairs;
}

function draftsByOrigin(draft: Draft, found: Map<Node, Draft>): Map<Node, Draft> {
  if (draft.origin) found.set(draft.origin, draft);
  if (draft.isOpen) for (const [, child] of draft.children()) draftsByOrigin(child, found);
  return found;
}

/** Whether the table that was at `path` is still a table, be it there or elsewhere. */
function keepsTable({ root }: Tree, drafts: ReadonlyMap<Node, Draft>, path: Path): boolean {
  for (let depth = path.length; depth >= 0; depth--) {
    const node = nodeAt(root, path.slice(0, depth));
    const draft = node && drafts.get(node);
    if (draft) return depth === path.length ? draft.isTable : !draft.isOpen && !draft.changed;
  }
  return false;
}

/** Whether a sound entry has the key of the broken one. */
function isRepeated({ root }: Tree, { path }: Skipped): boolean {
  return path !== undefined && nodeAt(root, path) !== undefined;
}

/** How many tables that a broken dotted key leads through have an entry of their own, and so exclude it. */
function parentsSpelt({ root }: Tree, { table = [], key = [], header }: Skipped): number {
  const parents = key.slice(1).map((_, index) => [...table, ...key.slice(0, index + 1)]);
  return header === undefined ? parents.filter((path) => nodeAt(root, path)?.entry).length : 0;
}

/** The key of a broken entry is a guess, so a new one beside it must not look like it at all. */
function mayBeItsKey(
  text: string,
  { table, header }: Skipped,
  { path, previous }: Difference,
): boolean {
  const isBeside = table !== undefined && pathId(table) === pathId(path.slice(0, -1));
  if (!isBeside || previous !== undefined || header !== undefined) return false;
  return mentions(/^["'`]?[^\s"'`=:.]*/.exec(text)?.[0] ?? '', String(path.at(-1)));
}

/** A key that comes or goes may be among the entries that the text hides. */
function mayClash(text: string, { path, previous, value }: Difference): boolean {
  return (previous === undefined || value === undefined) && mentions(text, String(path.at(-1)));
}

/** Tries the changes near a broken header on the text as it will be with that header fixed. */
function holdsUnder(
  now: Skipped,
  before: Tree,
  old: Skipped,
  after: Revision,
  changes: readonly Difference[],
  format: Format,
): boolean {
  const near = changes.filter(({ path }) => path[0] === now.path?.[0]);
  if (near.length === 0) return true;
  const fixed = withHeaderFixed(after.tree, now, format);
  return (
    errorsIn(fixed.tree) <= errorsIn(withHeaderFixed(before, old, format).tree) &&
    near.every(({ path, value }) => holds(fixed.values, path, value))
  );
}

export function withHeaderFixed({ text }: Tree, skipped: Skipped, format: Format): Revision {
  const { start, header = '' } = skipped;
  return readRevision(text.slice(0, start) + header + text.slice(lineEnd(text, start)), format);
}

function errorsIn({ skipped, tolerated }: Tree): number {
  return skipped.length + tolerated;
}

/** A new table may gain the keys of the fixed section. */
function holds(values: Table, path: Path, wanted: Value | undefined): boolean {
  const found = valueAt(values, path);
  if (!isTable(wanted) || !isTable(found)) return equal(found, wanted);
  return Object.entries(wanted).every(([name, member]) => holds(values, [...path, name], member));
}
