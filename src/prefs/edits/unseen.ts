// A schema's output may lack what a person stored: members that it does not know, or a caught value.
import { equal } from '../../model/equal.js';
import { fingerprint } from '../../model/likeness.js';
import { childOf, type Path } from '../../model/path.js';
import { isArray, isScalar, isTable, type Value } from '../../model/value.js';
import type { Transaction } from './transaction.js';

/** Runs `change`, which replaces or removes the value at `path`, and notes if it removes such text. */
export function keepingUnseen(transaction: Transaction, path: Path, change: () => void): void {
  const { editor, config, view } = transaction;
  const stored = config.declaration && view.stored(editor, path);
  // In a list that the schema sorts or filters, an index leads to another element than was seen.
  const mayHide = stored !== undefined && (!isScalar(stored) || view.arrayAround(editor, path));
  const isWatched = mayHide && !view.isHidden(editor, path);
  const seen = isWatched ? view.get(editor, path) : undefined;
  const differs = isScalar(stored) && !equal(stored, seen);
  const unseen = !isWatched ? [] : differs ? [stored] : [...unseenIn(stored, seen)];
  change();
  if (unseen.length === 0) return;
  const left = [...partsOf(view.stored(editor, path))].map(fingerprint);
  if (unseen.some((part) => !left.includes(fingerprint(part))))
    transaction.add({ kind: 'backup', path });
}

/** Whether the output has not one element for each of a stored array. */
export function isReshaped(stored: Value | undefined, seen: Value | undefined): boolean {
  return isArray(stored) && isArray(seen) && stored.length !== seen.length;
}

function* unseenIn(stored: Value, seen: Value | undefined): Generator<Value> {
  if (seen === undefined) yield stored;
  else if (isArray(stored) && isReshaped(stored, seen)) yield* stored;
  else if (!isScalar(stored)) {
    for (const [name, part] of Object.entries(stored)) yield* unseenIn(part, childOf(seen, name));
  }
}

function* partsOf(value: Value | undefined): Generator<Value> {
  if (value === undefined) return;
  yield value;
  if (isArray(value) || isTable(value))
    for (const part of Object.values(value)) yield* partsOf(part);
}
