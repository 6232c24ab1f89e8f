// While the app runs, a key whose entry breaks keeps the value that it last had.
import type { Editor } from '../../document/editor.js';
import { mentions, type SkippedText } from '../../document/skipping/text.js';
import { diff } from '../../model/diff.js';
import { equal } from '../../model/equal.js';
import { followPath } from '../../model/fates.js';
import { isAlike } from '../../model/likeness.js';
import { childOf, startsWith, valueAt, type Path } from '../../model/path.js';
import { isArray, isTable, tableOf, type Value } from '../../model/value.js';

export interface Held {
  readonly path: Path;
  readonly value: Value;
}

/**
 * The values that `get` gave `before`, and that `editor` lacks only because it has skipped text.
 * @param now What `get` would give without them.
 */
export function heldValues(
  editor: Editor,
  before: Value | undefined,
  now: Value | undefined,
): Held[] {
  const { skipped } = editor;
  const inElements = skipped.flatMap(({ path }) => {
    if (!path?.some((segment) => typeof segment === 'number')) return [];
    // The element may have moved since.
    const earlier = followPath(now, before, path.slice(0, -1));
    const [old, element] = [earlier && valueAt(before, earlier), valueAt(now, path.slice(0, -1))];
    const isSame =
      isAlike(old, element) || [...diff(old, element)].every(({ value }) => value === undefined);
    const value = isSame ? childOf(old, path.at(-1) ?? '') : undefined;
    return value === undefined || editor.shapeAt(path) ? [] : { path, value };
  });
  const inTables = [...lostValues(before, now, [])].filter(({ path }) =>
    isStillSkipped(editor, path),
  );
  return [...inTables, ...inElements];
}

export function isStillSkipped(editor: Editor, path: Path): boolean {
  return !editor.shapeAt(path) && editor.skipped.some((each) => covers(each, path));
}

/** `values` with the held ones in it. */
export function withHeld(values: Value | undefined, held: readonly Held[]): Value | undefined {
  return held.reduce((all, { path, value }) => placed(all, path, value), values);
}

/** `value` without what `path` led to in `seen`, if it still has that. */
export function withoutUnchanged(value: Value, seen: Value | undefined, path: Path): Value {
  const now = followPath(seen, value, path);
  const member = now && valueAt(value, now);
  const isUnchanged = member !== undefined && equal(member, valueAt(seen, path));
  return now && isUnchanged ? (placed(value, now, undefined) as Value) : value;
}

function* lostValues(before: Value | undefined, now: Value | undefined, at: Path): Generator<Held> {
  for (const { path, previous, value } of diff(before, now, at)) {
    // Of a table that is gone, only some keys may be in the skipped text.
    if (isTable(previous) && value === undefined) yield* lostValues(previous, {}, path);
    else if (previous !== undefined) yield { path, value: previous };
  }
}

function covers({ path: broken, isOpen, text }: SkippedText, path: Path): boolean {
  if (broken && startsWith(path, broken)) return true;
  return (isOpen === true || !broken) && mentions(text, String(path.at(-1)));
}

function placed(
  parent: Value | undefined,
  [segment, ...rest]: Path,
  value: Value | undefined,
): Value | undefined {
  if (segment === undefined) return value;
  const child = placed(childOf(parent, segment), rest, value);
  if (isArray(parent))
    return child !== undefined && childOf(parent, segment)
      ? Object.freeze(parent.with(Number(segment), child))
      : parent;
  if (parent !== undefined && !isTable(parent)) return parent;
  return tableOf(new Map([...Object.entries(parent ?? {}), [String(segment), child]]));
}
