// From the keys of each table to nodes: repeats, arrays and types.
import type { ArrayNode, Node } from '../../document/tree/syntax.js';
import type { Tree } from '../../document/tree/tree.js';
import { childDefault } from '../../model/defaults.js';
import type { Path } from '../../model/path.js';
import { isArray, isScalar, isTable, type Value } from '../../model/value.js';
import { shadow } from '../scanning/repeats.js';
import type { Dialect } from './dialect.js';
import { Group, type Occurrence } from './group.js';
import { loneValue, singleValue } from './scalars.js';

/** Gives the open members of a table their nodes, once all lines are read. */
export function closeMembers(tree: Tree, dialect: Dialect, group: Group, path: Path): void {
  group.open?.forEach((member, name) => {
    const node =
      member instanceof Group
        ? groupNode(tree, dialect, member, [...path, name])
        : keyNode(tree, dialect, member, childDefault(group.defaults, name), path, name);
    group.node.members.set(name, node);
  });
}

function groupNode(tree: Tree, dialect: Dialect, group: Group, path: Path): Node {
  const { node: table, headers, discarded } = group;
  const { members } = table;
  closeMembers(tree, dialect, group, path);
  table.entry = headers[0];
  if (headers.length > 1) table.reopened = headers.slice(1);
  if (discarded.length > 0) table.shadowed = discarded.map((header) => tree.table(header));
  if (group.isSection || isTable(group.defaults) || !members.has('0')) return table;

  const items = [...members].flatMap((_, index) => members.get(String(index)) ?? []);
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
