// Sections that are arrays, which only their defaults tell.
import type { Node, TableNode } from '../../document/tree/syntax.js';
import { childDefault } from '../../model/defaults.js';
import { isArray, type Value } from '../../model/value.js';

/** Makes an array of each section below `table` that is keyed from 1 and has an array default. */
export function findArrays(table: TableNode, defaults: Value): void {
  for (const [name, member] of table.members) {
    const fallback = childDefault(defaults, name);
    if (member.kind !== 'table' || fallback === undefined) continue;
    findArrays(member, fallback);
    if (isArray(fallback)) table.members.set(name, asArray(member) ?? member);
  }
}

function asArray({ members, ...written }: TableNode): Node | undefined {
  const items: Node[] = [];
  while (items.length < members.size) {
    const item = members.get(String(items.length + 1));
    if (!item) return undefined;
    items.push(item);
  }
  return { ...written, kind: 'array', items, numbered: true };
}
