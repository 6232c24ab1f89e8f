// What repeated names mean, and the plurals that entities declare.
import type { Entry, Label, Node, TableNode } from '../../document/tree/syntax.js';
import type { Tree } from '../../document/tree/tree.js';
import { tableOf, type Table } from '../../model/value.js';
import { shadow } from '../scanning/repeats.js';
import { spellPlural } from './spelling.js';

export class Members {
  readonly #plurals = new Map<string, string>();

  constructor(private readonly tree: Tree) {}

  get metadata(): Table {
    return tableOf([['plurals', tableOf([...this.#plurals])]]);
  }

  /** The table of an entity, which it shares with earlier ones of its name. */
  entity(parent: TableNode, name: string, entry: Entry): TableNode {
    const earlier = parent.members.get(name);
    if (!earlier) {
      const table = this.tree.table(entry);
      table.label = { start: entry.keyEnd, end: entry.keyEnd, text: '' };
      parent.members.set(name, table);
      return table;
    }
    if (earlier.kind !== 'table') return this.#failShared(name, earlier, entry);
    (earlier.reopened ??= []).push(entry);
    return earlier;
  }

  /** Of repeated entities, the first that has a plural gives it. */
  plural(table: TableNode, path: readonly string[], name: string, at: Omit<Label, 'text'>): void {
    if (table.label?.text) return;
    table.label = { ...at, text: spellPlural(name) };
    this.#plurals.set(path.join('/'), name);
  }

  /** Within one entity the last field of a name counts, but among repeated entities the first's. */
  field(parent: TableNode, above: readonly string[], name: string, node: Node): void {
    const earlier = parent.members.get(name);
    if (!earlier) {
      parent.members.set(name, node);
      return;
    }
    if (earlier.kind === 'table') this.#failShared(name, earlier, entryOf(node));
    const isSibling = entryOf(earlier).block.owner === entryOf(node).block.owner;
    const [winner, loser] = isSibling ? [node, earlier] : [earlier, node];
    shadow(this.tree, winner, loser, [...above, name]);
    parent.members.set(name, winner);
  }

  #failShared(name: string, earlier: Node, { start }: Entry): never {
    return this.tree.fail(
      start,
      `a field and an entity cannot both be called ${name}: rename this one, or the one on line ${this.#lineOf(earlier)}`,
    );
  }

  #lineOf(node: Node): string {
    return String(this.tree.lineOf(entryOf(node).start));
  }
}

/** cola implies no nodes: each has its entry. */
function entryOf({ entry }: Node): Entry {
  return entry as Entry;
}
