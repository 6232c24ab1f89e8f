// What a text with a line that does not fit may have been meant as.
import { correctionsFor, type Correction, type Habits } from './corrections.js';
import { placeAfter, type Place } from './places.js';
import { isCloser, type Shape } from './shapes.js';

/** The text with one correction. */
export interface Reading extends Correction {
  /** The index of the first line that still does not fit, or of the one at which it was left off. */
  readonly end: number;
  /** The place before a line, up to `end`. */
  readonly placeAt: (index: number) => Place;
}

/**
 * The readings that get furthest past the line at `misfit`, the likeliest first.
 * @param places The place before each line, up to the misfit.
 * @param limit The index of the line at which to leave off.
 */
export function readingsOf(
  lines: readonly Shape[],
  places: readonly Place[],
  [misfit, limit]: readonly [number, number],
  habits: Habits,
): Reading[] {
  let furthest: Reading[] = [];
  for (const correction of correctionsFor(lines, places, misfit, habits)) {
    const reading = readingWith(correction, lines, places, [misfit, limit]);
    const best = furthest[0]?.end ?? misfit + 1;
    if (reading.end > best) furthest = [reading];
    else if (reading.end === best) furthest.push(reading);
  }

  const from = Math.min(...furthest.map(({ index }) => index));
  const rated = furthest.map((reading) => {
    const unusual = stepsIn(reading, lines, from).filter((step) => step !== habits.step);
    const odd = unusual.filter((step) => step % 2).length;
    return { reading, odd, cost: unusual.length + costOf(reading, lines) };
  });
  // People mix steps of two and four spaces, but a stray step of one or three is a typo.
  const fewest = Math.min(...rated.map(({ odd }) => odd));
  return rated
    .filter(({ odd }) => odd === fewest)
    .sort((a, b) => a.cost - b.cost)
    .map(({ reading }) => reading);
}

function readingWith(
  correction: Correction,
  lines: readonly Shape[],
  places: readonly Place[],
  [misfit, limit]: readonly [number, number],
): Reading {
  const { index } = correction;
  const own: Place[] = [];
  const placeAt = (at: number): Place => (at > index ? own[at - index - 1] : places[at]) as Place;
  let end = index;
  for (; end < limit; end++) {
    const [place, line] = [placeAt(end), lineIn(correction, lines, end)];
    const next = placeAfter(place, line, end);
    if (!next || ((end === index || end === misfit) && isUnlikelyText(place, line))) break;
    own.push(next);
  }
  return { ...correction, end, placeAt };
}

/** Almost any line could continue a text without quotes, but only a long text is likely to be wrapped. */
function isUnlikelyText({ holder, ending }: Place, { column, text }: Shape): boolean {
  if (!holder || column <= holder.column) return false;
  return ending === 'plain' || (ending === 'prose' && isCloser(text));
}

function lineIn({ index, line }: Correction, lines: readonly Shape[], at: number): Shape {
  return at === index ? line : (lines[at] as Shape);
}

/** A line without a colon is most likely meant to have one, and a key with a value to keep it. */
function costOf({ kind, index }: Correction, lines: readonly Shape[]): number {
  if (kind !== 'key') return 0;
  return lines[index]?.openers.at(-1)?.form === 'pair' ? 1 : -1;
}

/** How far each first line below a key or a dash is indented from it. A key that stays empty gives 0. */
function stepsIn(reading: Reading, lines: readonly Shape[], from: number): number[] {
  const steps: number[] = [];
  for (let at = from; at < reading.end; at++) {
    const { holder, ending } = reading.placeAt(at);
    if (holder?.line !== at - 1) continue;
    const { column, openers } = lineIn(reading, lines, at);
    const isOwnItem = column === holder.column && openers[0]?.form === 'item';
    if (column > holder.column) steps.push(column - holder.column);
    else if (ending === 'none' && !isOwnItem) steps.push(0);
  }
  return steps;
}
