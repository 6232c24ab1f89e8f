// What a typo puts in doubt: its own line, and everything that its readings disagree on.
import type { Holder, Place } from './places.js';
import type { Reading } from './readings.js';

export interface Doubts {
  /** The starts of the pairs whose value cannot be trusted. */
  readonly pairs: Set<number>;
  /** The starts of those that may be meant to have a doubtful key inside, and so not to be empty. */
  readonly parents: Set<number>;
  /** Whether the readings disagree on anything. */
  readonly isUnclear: boolean;
}

/** @param readings At least one, the likeliest first. */
export function doubtsAmong(readings: readonly Reading[]): Doubts {
  const [best] = readings as [Reading];
  const [pairs, parents] = [new Set<number>(), new Set<number>()];
  let isUnclear = false;
  const doubt = (pair: Holder | undefined, index: number): void => {
    if (pair) pairs.add(pair.start);
    if (pair?.line === index && pair.parent) parents.add(pair.parent.start);
  };
  for (const reading of readings) {
    const { kind, index, placeAt } = reading;
    const place = placeAt(index + 1);
    // A broken key behind a dash leaves its item in place.
    if (kind === 'key') doubt(place.holder, index);
    else if (reading === best) doubt(pairAtStake(place, index), index);
  }
  for (let at = Math.min(...readings.map(({ index }) => index)); at < best.end; at++) {
    const places = readings.map(({ placeAt }) => placeAt(at + 1));
    if (new Set(places.map((place) => roleOf(place, at))).size === 1) continue;
    isUnclear = true;
    for (const place of places) doubt(pairAtStake(place, at), at);
  }
  return { pairs, parents, isUnclear };
}

/** The pair that is lost with the line at `index`. A list without one of its items is another value. */
export function pairAtStake(place: Place, index: number): Holder | undefined {
  let holder = outermostOn(place, index) ?? place.holder;
  while (holder?.form === 'item') holder = holder.parent;
  return holder;
}

/** Whether all readings end inside the same pairs and items, so that later lines mean the same in each. */
export function endAlike(readings: readonly Reading[]): boolean {
  const paths = readings.map(({ placeAt, end }) => {
    const starts: number[] = [];
    for (let each = placeAt(end).holder; each; each = each.parent) starts.push(each.start);
    return starts.join();
  });
  return new Set(paths).size === 1;
}

/** What the line at `index` is, and of what it is a part. */
function roleOf(place: Place, index: number): string {
  const own = outermostOn(place, index);
  return own ? `${own.form} in ${own.parent?.start ?? -1}` : `text in ${place.holder?.start ?? -1}`;
}

function outermostOn({ holder }: Place, index: number): Holder | undefined {
  let found: Holder | undefined;
  for (let each = holder; each?.line === index; each = each.parent) found = each;
  return found;
}
