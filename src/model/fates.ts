// What one side of a merge has done to the elements of an array.
import { align } from './align.js';
import { isAlike } from './likeness.js';
import { childOf, indexOf, type Path } from './path.js';
import { isArray, isTable, type Value } from './value.js';

/** Where an element is now. One that was removed has no fate. */
export interface Fate {
  readonly position: number;
  /** Whether it changed places with others. */
  readonly moved: boolean;
  /** Whether what stands there is something else, and not this element with some changes. */
  readonly replaced: boolean;
}

/** The fate of each element of `before`. */
export function fatesOf(before: readonly Value[], after: readonly Value[]): (Fate | undefined)[] {
  const fates = before.map((): Fate | undefined => undefined);
  align(before, after).forEach((match, position) => {
    if (!match) return;
    const replaced = match.isGuess && !isAlike(before[match.index], after[position]);
    fates[match.index] = { position, moved: match.moved, replaced };
  });
  return fates;
}

/** The path in `after` of what `path` led to in `before`, or `undefined` if its element is gone. */
export function followPath(
  before: Value | undefined,
  after: Value | undefined,
  [segment, ...rest]: Path,
): Path | undefined {
  if (segment === undefined) return [];
  let found = segment;
  if (isArray(before) && isArray(after) && !isTuple(before, after)) {
    const index = indexOf(segment) ?? before.length;
    const fate = fatesOf(before, after)[index];
    if (index < before.length && !fate) return undefined;
    found = fate?.position ?? segment;
  }
  const tail = followPath(childOf(before, segment), childOf(after, found), rest);
  return tail && [found, ...tail];
}

/** Numbers say nothing of which element they are, so where their count stays, their places do. */
export function isTuple(before: readonly Value[], after: readonly Value[]): boolean {
  const hasText = (value: Value): boolean =>
    typeof value === 'string' ||
    ((isArray(value) || isTable(value)) && Object.values(value).some(hasText));
  return before.length === after.length && !hasText(before);
}
