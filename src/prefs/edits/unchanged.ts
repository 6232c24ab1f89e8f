// A caller passes back parts of what `get` gave it. Those have not been changed, and stay as stored.
import { equal } from '../../model/equal.js';
import { fatesOf } from '../../model/fates.js';
import { patched } from '../../model/patch.js';
import { leavesOf, overlaps, startsWith, valueAt, type Path } from '../../model/path.js';
import {
  entriesOf,
  isArray,
  isScalar,
  isTable,
  mapTable,
  memberOf,
  tableOf,
  type Value,
} from '../../model/value.js';
import { withoutUnchanged } from '../values/held.js';
import type { Transaction } from './transaction.js';

/** What to store at `path`, for a `set` to `value`. */
export function toStore(transaction: Transaction, path: Path, value: Value): Value {
  if (isScalar(value)) return value;
  const { editor, config, view } = transaction;
  const stored = view.isHidden(editor, path) ? undefined : view.stored(editor, path);
  // An element of a default array is copied with that array, and so needs all its members.
  const isCopied = stored === undefined && view.arrayAround(editor, path) !== undefined;
  const isSparse = (config.declaration ?? config.layers) !== undefined && !isCopied;
  const input = isSparse ? asInput(value, view.get(editor, path), stored) : value;
  return withoutBroken(transaction, path, withHiddenMembers(transaction, path, input));
}

/**
 * The schema has filled in what was `seen`, and may have left members of `stored` out of it.
 * Defaults and other layers' values stay out of the file, so that they can still change.
 */
function asInput(value: Value, seen: Value | undefined, stored: Value | undefined): Value {
  if (stored !== undefined && equal(value, seen)) return stored;
  if (isArray(value) && isArray(seen) && isArray(stored) && seen.length === stored.length) {
    const items = [...value];
    fatesOf(seen, value).forEach((fate, index) => {
      if (!fate || fate.replaced) return;
      items[fate.position] = asInput(value[fate.position] as Value, seen[index], stored[index]);
    });
    return Object.freeze(items);
  }
  const own = stored ?? {};
  if (!isTable(value) || !isTable(seen) || !isTable(own)) return value;
  const unseen = Object.entries(own).filter(([name]) => !Object.hasOwn(seen, name));
  const given = mapTable(value, (member, name) => {
    const [before, kept] = [memberOf(seen, name), memberOf(own, name)];
    return equal(member, before) ? kept : asInput(member, before, kept);
  });
  return tableOf(new Map([...unseen, ...Object.entries(given)]));
}

/** The parts of `value` that were left out as defaults, though the rest has changed what those are. */
export function* misread(
  transaction: Transaction,
  path: Path,
  value: Value,
): Generator<[Path, Value]> {
  const { editor, view } = transaction;
  if (equal(value, view.get(editor, path))) return;
  if (view.stored(editor, path) === undefined) yield [path, value];
  else {
    for (const [name, part] of entriesOf(value)) yield* misread(transaction, [...path, name], part);
  }
}

/** A wrong member that the caller passes back as `get` showed it has not been changed, and stays. */
function withHiddenMembers({ editor, view }: Transaction, path: Path, value: Value): Value {
  if (!isTable(value)) return value;
  const unchanged = view.hiddenAt(editor, path).filter(({ path: at }) => {
    const parent = at.length > path.length ? valueAt(value, at.slice(0, -1), path.length) : null;
    return isTable(parent) && equal(valueAt(value, at, path.length), view.get(editor, at));
  });
  return unchanged.length > 0 ? patched(value, unchanged, path.length) : value;
}

/** So does a broken member: its value comes from the defaults, or from before it broke. */
function withoutBroken({ editor, view }: Transaction, path: Path, value: Value): Value {
  if (editor.skipped.length === 0) return value;
  const seen = view.get(editor, path);
  const inSections = editor.skipped.flatMap(({ path: section, isSection }) =>
    isSection && section && overlaps(section, path)
      ? leavesOf(seen, path).filter((leaf) => startsWith(leaf, section) && !editor.shapeAt(leaf))
      : [],
  );
  return [...view.brokenAt(editor, path), ...inSections]
    .filter(({ length }) => length > path.length)
    .reduce<Value>((rest, at) => withoutUnchanged(rest, seen, at.slice(path.length)), value);
}
