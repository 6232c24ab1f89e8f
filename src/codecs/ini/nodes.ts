// From the keys of each table to nodes: repeats, arrays and types.
import type { ArrayNode, Node } from '../../document/tree/syntax.js';
import type { Tree } from '../../document/tree/tree.js';
import { childDefault } from '../../model/defaults.js';
import type { Path } from '../../model/path.js';
import { EMPTY_TABLE, isArray, isScalar, isTable, type Value } from '../../model/value.js';
import { shadow } from '../scanning/repeats.js';
import type { Dialect } from './dialect.js';
import { Group, type Occurrence } from './group.js';
import { firstElement, loneValue, singleValue } from './scalars.js';

export class Nodes {
  constructor(
    private readonly tree: Tree,
    private readonly dialect: Dialect,
  ) {}

  /** Gives the open members of a table their nodes, once all lines are read. */
  close(group: Group, path: Path): void {
    group.open?.forEach((member, name) => {
      const at = [...path, name];
      const node =
        member instanceof Group
          ? this.#group(member, at)
          : this.#key(member, childDefault(group.defaults, name), at);
      group.node.members.set(name, node);
    });
  }

  #group(group: Group, path: Path): Node {
    const { node: table, headers, discarded } = group;
    const { members } = table;
    this.close(group, path);
    table.entry = headers[0];
    if (headers.length > 1) table.reopened = headers.slice(1);
    if (discarded.length > 0) table.shadowed = discarded.map((header) => this.tree.table(header));
    if (this.#isPlaceholder(group, path)) return this.tree.leaf(table.entry, EMPTY_TABLE);
    if (group.isSection || isTable(group.defaults) || !members.has('0')) return table;

    const items = [...members].flatMap((_, index) => members.get(String(index)) ?? []);
    return items.length === members.size
      ? { kind: 'array', entry: undefined, items, numbered: true }
      : table;
  }

  /**
   * Brackets cannot spell an empty table, so a header such as `[a "b"]` stands for it. PHP would
   * not find `a[b]` keys below that header. As a leaf, the table is written anew with its first key.
   */
  #isPlaceholder({ node, headers, discarded }: Group, path: Path): boolean {
    const { keyNesting, sectionNesting } = this.dialect;
    if (keyNesting !== 'brackets' || sectionNesting !== 'none' || path.length < 2) return false;
    return node.members.size === 0 && headers.length === 1 && discarded.length === 0;
  }

  #key(all: readonly Occurrence[], fallback: Value | undefined, path: Path): Node {
    const { tree, dialect } = this;
    const takesLast = dialect.duplicates !== 'collect' || (isScalar(fallback) && fallback !== null);
    const from = takesLast ? all.findLastIndex(({ assignment }) => assignment.suffix !== '[]') : 0;
    if (from <= 0) return this.#counting(all, fallback);
    const node = this.#counting(all.slice(from), fallback);
    const losers = all.slice(0, from).map(({ entry }) => tree.leaf(entry, null));
    // Where the options say that the last one counts, a repeat is no problem.
    if (dialect.duplicates !== 'collect' || !node.entry) node.shadowed = losers;
    else for (const loser of losers) shadow(tree, node, loser, path);
    return node;
  }

  /** The node of those occurrences of a key that count. */
  #counting(all: readonly Occurrence[], fallback: Value | undefined): Node {
    const { tree, dialect } = this;
    const { assignment, entry } = all[0] as Occurrence;
    if (all.length === 1 && assignment.suffix !== '[]')
      return tree.leaf(entry, loneValue(assignment, fallback, dialect));
    if (dialect.values !== 'list' || isArray(fallback)) return this.#array(all, fallback);

    // Each line may hold several elements, so none is an element's own.
    const pieces = all.flatMap((each) => loneValue(each.assignment, undefined, dialect));
    return {
      ...tree.leaf(entry, Object.freeze(pieces)),
      reopened: all.slice(1).map((each) => each.entry),
    };
  }

  #array(all: readonly Occurrence[], fallback: Value | undefined): ArrayNode {
    const { tree, dialect } = this;
    const array = tree.array(undefined);
    const element = firstElement(fallback);
    for (const { assignment, entry } of all) {
      const onlyCreates =
        assignment.suffix === '[]' && assignment.text === '' && !assignment.quoted;
      if (!onlyCreates) {
        entry.depth++;
        array.items.push(tree.leaf(entry, singleValue(assignment, element, dialect)));
      } else if (array.entry) (array.reopened ??= []).push(entry);
      else array.entry = entry;
    }
    return array;
  }
}
