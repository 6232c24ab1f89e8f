// TOML's rules on which table a key or a header may add to.
import { firstEntry } from '../../document/tree/nodes.js';
import type { Entry, Node, TableNode } from '../../document/tree/syntax.js';
import type { Tree } from '../../document/tree/tree.js';
import type { Path } from '../../model/path.js';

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
    if (node.kind !== 'table' || (node.entry && node.entry.form !== 'header')) {
      return this.replace(parent, name, this.tree.table(header), header);
    }
    if (node.entry || this.#dotted.has(node)) this.#repeat(name, node, header);
    if (node.entry) (node.reopened ??= []).push(header);
    else node.entry = header;
    return node;
  }

  /** The table of `[[name]]`. */
  append(parent: TableNode, name: string, header: Entry): TableNode {
    const node = parent.members.get(name) ?? this.tree.array(undefined);
    const table = this.tree.table(header);
    if (node.kind === 'array' && !node.entry) {
      node.items.push(table);
      parent.members.set(name, node);
    } else this.replace(parent, name, { ...this.tree.array(undefined), items: [table] }, header);
    return table;
  }

  /** Stands in for the element of a broken `[[a.b]]`, so that its own tables reach no other element. */
  appendBlank(path: Path): void {
    let table = this.tree.root;
    for (const [depth, name] of path.map(String).entries()) {
      const isLast = depth === path.length - 1;
      const node =
        table.members.get(name) ??
        (isLast ? this.tree.array(undefined) : this.tree.table(undefined));
      table.members.set(name, node);
      if (isLast && node.kind === 'array' && !node.entry)
        node.items.push(this.tree.table(undefined));
      const next = node.kind === 'array' ? node.items.at(-1) : node;
      if (next?.kind !== 'table') return;
      table = next;
    }
  }

  /** Fails for a key that is there already. While errors are skipped, the last one counts. */
  replace<N extends Node>(parent: TableNode, name: string, node: N, entry: Entry): N {
    const earlier = parent.members.get(name) as Node;
    this.#repeat(name, earlier, entry);
    node.shadowed = [...(earlier.shadowed ?? []), earlier];
    earlier.shadowed = undefined;
    parent.members.set(name, node);
    return node;
  }

  failRepeated(name: string, earlier: Node, entry: Entry): never {
    return this.tree.fail(entry.keyStart, this.#repeated(name, earlier, entry));
  }

  #repeat(name: string, earlier: Node, entry: Entry): void {
    this.tree.tolerate(entry.keyStart, this.#repeated(name, earlier, entry), 'SHADOWED');
  }

  #repeated(name: string, earlier: Node, entry: Entry): string {
    const first = String(this.tree.lineOf((firstEntry(earlier) ?? entry).start));
    const second = String(this.tree.lineOf(entry.start));
    const hint =
      earlier.kind === 'leaf' ? 'remove or rename one' : 'keep its keys together in one place';
    return `${JSON.stringify(name)} is given twice, on line ${first} and on line ${second}: ${hint}`;
  }

  #add(parent: TableNode, name: string, header: Entry | undefined): TableNode {
    const table = this.tree.table(header);
    parent.members.set(name, table);
    return table;
  }
}
