// Preparing the place of an edit, and noting when it removes text that `get` did not show.
import { describeKind } from '../../model/describe.js';
import { diff } from '../../model/diff.js';
import { equal } from '../../model/equal.js';
import { PrefsError } from '../../model/errors.js';
import { showPath, startsWith, valueAt, type Path } from '../../model/path.js';
import { isScalar, kindOf, type Value } from '../../model/value.js';
import { hasType, validate } from '../values/validation.js';
import type { Transaction } from './transaction.js';

/** Makes the parents of `path` in the file what `get` shows them to be, down to the first array. */
export function openWay(transaction: Transaction, path: Path): void {
  const { editor, config, view } = transaction;
  const array = view.arrayAround(editor, path);
  for (let depth = 1; depth < (array ?? path).length; depth++) {
    const parent = path.slice(0, depth);
    const shape = editor.shapeAt(parent);
    // A table that a schema refuses keeps its keys, since this edit may be what fixes it.
    const isWrong = !(config.schema && shape === 'table') && view.isRefused(editor, parent);
    if (shape && !isWrong) continue;
    const fallback = valueAt(config.defaults, parent);
    if (isScalar(fallback) && fallback !== null) {
      throw throughScalar(path, parent, describeKind(kindOf(fallback)));
    }
    if (isWrong) replacing(transaction, parent, () => editor.set(parent, {}));
  }
  const element = array ? path.slice(0, array.length + 1) : path;
  if (element.length < path.length && !hasType(config, element, {})) {
    throw throughScalar(path, element, 'an element of an array of plain values');
  }
}

/** Runs `change`, which replaces or removes the value at `path`. */
export function replacing(transaction: Transaction, path: Path, change: () => void): void {
  const { editor, view } = transaction;
  const hidden = view.hiddenAt(editor, path);
  change();
  const lost = hidden.find(({ path: at, value }) => needsBackup(value, editor.get(at)));
  if (lost) transaction.add({ kind: 'backup', path: lost.path });
}

/** Notes if `change`, made on fresh content, removes what has come to `path` since it was `seen`. */
export function removing<T>(
  transaction: Transaction,
  path: Path,
  seen: Value | undefined,
  change: (transaction: Transaction) => T,
): T {
  const { editor, view } = transaction;
  const unseen = [...diff(seen, view.stored(editor, path), path)];
  const result = change(transaction);
  const lost = unseen.find(({ path: at, previous, value }) => {
    const isNewMember = previous === undefined && at.length > path.length;
    return needsBackup(value, editor.get(at)) || (isNewMember && editor.get(at) === undefined);
  });
  if (lost) transaction.add({ kind: 'backup', path: lost.path });
  return result;
}

/** Whether more than a key's scalar is lost when `next` takes the place of an `unseen` value. */
export function needsBackup(unseen: Value | undefined, next: Value | undefined): boolean {
  if (unseen === undefined || equal(unseen, next)) return false;
  return !isScalar(unseen) || (next !== undefined && !isScalar(next));
}

/**
 * Runs `change` inside the stored array, also if that is refused.
 * @param path The part that `change` replaces or removes.
 */
export function editArray(
  transaction: Transaction,
  array: Path,
  change: () => void,
  path?: Path,
): void {
  const { editor, config, view } = transaction;
  const isStored = editor.shapeAt(array) === 'array';
  const isHidden = isStored && view.isHidden(editor, array);
  const unseen = isHidden && path ? editor.get(path) : undefined;
  if (!isStored) openWay(transaction, array);
  transaction.open(array);
  if (!isStored) {
    replacing(transaction, array, () => editor.set(array, view.get(editor, array) as Value));
  }
  change();
  if (!isHidden) return;
  const { faults } = validate(config, editor, view);
  const fault = faults.find((each) => !each.isKept && startsWith(array, each.path));
  if (!fault) return;
  view.keepHidden(editor, fault.path);
  // The edit has not fixed the array, so its index may have been meant for the default.
  const isWhole = path?.length === array.length + 1 || !isScalar(unseen);
  if (path && unseen !== undefined && isWhole && !equal(unseen, editor.get(path))) {
    transaction.add({ kind: 'backup', path });
  }
}

function throughScalar(path: Path, parent: Path, what: string): PrefsError {
  const reason = `${showPath(parent)} is ${what}, not a table`;
  return new PrefsError(
    'INVALID_KEY',
    `cannot set ${showPath(path)}: ${reason}; set that key itself`,
  );
}
