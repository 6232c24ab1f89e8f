import { childOf, startsWith, valueAt, type Path } from '../../model/path.js';
import { isTable, tableOf, type Table, type Value } from '../../model/value.js';

/** A value, and the members of it that have been replaced since it was built. */
interface Cell {
  value: Value | undefined;
  readonly replaced: Map<string, Cell>;
}

/** How an older snapshot differs from the one after it. */
interface Undo {
  readonly next: Snapshot;
  readonly path: Path;
  readonly value: Value | undefined;
}

/**
 * All values at one moment. Replacing one part does not copy the tables around it: the newest
 * snapshot takes over the values, and each older one keeps only what was replaced.
 */
export class Snapshot {
  #state: Cell | Undo;

  private constructor(cell: Cell) {
    this.#state = cell;
  }

  static of(values: Value | undefined): Snapshot {
    return new Snapshot(cellOf(values));
  }

  readonly has = (path: Path): boolean => this.get(path) !== undefined;

  get(path: Path): Value | undefined {
    const state = this.#state;
    if (!('next' in state)) return read(state, path);
    if (startsWith(path, state.path)) return valueAt(state.value, path, state.path.length);
    if (!startsWith(state.path, path)) return state.next.get(path);
    const cell = cellOf(state.next.get(path));
    write(cell, state.path.slice(path.length), state.value);
    return read(cell, []);
  }

  /** The longest start of `path` that leads through tables only. Only for the newest snapshot. */
  throughTables(path: Path): Path {
    let cell = this.#state as Cell;
    for (const [depth, segment] of path.entries()) {
      if (!isTable(cell.value)) return path.slice(0, depth);
      cell = memberCell(cell, String(segment));
    }
    return path;
  }

  /** The next snapshot, with `value` at a path that leads through tables only. */
  with(path: Path, value: Value | undefined): Snapshot {
    const cell = this.#state as Cell;
    const next = new Snapshot(cell);
    this.#state = { next, path, value: read(cell, path) };
    write(cell, path, value);
    return next;
  }
}

function cellOf(value: Value | undefined): Cell {
  return { value, replaced: new Map() };
}

function memberCell({ value, replaced }: Cell, name: string): Cell {
  return replaced.get(name) ?? cellOf(childOf(value, name));
}

function read(cell: Cell, path: Path, depth = 0): Value | undefined {
  if (cell.replaced.size === 0) return valueAt(cell.value, path, depth);
  if (depth < path.length) return read(memberCell(cell, String(path[depth])), path, depth + 1);
  const members = new Map<string, Value | undefined>(Object.entries(cell.value as Table));
  for (const [name, member] of cell.replaced) members.set(name, read(member, []));
  cell.replaced.clear();
  return (cell.value = tableOf(members));
}

function write(cell: Cell, path: Path, value: Value | undefined, depth = 0): void {
  if (depth === path.length) {
    cell.value = value;
    cell.replaced.clear();
    return;
  }
  const name = String(path[depth]);
  const member = memberCell(cell, name);
  cell.replaced.set(name, member);
  write(member, path, value, depth + 1);
}
