// What the layers above the user's file mean for a change to it.
import { equal } from '../../model/equal.js';
import { PrefsError } from '../../model/errors.js';
import { decides, DEFAULT_LAYER, inspection, USER_LAYER } from '../../model/inspection.js';
import { childOf, overlaps, pathId, showPath, valueAt, type Path } from '../../model/path.js';
import { isArray, isTable, mapTable, type Table, type Value } from '../../model/value.js';
import { coveredIn } from '../values/covered.js';
import type { Transaction } from './transaction.js';

export type Assigned = readonly [Path, Value];

/** Throws `FORBIDDEN` if `value` at `path` says something else than a locking layer does. */
export function assertUnlocked(
  { editor, view }: Transaction,
  path: Path,
  value: Value | undefined,
): void {
  const { locks } = view.stack;
  const check = (at: Path, next: Value | undefined): void => {
    const lock = locks.findLast(
      ({ values }) => valueAt(values, at) !== undefined || decides(values, at),
    );
    if (!lock || equal(next, valueAt(lock.values, at)) || equal(next, view.shown(editor, at)))
      return;
    if (!isTable(next) || decides(lock.values, at)) {
      const fault = `cannot change ${showPath(at)}: the layer "${lock.name}" locks it`;
      throw new PrefsError('FORBIDDEN', `${fault}; ask whoever keeps that layer`);
    }
    for (const [name, member] of Object.entries(next)) check([...at, name], member);
  };
  check(path, value);
}

/** A table that `get` gave, with the values of stronger layers changed back to those that they cover. */
export function uncovered({ editor, view }: Transaction, path: Path, value: Value): Value {
  if (!view.stack.covers || !isTable(value) || view.arrayAround(editor, path)) return value;
  const restore = (
    given: Value,
    shown: Value | undefined,
    own: Value | undefined,
  ): Value | undefined => {
    if (equal(given, shown)) return own;
    if (!isTable(given)) return given;
    return mapTable(given, (member, name) =>
      restore(member, childOf(shown, name), childOf(own, name)),
    );
  };
  return restore(value, view.shown(editor, path), view.get(editor, path)) ?? {};
}

/** Runs `change`, and notes if it drops a table, or elements of a list, that a stronger layer hid. */
export function keepingCovered(transaction: Transaction, path: Path, change: () => void): void {
  const { editor, view } = transaction;
  const covered = view.stack.covers
    ? coveredIn(view.stored(editor, []), view.above(editor).contributions)
    : [];
  const hidden = covered.flatMap(({ path: at }) => {
    const stored = view.stored(editor, at);
    return overlaps(at, path) && !equal(stored, view.shown(editor, at)) ? { at, stored } : [];
  });
  change();
  const lost = hidden.find(({ at, stored }) => {
    const now = view.stored(editor, at);
    if (!isArray(stored)) return isTable(stored) && !isTable(now);
    return stored.some((item) => !isArray(now) || !now.some((each) => equal(each, item)));
  });
  if (lost) transaction.add({ kind: 'backup', path: lost.at });
}

/**
 * Of several values that are set at once, those that are not merely passed back from `get`.
 * Defaults count as passed back only among all keys, as `getAll` gives them.
 */
export function changedAmong(
  { editor, view, config }: Transaction,
  values: readonly Assigned[],
): readonly Assigned[] {
  if (values.length < 2 || !(config.layers ?? config.declaration)) return values;
  const [all, layers] = [view.shown(editor, []) as Table, view.contributions(editor)];
  const named = new Set(values.map(([path]) => pathId(path)));
  const isWhole = Object.keys(all).every((name) => named.has(pathId([name])));
  return values.filter(([path, value]) => {
    if (!equal(value, valueAt(all, path))) return true;
    const { source } = inspection(layers, path, value);
    return source === USER_LAYER || (source === DEFAULT_LAYER && !isWhole);
  });
}
