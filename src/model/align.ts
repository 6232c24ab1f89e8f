import { equal } from './equal.js';
import { fingerprint, recognise } from './likeness.js';
import { countBefore } from './search.js';
import { isTable, memberOf, type Value } from './value.js';

/** The old element that a new one continues. */
export interface Match {
  readonly index: number;
  /** Whether it changed places with others. */
  readonly moved: boolean;
  /** Whether it is matched for its place, and not for its content. */
  readonly isGuess: boolean;
}

/** How far ahead a changed table is looked for. It keeps the search linear. */
const REACH = 16;

/** For each element of `next`, the element of `previous` that it is or has become, if any. */
export function align(previous: readonly Value[], next: readonly Value[]): (Match | undefined)[] {
  const sources = matchEqual(previous, next);
  for (const [position, index] of recognise(previous, next, sources)) sources[position] = index;
  const inOrder = longestRising(sources);
  const taken = new Set(sources);
  const matches = sources.map((index, at) =>
    index === undefined ? undefined : { index, moved: !inOrder.has(at), isGuess: false },
  );

  let [from, unmatched]: [number, number[]] = [0, []];
  for (let at = 0; at <= next.length; at++) {
    if (at < next.length && !inOrder.has(at)) {
      if (sources[at] === undefined) unmatched.push(at);
      continue;
    }
    const to = sources[at] ?? previous.length;
    const spare = [];
    for (let index = from; index < to; index++) if (!taken.has(index)) spare.push(index);
    for (const [index, position] of matchChanged(previous, spare, next, unmatched)) {
      matches[position] = { index, moved: false, isGuess: true };
    }
    [from, unmatched] = [to + 1, []];
  }
  return matches;
}

function matchEqual(previous: readonly Value[], next: readonly Value[]): (number | undefined)[] {
  const shortest = Math.min(previous.length, next.length);
  let [head, tail] = [0, 0];
  while (head < shortest && equal(previous[head], next[head])) head++;
  while (head + tail < shortest && equal(previous.at(-1 - tail), next.at(-1 - tail))) tail++;

  // An element that stands where it stood is not a twin of it that moved there.
  const stays = (at: number): boolean =>
    previous.length === next.length && equal(previous[at], next[at]);
  const waiting = new Map<string, number[]>();
  for (let index = previous.length - tail - 1; index >= head; index--) {
    if (stays(index)) continue;
    const print = fingerprint(previous[index] as Value);
    const twins = waiting.get(print);
    if (twins) twins.push(index);
    else waiting.set(print, [index]);
  }
  return next.map((value, at) => {
    if (at >= next.length - tail) return at + previous.length - next.length;
    return at < head || stays(at) ? at : waiting.get(fingerprint(value))?.pop();
  });
}

/** Pairs what is left between two equal elements: by position, or tables by what they share. */
function* matchChanged(
  previous: readonly Value[],
  spare: readonly number[],
  next: readonly Value[],
  unmatched: readonly number[],
): Generator<[index: number, position: number]> {
  let [i, j] = [0, 0];
  while (i < spare.length && j < unmatched.length) {
    const surplus = spare.length - i - (unmatched.length - j);
    const pairAfter = (skip: number): [number, number] =>
      surplus > 0 ? [i + skip, j] : [i, j + skip];
    const scores = Array.from({ length: Math.min(Math.abs(surplus), REACH) + 1 }, (_, skip) => {
      const [a, b] = pairAfter(skip);
      return likeness(previous[spare[a] as number], next[unmatched[b] as number]);
    });
    [i, j] = pairAfter(scores.indexOf(Math.max(...scores)));
    yield [spare[i++] as number, unmatched[j++] as number];
  }
}

function likeness(a: Value | undefined, b: Value | undefined): number {
  if (!isTable(a) || !isTable(b)) return 0;
  return 1 + Object.keys(a).filter((key) => equal(a[key], memberOf(b, key))).length;
}

/** The positions of a longest rising run among the numbers. */
function longestRising(numbers: readonly (number | undefined)[]): Set<number> {
  interface Run {
    readonly at: number;
    readonly last: number;
    readonly rest: Run | undefined;
  }
  const best: Run[] = [];
  numbers.forEach((last, at) => {
    if (last === undefined) return;
    const length = countBefore(best, (run) => run.last < last);
    best[length] = { at, last, rest: best[length - 1] };
  });
  const positions = new Set<number>();
  for (let run = best.at(-1); run; run = run.rest) positions.add(run.at);
  return positions;
}
