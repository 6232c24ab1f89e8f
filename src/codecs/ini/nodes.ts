// From the keys of each table to nodes: repeats, arrays and types.
import type { ArrayNode, Entry, Node, TableNode } from '../../document/tree/syntax.js';
import type { Tree } from '../../document/tree/tree.js';
import { childDefault } from '../../model/defaults.js';
import type { Path } from '../../model/path.js';
import { isArray, isScalar, isTable, type Value } from '../../model/value.js';
import { shadow } from '../scanning/repeats.js';
import type { Dialect } from './dialect.js';
import type { Assignment } from './statements.js';
import { loneValue, singleValue } from './types.js';

export interface Occurrence {
  readonly assignment: Assignment;
  readonly entry: Entry;
}

/** A table while it is being read. */
export class Group {
  readonly members = new Map<string, Group | Occurrence[]>();
  readonly headers: Entry[] = [];
  /** Headers whose keys a later one has discarded. */
  readonly discarded: Entry[] = [];
  /** A header names it, and not only nested keys. */
  isSection = false;

  /** The table at `path`, made if need be. Nothing if a value is in the way. */
  enter(path: readonly string[], byHeader: boolean, depth = 0): Group | undefined {
    const name = path[depth];
    if (name === undefined) return this;
    const group = this.members.get(name) ?? new Group();
    if (!(group instanceof Group)) return undefined;
    this.members.set(name, group);
    group.isSection ||= byHeader;
    return group.enter(path, byHeader, depth + 1);
  }

  startAfresh(): void {
    for (const [name, member] of this.members) {
      if (!(member instanceof Group && member.isSection)) this.members.delete(name);
    }
    for (const header of this.headers.splice(0)) this.discarded.push(header);
  }
}

export function fillTable(
  tree: Tree,
  dialect: Dialect,
  table: TableNode,
  group: Group,
  path: Path,
  defaults: Value | undefined,
): void {
  group.members.forEach((member, name) => {
    const fallback = childDefault(defaults, name);
    const node =
      member instanceof Group
        ? groupNode(tree, dialect, member, [...path, name], fallback)
        : keyNode(tree, dialect, member, fallback, path, name);
    table.members.set(name, node);
  });
}

function groupNode(
  tree: Tree,
  dialect: Dialect,
  group: Group,
  path: Path,
  fallback: Value | undefined,
): Node {
  const {
    headers: [first, ...reopened],
    discarded,
    members,
  } = group;
  const table = tree.table(first);
  fillTable(tree, dialect, table, group, path, fallback);
  if (reopened.length > 0) table.reopened = reopened;
  if (discarded.length > 0) table.shadowed = discarded.map((header) => tree.table(header));
  if (group.isSection || isTable(fallback) || !members.has('0')) return table;

  const items = [...members].flatMap((_, index) => table.members.get(String(index)) ?? []);
  return items.length === members.size
    ? { kind: 'array', entry: undefined, items, numbered: true }
    : table;
}

function keyNode(
  tree: Tree,
  dialect: Dialect,
  all: readonly Occurrence[],
  fallback: Value | undefined,
  table: Path,
  name: string,
): Node {
  const takesLast = dialect.duplicates !== 'collect' || (isScalar(fallback) && fallback !== null);
  const from =
    takesLast && all.length > 1
      ? all.findLastIndex(({ assignment }) => assignment.suffix !== '[]')
      : 0;
  const node = countingNode(tree, dialect, from > 0 ? all.slice(from) : all, fallback);
  if (from <= 0) return node;
  const losers = all.slice(0, from).map(({ entry }) => tree.leaf(entry, null));
  // Where the options say that the last one counts, a repeat is no problem.
  if (dialect.duplicates !== 'collect' || !node.entry) node.shadowed = losers;
  else for (const loser of losers) shadow(tree, node, loser, [...table, name]);
  return node;
}

function countingNode(
  tree: Tree,
  dialect: Dialect,
  all: readonly Occurrence[],
  fallback: Value | undefined,
): Node {
  const { assignment, entry } = all[0] as Occurrence;
  if (all.length === 1 && assignment.suffix !== '[]')
    return tree.leaf(entry, loneValue(assignment, fallback, dialect));
  if (dialect.values !== 'list' || isArray(fallback))
    return arrayNode(tree, dialect, all, fallback);

  // Each line may hold several elements, so none is an element's own.
  const pieces = all.flatMap((each) => loneValue(each.assignment, undefined, dialect));
  return {
    ...tree.leaf(entry, Object.freeze(pieces)),
    reopened: all.slice(1).map((each) => each.entry),
  };
}

function arrayNode(
  tree: Tree,
  dialect: Dialect,
  all: readonly Occurrence[],
  fallback: Value | undefined,
): ArrayNode {
  const array = tree.array(undefined);
  const element = isArray(fallback) ? fallback[0] : undefined;
  for (const { assignment, entry } of all) {
    const onlyCreates = assignment.suffix === '[]' && assignment.text === '' && !assignment.quoted;
    if (!onlyCreates) {
      entry.depth++;
      array.items.push(tree.leaf(entry, singleValue(assignment, element, dialect)));
    } else if (array.entry) (array.reopened ??= []).push(entry);
    else array.entry = entry;
  }
  return array;
}
