import type { Path } from './path.js';
import { isTable, tableOf, type Table, type Value } from './value.js';

/** A key and its new value, or `undefined` if it is gone. */
export interface Patch {
  readonly path: Path;
  readonly value: Value | undefined;
}

/** A frozen table with the patches made, in their order. All that they do not touch is shared. */
export function patched(table: Value | undefined, patches: readonly Patch[], depth = 0): Table {
  const members = new Map<string, Value | undefined>(isTable(table) ? Object.entries(table) : []);
  const deeper = new Map<string, Patch[]>();
  for (const patch of patches) {
    const name = String(patch.path[depth]);
    if (patch.path.length === depth + 1) {
      members.set(name, patch.value);
      deeper.delete(name);
    } else if (!deeper.get(name)?.push(patch)) deeper.set(name, [patch]);
  }
  for (const [name, below] of deeper)
    members.set(name, patched(members.get(name), below, depth + 1));
  return tableOf(members);
}
