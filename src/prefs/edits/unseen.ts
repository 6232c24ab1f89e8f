// A schema's output may lack what a person stored: members that it does not know, or a caught value.
import { equal } from '../../model/equal.js';
import { fingerprint } from '../../model/likeness.js';
import { childOf, type Path } from '../../model/path.js';
import { entriesOf, isArray, isScalar, type Value } from '../../model/value.js';
import type { Transaction } from './transaction.js';

/** Runs `change`, which replaces or removes the value at `path`, and notes if it removes such text. */
export function keepingUnseen(transaction: Transaction, path: Path, change: () => void): void {
  const { editor, view } = transaction;
  const unseen = unseenAt(transaction, path);
  change();
  if (unseen.length === 0) return;
  const left = new Set(Array.from(partsOf(view.stored(editor, path)), fingerprint));
  if (unseen.some((part) => !left.has(fingerprint(part))))
    transaction.add({ kind: 'backup', path });
}

function unseenAt({ editor, config, view }: Transaction, path: Path): Value[] {
  const stored = config.declaration && view.stored(editor, path);
  if (stored === undefined || view.isHidden(editor, path)) return [];
  if (!isScalar(stored)) return [...unseenIn(stored, view.get(editor, path))];
  // In a list that the schema sorts or filters, an index leads to another element than was seen.
  return view.arrayAround(editor, path) && !equal(stored, view.get(editor, path)) ? [stored] : [];
}

/** Whether the output has not one element for each of a stored array. */
export function isReshaped(stored: Value | undefined, seen: Value | undefined): boolean {
  return isArray(stored) && isArray(seen) && stored.length !== seen.length;
}

function* unseenIn(stored: Value, seen: Value | undefined): Generator<Value> {
  if (seen === undefined) yield stored;
  else if (isArray(stored) && isReshaped(stored, seen)) yield* stored;
  else for (const [name, part] of entriesOf(stored)) yield* unseenIn(part, childOf(seen, name));
}

function* partsOf(value: Value | undefined): Generator<Value> {
  if (value === undefined) return;
  yield value;
  for (const [, part] of entriesOf(value)) yield* partsOf(part);
}
