// Where a value comes from.
import { handOut } from './handout.js';
import type { Location } from './parse-error.js';
import { valueAt, type Path } from './path.js';
import { isTable, type Table, type Value } from './value.js';

/** The value of a key, and the layers behind it. */
export interface Inspection<V = Value | undefined> {
  /** What `get` gives. */
  readonly value: V;
  /** The name of the layer that it comes from. For a table, the strongest that adds to it. */
  readonly source: string | undefined;
  /** Whether a locking layer decides it. A table is not locked, though keys in it may be. */
  readonly locked: boolean;
  /** Each layer that holds a usable value for the key, the weakest first. */
  readonly layers: readonly ({
    readonly name: string;
    readonly value: Value;
  } & Partial<Location>)[];
}

/** The values of one layer that count. */
export interface Contribution {
  readonly name: string;
  readonly values: Table;
  readonly locks?: boolean;
  readonly locate?: (path: Path) => Location | undefined;
}

/** How the Electron bridge, which is bundled apart, gets them from a `Prefs`. */
export const CONTRIBUTIONS = Symbol.for('prefsmith.contributions');

export const DEFAULT_LAYER = 'default';
export const USER_LAYER = 'user';

/** @param layers The weakest first. */
export function inspection(
  layers: readonly Contribution[],
  path: Path,
  value: Value | undefined,
): Inspection {
  const holders = layers.flatMap(({ name, values, locate }) => {
    const held = valueAt(values, path);
    return held === undefined
      ? []
      : Object.freeze({ name, value: handOut(held), ...locate?.(path) });
  });
  const holds = ({ values }: Contribution): boolean => valueAt(values, path) !== undefined;
  const strongest = layers.findLast((layer) => holds(layer) || decides(layer.values, path));
  // What no layer holds has been filled in by the schema.
  const source = strongest && holds(strongest) ? strongest.name : DEFAULT_LAYER;
  return Object.freeze({
    value: handOut(value),
    source: value === undefined ? undefined : source,
    locked: layers.some(({ locks, values }) => locks === true && decides(values, path)),
    layers: Object.freeze(holders),
  });
}

/** Whether `values` has something at or above `path` that is no table, and so hides all below it. */
export function decides(values: Table, path: Path): boolean {
  return path.some((_, depth) => {
    const value = valueAt(values, path.slice(0, depth + 1));
    return value !== undefined && !isTable(value);
  });
}
