// A caller passes back parts of what `get` gave it. Those have not been changed, and stay as stored.
import { equal } from '../../model/equal.js';
import { fatesOf } from '../../model/fates.js';
import { patched } from '../../model/patch.js';
import { childOf, overlaps, startsWith, valueAt, type Path } from '../../model/path.js';
import { isArray, isScalar, isTable, memberOf, tableOf, type Value } from '../../model/value.js';
import { withoutUnchanged } from '../values/held.js';
import type { Transaction } from './transaction.js';

/** What to store at `path`, for a `set` to `value`. */
export function toStore(transaction: Transaction, path: Path, value: Value): Value {
  if (isScalar(value)) return value;
  const { editor, config, view } = transaction;
  const isOutput = config.declaration !== undefined && !view.isHidden(editor, path);
  const input = isOutput
    ? asInput(value, view.get(editor, path), view.stored(editor, path))
    : value;
  return withoutBroken(transaction, path, withHiddenMembers(transaction, path, input));
}

/** The schema has filled in what was `seen`, and may have left members of `stored` out of it. */
function asInput(value: Value, seen: Value | undefined, stored: Value | undefined): Value {
  if (stored !== undefined && equal(value, seen)) return stored;
  if (isArray(value) && isArray(seen) && isArray(stored) && seen.length === stored.length) {
    const items = [...value];
    fatesOf(seen, value).forEach((fate, index) => {
      if (!fate || fate.replaced) return;
      const item = asInput(value[fate.position] as Value, seen[index], stored[index]);
      items[fate.position] = withoutFilledIn(item, seen[index], stored[index]);
    });
    return Object.freeze(items);
  }
  if (!isTable(value) || !isTable(seen) || !isTable(stored)) return value;
  const unseen = Object.entries(stored).filter(([name]) => !Object.hasOwn(seen, name));
  const given = Object.entries(value).map(
    ([name, member]) =>
      [name, asInput(member, memberOf(seen, name), memberOf(stored, name))] as const,
  );
  return tableOf(new Map([...unseen, ...given]));
}

/** An element's own defaults stay out of the file, so that a later release can change them. */
function withoutFilledIn(item: Value, seen: Value | undefined, stored: Value | undefined): Value {
  if (!isTable(item) || !isTable(stored)) return item;
  return tableOf(
    Object.entries(item).map(([name, member]) => {
      const [before, own] = [childOf(seen, name), memberOf(stored, name)];
      const isFilledIn = own === undefined && equal(member, before);
      return [name, isFilledIn ? undefined : withoutFilledIn(member, before, own)];
    }),
  );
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

function leavesOf(value: Value | undefined, path: Path): Path[] {
  if (!isTable(value)) return [path];
  return Object.entries(value).flatMap(([name, member]) => leavesOf(member, [...path, name]));
}
