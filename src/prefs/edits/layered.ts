// What the layers above the user's file mean for a change to it.
import { equal } from '../../model/equal.js';
import { PrefsError } from '../../model/errors.js';
import { decides } from '../../model/inspection.js';
import { childOf, overlaps, showPath, valueAt, type Path } from '../../model/path.js';
import { isArray, isTable, mapTable, type Value } from '../../model/value.js';
import { coveredIn } from '../values/covered.js';
import type { Transaction } from './transaction.js';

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

/** Runs `change`, and notes if it drops elements of a list that the caller saw another in place of. */
export function keepingCovered(transaction: Transaction, path: Path, change: () => void): void {
  const { editor, view } = transaction;
  const covered = view.stack.covers
    ? coveredIn(view.stored(editor, []), view.above(editor).contributions)
    : [];
  const lists = covered.flatMap(({ path: at }) => {
    const stored = view.stored(editor, at);
    const isUnseen =
      overlaps(at, path) && isArray(stored) && !equal(stored, view.shown(editor, at));
    return isUnseen ? { at, stored } : [];
  });
  change();
  const lost = lists.find(({ at, stored }) => {
    const now = view.stored(editor, at);
    return stored.some((item) => !isArray(now) || !now.some((each) => equal(each, item)));
  });
  if (lost) transaction.add({ kind: 'backup', path: lost.at });
}
