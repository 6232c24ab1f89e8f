// Where a value comes from.
import { handOut } from './handout.js';
import type { Location } from './parse-error.js';
import { valueAt, type Path } from './path.js';
import { isTable, type Table, type Value } from './value.js';

/** The result of `inspect`: a key's value, and which layers it comes from. */
export interface Inspection<V = Value | undefined> {
  /** The effective value, as `get` returns it. */
  readonly value: V;
  /**
   * The name of the layer that supplies the value, or `undefined` if there is no value. For a
   * table, it is the highest-priority layer that contributes to the table.
   */
  readonly source: string | undefined;
  /**
   * Whether a locking layer sets the value, so that it cannot be changed. Always `false` for a
   * table, even if keys inside it are locked.
   */
  readonly locked: boolean;
  /** Every layer that has a valid value for the key, lowest priority first. */
  readonly layers: readonly ({
    readonly name: string;
    readonly value: Value;
  } & Partial<Location>)[];
}

/** The values that one layer contributes to the merged result. */
export interface Contribution {
  readonly name: string;
  readonly values: Table;
  readonly locks?: boolean;
  readonly locate?: (path: Path) => Location | undefined;
}

/** The method through which the separately bundled Electron bridge gets a `Prefs`'s layers. */
export const CONTRIBUTIONS = Symbol.for('prefsmith.contributions');

export const DEFAULT_LAYER = 'default';
export const USER_LAYER = 'user';

/** @param layers Lowest priority first. */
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
  // A value that is in no layer was filled in by the schema.
  const source = strongest && holds(strongest) ? strongest.name : DEFAULT_LAYER;
  return Object.freeze({
    value: handOut(value),
    source: value === undefined ? undefined : source,
    locked: layers.some(({ locks, values }) => locks === true && decides(values, path)),
    layers: Object.freeze(holders),
  });
}

/** Whether `values` has a non-table at or above `path`, which overrides all lower layers there. */
export function decides(values: Table, path: Path): boolean {
  return path.some((_, depth) => {
    const value = valueAt(values, path.slice(0, depth + 1));
    return value !== undefined && !isTable(value);
  });
}
