// TOML's rules on which table a key or a header may add to.
import { firstEntry } from '../../document/tree/nodes.js';
import type { Entry, Node, TableNode } from '../../document/tree/syntax.js';
import type { Tree } from '../../document/tree/tree.js';

export class Tables {
  /** Tables that dotted keys made. No header may open one. */
  readonly #dotted = new Set<Node>();

  constructor(private readonly tree: Tree) {}

  /** The table that a part of a dotted key leads into. */
  enterDotted(parent: TableNode, name: string, entry: Entry): TableNode {
    const node = parent.members.get(name) ?? this.#add(parent, name, undefined);
    if (node.kind !== 'table' || node.entry) this.failRepeated(name, node, entry);
    this.#dotted.add(node);
    return node;
  }

  /** The table that a part of a header leads into: of an array of tables, the last. */
  enterHeader(parent: TableNode, name: string, entry: Entry): TableNode {
    const node = parent.members.get(name) ?? this.#add(parent, name, undefined);
    const table = node.kind === 'array' && !node.entry ? node.items.at(-1) : node;
    if (table?.kind === 'table' && (!table.entry || table.entry.form === 'header')) return table;
    return this.failRepeated(name, node, entry);
  }

  /** The table of `[name]`. */
  open(parent: TableNode, name: string, header: Entry): TableNode {
    const node = parent.members.get(name);
    if (!node) return this.#add(parent, name, header);
    if (node.kind !== 'table' || node.entry || this.#dotted.has(node)) {
      this.failRepeated(name, node, header);
    }
    node.entry = header;
    return node;
  }

  /** The table of `[[name]]`. */
  append(parent: TableNode, name: string, header: Entry): TableNode {
    const node = parent.members.get(name) ?? this.tree.array(undefined);
    if (node.kind !== 'array' || node.entry) this.failRepeated(name, node, header);
    const table = this.tree.table(header);
    node.items.push(table);
    parent.members.set(name, node);
    return table;
  }

  failRepeated(name: string, earlier: Node, entry: Entry): never {
    const first = String(this.tree.lineOf((firstEntry(earlier) ?? entry).start));
    const second = String(this.tree.lineOf(entry.start));
    const cure =
      earlier.kind === 'leaf' ? 'remove or rename one' : 'keep its keys together in one place';
    return this.tree.fail(
      entry.keyStart,
      `${JSON.stringify(name)} is given twice, on line ${first} and on line ${second}: ${cure}`,
    );
  }

  #add(parent: TableNode, name: string, header: Entry | undefined): TableNode {
    const table = this.tree.table(header);
    parent.members.set(name, table);
    return table;
  }
}
