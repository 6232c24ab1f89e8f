// The merge key, `<<`.
import type { Entry, Node, TableNode, Tree } from '../codec.js';
import type { Path, Value } from '../index.js';
import { isArray, isTable, valueOf } from './values.js';

/** A mapping to merge. One that is written in place has no path. */
type Source = readonly [value: Value, path: Path | undefined, node: Node | undefined];

/**
 * Gives `table` the members that it lacks of the mappings in `node`, the value of its `<<`.
 * Of several mappings, the first counts.
 */
export function inherit(tree: Tree, table: TableNode, entry: Entry, node: Node): void {
  const parts = node.kind === 'array' ? node.items : [node];
  const names = new Set<string>();
  const inherited: [string, Node][] = [];
  for (const [value, path, source] of parts.flatMap((part) => sourcesIn(tree, part))) {
    if (!isTable(value))
      tree.fail(entry.valueStart, '<< takes mappings: write <<: *name, or <<: [*one, *other]');
    for (const [name, member] of Object.entries(value)) {
      if (!names.has(name) && !table.members.has(name)) {
        const leaf = tree.leaf(undefined, member);
        tree.references.set(leaf, path ? [[...path, name]] : []);
        const original = source?.kind === 'table' ? source.members.get(name) : undefined;
        if (original) tree.originals.set(leaf, original);
        inherited.push([name, leaf]);
      }
      names.add(name);
    }
  }
  for (const [name, leaf] of inherited) table.members.set(name, leaf);
  table.inheritance = { node: tree.leaf(entry, null), names: [...names] };
  const targets = parts.flatMap((part) => tree.references.get(part) ?? []);
  tree.references.set(table.inheritance.node, targets);
}

/** What a broken key overrides must not show through. */
export function withhold(table: TableNode, broken: readonly string[]): void {
  const { inheritance, members } = table;
  if (!inheritance) return;
  for (const name of broken) if (!members.get(name)?.entry) members.delete(name);
  const names = inheritance.names.filter((name) => members.has(name));
  table.inheritance = { ...inheritance, names };
}

function sourcesIn(tree: Tree, node: Node): Source[] {
  const [value, path] = [valueOf(node), tree.references.get(node)?.[0]];
  const originalOf = (each: Node | undefined): Node | undefined =>
    each && (tree.originals.get(each) ?? each);
  const original = originalOf(node);
  if (!isArray(value) || !path) return [[value, path, original]];
  const items = original?.kind === 'array' ? original.items : [];
  return value.map((item, index) => [item, [...path, index], originalOf(items[index])]);
}
