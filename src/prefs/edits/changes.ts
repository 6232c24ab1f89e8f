// What each change that `Prefs` offers does to the stored values.
import { mergeArrays } from '../../model/array-merge.js';
import { diff } from '../../model/diff.js';
import { startsWith, valueAt, type Path } from '../../model/path.js';
import { isArray, isScalar, isTable, mapTable, memberOf, type Value } from '../../model/value.js';
import { assertType, hasType } from '../values/validation.js';
import { losesComment, type Assignment, type CommentEdit } from './edit.js';
import {
  assertUnlocked,
  changedAmong,
  keepingCovered,
  uncovered,
  type Assigned,
} from './layered.js';
import { editArray, openWay, replacing } from './places.js';
import type { Transaction } from './transaction.js';
import { misread, toStore } from './unchanged.js';
import { isReshaped, keepingUnseen } from './unseen.js';

export function setAll(transaction: Transaction, values: readonly Assigned[]): void {
  for (const [path, value] of changedAmong(transaction, values)) set(transaction, path, value);
}

function set(transaction: Transaction, path: Path, value: Value): void {
  const { editor, view } = transaction;
  assertUnlocked(transaction, path, value);
  // The value is the lock's own, and would only cost the person theirs.
  if (view.stack.isLocked(path) && editor.shapeAt(path)) return;
  keepingCovered(transaction, path, () =>
    store(transaction, path, uncovered(transaction, path, value)),
  );
}

/** Makes `table` all that is stored, but for what it has from other layers. */
export function overwrite(transaction: Transaction, table: Value): void {
  assertUnlocked(transaction, [], table);
  const own = transaction.config.layers
    ? toStore(transaction, [], uncovered(transaction, [], table))
    : table;
  replace(transaction, [], own);
}

function store(transaction: Transaction, path: Path, value: Value): void {
  write(transaction, 'set', path, value);
  if (!transaction.config.declaration || isScalar(value)) return;
  for (const [at, part] of [...misread(transaction, path, value)]) replace(transaction, at, part);
}

/** Writes only where `value` differs from what the caller has `seen` at `path`. */
export function update(
  transaction: Transaction,
  path: Path,
  seen: Value | undefined,
  value: Value,
): void {
  const { editor, config, view } = transaction;
  for (const key of config.reserved) key.assertOutside(path);
  assertType(config, path, value);
  for (const { path: at, previous, value: next } of diff(seen, value, path)) {
    if (next !== undefined) assertUnlocked(transaction, at, next);
    const stored = editor.get(at);
    const hidden = view.isHidden(editor, at) || isReshaped(stored, previous) ? stored : undefined;
    // The function was given another value than the one that a person meant to type.
    const isBroken = view.brokenAt(editor, at).some(({ length }) => length === at.length);
    if (isBroken) transaction.add({ kind: 'backup', path: at });
    if (next === undefined) remove(transaction, at);
    else if (!isArray(next) || !isArray(hidden)) store(transaction, at, next);
    else {
      // The caller saw the default of a refused array. What it did to that is done to the array.
      const merged = mergeArrays(isArray(previous) ? previous : [], next, hidden);
      const array = view.arrayAround(editor, at) ?? at;
      editArray(transaction, array, () => editor.set(at, merged.value));
      if (merged.overrules || merged.dropsTheirs) transaction.add({ kind: 'backup', path: at });
    }
  }
}

/** Gives the value that was removed. */
export function remove(transaction: Transaction, path: Path): Value | undefined {
  const { editor, config, view } = transaction;
  for (const key of config.reserved) key.assertOutside(path);
  // Removing a locked key from the file changes nothing, but removing a part of one would.
  if (view.stack.isLocked(path.slice(0, -1))) assertUnlocked(transaction, path, undefined);
  const value = valueFor(transaction, path);
  // A key whose entry is skipped has no value, but its line has to go.
  if (value === undefined && !(editor.hasSkipped(path) && editor.delete(path))) return undefined;
  // A table that holds the version is only emptied.
  if (config.reserved.some((key) => key.touches(path))) replace(transaction, path, {});
  else {
    const drop = (): void =>
      assign(transaction, { kind: 'set', path, value: undefined }, () => editor.delete(path));
    // The index was taken from the list that `get` gave, which may be another layer's.
    if (view.arrayAround(editor, path)) keepingCovered(transaction, path, drop);
    else drop();
  }
  return value;
}

/** Makes the value at `path` exactly `value`, whatever another writer has put at its keys. */
export function replace(transaction: Transaction, path: Path, value: Value): void {
  write(transaction, 'reset', path, value);
}

/** Puts the default at `path`, or leaves it to show through. */
export function reset(transaction: Transaction, path: Path): void {
  const { editor, config, view } = transaction;
  const fallback = view.fallbackAt(path);
  const isWritten = config.writeDefaults === true || view.arrayAround(editor, path) !== undefined;
  const listed = config.writeDefaults === 'comments' ? config.newFile().values : {};
  const kept = storedPart(valueAt(listed, path), editor.get(path));
  if (fallback !== undefined && isWritten) {
    assertUnlocked(transaction, path, fallback);
    replace(transaction, path, fallback);
  } else if (kept !== undefined || path.length === 0) replace(transaction, path, kept ?? {});
  else removeWithParents(transaction, path, listed);
}

