// Which skipped text an edit reaches, and what has to become of it.
import { followPath } from '../../model/fates.js';
import { childOf, overlaps, startsWith, valueAt, type Path } from '../../model/path.js';
import { isTable, type Value } from '../../model/value.js';
import type { Format } from '../format.js';
import { firstEntry, nodeAt } from '../tree/nodes.js';
import type { Skipped } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';
import { withHeaderFixed } from './guard.js';
import { refusal } from './refusal.js';
import type { Repairs } from './repair.js';
import { mentions, textOf } from './text.js';

/** A quick test, which also holds while queued edits have moved the elements of an array. */
export function isNear({ path: broken, isOpen }: Skipped, path: Path): boolean {
  const index = broken?.findIndex((segment) => typeof segment === 'number') ?? -1;
  return broken ? overlaps(index < 0 ? broken : broken.slice(0, index), path) : isOpen === true;
}

/** For setting `path`, which holds `old`, to `value`. Broken keys that `value` does not name stay. */
export function repairsForSet(
  tree: Tree,
  path: Path,
  old: Value | undefined,
  value: Value,
): Repairs {
  const repairs = { reused: [] as Skipped[], removed: [] as Skipped[] };
  for (const skipped of tree.skipped) {
    if (!skipped.path || skipped.header !== undefined) continue;
    const sound = nodeAt(tree.root, skipped.path);
    const isAbove = skipped.path.length < path.length && startsWith(path, skipped.path);
    const isSet = isAbove ? !sound : isNamed(skipped, path, old, value);
    // A sound entry further down counts in any case.
    if (!isSet || (sound && (firstEntry(sound)?.start ?? 0) > skipped.start)) continue;
    // Setting one member must not cost the others that the broken entry holds.
    if (skipped.isOpen || isAbove) throw refusal(skipped);
    (sound ? repairs.removed : repairs.reused).push(skipped);
  }
  return repairs;
}

/** Whether the new value has one for the broken key, or leaves no table for it to be in. */
function isNamed(skipped: Skipped, path: Path, old: Value | undefined, value: Value): boolean {
  const { path: broken = [], table = [] } = skipped;
  if (!startsWith(broken, path)) return false;
  if (broken.length === path.length) return true;
  const parent = followPath(old, value, broken.slice(path.length, -1));
  const holder = parent && valueAt(value, parent);
  // A dotted key stands outside its table, and so would not go with that.
  const isOutside = table.length < path.length;
  return isTable(holder)
    ? childOf(holder, broken.at(-1) ?? '') !== undefined
    : isOutside && !isTable(value);
}

/** For making `value` all that is at `path`. A broken key that it has keeps its line. */
export function repairsForReset({ skipped }: Tree, path: Path, value: Value | undefined): Repairs {
  const isReused = ({ path: broken, header, isOpen }: Skipped): boolean =>
    header === undefined &&
    !isOpen &&
    broken !== undefined &&
    valueAt(value, broken, path.length) !== undefined;
  const inside = skipped.filter((each) => startsWith(each.path ?? each.table ?? [], path));
  return { reused: [], removed: inside.filter((each) => !isReused(each)) };
}

/** For deleting `path`. Throws if the key would come back once other text is fixed. */
export function repairsForDelete(tree: Tree, format: Format, path: Path): Repairs {
  const removed = tree.skipped.filter((each) => each.path && startsWith(each.path, path));
  const hides = (skipped: Skipped): boolean => {
    if (removed.includes(skipped)) {
      return skipped.isOpen === true && !startsWith(skipped.table ?? [], path);
    }
    const isAbove = skipped.path !== undefined && startsWith(path, skipped.path);
    if (isAbove && skipped.header !== undefined) {
      return valueAt(withHeaderFixed(tree, skipped, format).values, path) !== undefined;
    }
    const mayHold = isAbove || skipped.isOpen === true;
    return mayHold && mentions(textOf(tree, skipped), String(path.at(-1)));
  };
  const obstacle = tree.skipped.find(hides);
  if (obstacle) throw refusal(obstacle);
  return { reused: [], removed };
}

/** Throws if a part of what is at `from` is skipped text that a move would leave behind. */
export function assertMovable({ skipped }: Tree, from: Path): void {
  const left = skipped.find(
    ({ path, table = [] }) => path && overlaps(path, from) && !startsWith(table, from),
  );
  if (left) throw refusal(left);
}