/** The tables of a new file that are stored. They hold the commented-out settings, and so stay. */
function storedPart(listed: Value | undefined, stored: Value | undefined): Value | undefined {
  if (!isTable(listed) || !isTable(stored)) return undefined;
  return mapTable(listed, (member, name) => storedPart(member, memberOf(stored, name)));
}

/** Where a new file has a table commented out, that table goes with its last key. */
function removeWithParents(transaction: Transaction, path: Path, listed: Value): void {
  const { editor, config } = transaction;
  if (remove(transaction, path) === undefined || config.writeDefaults !== 'comments') return;
  const parent = path.slice(0, -1);
  const isSpent = parent.length > 0 && editor.keys(parent).length === 0;
  const isCommentedOut =
    valueAt(listed, parent) === undefined && isTable(valueAt(config.defaults, parent));
  if (isSpent && isCommentedOut) removeWithParents(transaction, parent, listed);
}

/** Tells whether there was a value to move. */
export function rename(transaction: Transaction, from: Path, to: Path): boolean {
  const { editor, config, view } = transaction;
  for (const key of config.reserved) if (key.touches(from) || key.touches(to)) throw key.refusal();
  // With skipped text there, the editor refuses the move.
  const moved = valueFor(transaction, from);
  if (moved === undefined) return editor.hasSkipped(from) && editor.rename(from, to);
  assertUnlocked(transaction, to, moved);
  const [source, target] = [view.arrayAround(editor, from), view.arrayAround(editor, to)];
  transaction.settle();
  const before = editor.get(to);
  // A move into or out of an array is replayed as a change to each of its ends.
  if (source ?? target) {
    const ends = [source ?? from, target ?? to].sort((a, b) => a.length - b.length) as [Path, Path];
    for (const end of startsWith(ends[1], ends[0]) ? [ends[0]] : ends) transaction.open(end);
  }
  const within = (array: Path | undefined, change: () => void): void =>
    array ? editArray(transaction, array, change) : change();
  within(source, () => {
    if (startsWith(to, from)) editor.rename(from, to);
    else {
      openWay(transaction, to);
      replacing(transaction, to, () => within(target, () => editor.rename(from, to)));
    }
  });

  // The new key's default may give the text another type, which only reading it back shows.
  const retypes = !hasType(config, to, editor.get(to) ?? null);
  if (retypes) editor.commit();
  // A move below itself leaves a table where the value was.
  for (const path of startsWith(to, from) ? [to, from] : [to]) {
    const value = editor.get(path);
    if (value !== undefined) assertType(config, path, value);
  }
  if (source ?? target) transaction.settle();
  else transaction.add({ kind: 'rename', path: from, to, before, retypes });
  return true;
}

export function comment(transaction: Transaction, edit: Omit<CommentEdit, 'kind' | 'array'>): void {
  const { editor, config, view } = transaction;
  for (const key of config.reserved) key.assertOutside(edit.path);
  transaction.settle();
  if (losesComment(edit, editor.getComment(edit.path, edit.position)))
    transaction.add({ kind: 'backup', path: edit.path });
  editor.setComment(edit.path, edit.text, edit.position);
  const path = view.arrayAround(editor, edit.path);
  transaction.add({ ...edit, kind: 'comment', array: path && { path, before: editor.get(path) } });
}

function write(transaction: Transaction, kind: Assignment['kind'], path: Path, input: Value): void {
  const { editor, config } = transaction;
  const value = kind === 'set' ? toStore(transaction, path, input) : input;
  const whole = config.reserved.reduce((rest, key) => key.keptIn(editor, path, rest), value);
  assertType(config, path, input);
  openWay(transaction, path);
  assign(transaction, { kind, path, value }, () => {
    if (kind === 'reset') editor.removeSkipped(path, whole);
    editor.set(path, whole);
    // A reference that had the right value has followed its target, and is reset in turn.
    if (kind === 'reset') editor.set(path, whole);
  });
}

function assign(
  transaction: Transaction,
  edit: Omit<Assignment, 'before'>,
  change: () => void,
): void {
  const { path } = edit;
  const array = transaction.view.arrayAround(transaction.editor, path);
  keepingUnseen(transaction, path, () => {
    if (array) editArray(transaction, array, change, path);
    else replacing(transaction, path, () => transaction.assign(edit, change));
  });
}

/** The stored value at `path`. Inside an array that is not stored, the default's. */
function valueFor({ editor, view }: Transaction, path: Path): Value | undefined {
  const array = view.arrayAround(editor, path);
  const isDefault = array !== undefined && editor.shapeAt(array) !== 'array';
  return isDefault ? view.get(editor, path) : view.stored(editor, path);
}
