// Going through the lines of a text that does not parse, and correcting those that do not fit.
import type { Span } from '../codec.js';
import { habitsOf, type Correction, type Habits } from './corrections.js';
import { doubtsAmong, endAlike, pairAtStake, type Doubts } from './doubts.js';
import { placeAfter, placeAround, TOP, type Place } from './places.js';
import { readingsOf, type Reading } from './readings.js';
import type { Shape } from './shapes.js';

export interface Typo extends Doubts {
  /** What is most likely wrong, if one correction explains it. */
  readonly kind: Correction['kind'] | undefined;
  /** The line that is most likely wrong, as it is written. */
  readonly line: Shape;
  /** The line at which the typo shows. */
  readonly misfit: Shape;
}

export interface Layout {
  /** The place before each line and behind the last, with the likeliest corrections. */
  readonly places: readonly Place[];
  readonly typos: readonly Typo[];
}

/** A top-level pair with more typos than this is given up. It keeps the search linear. */
const MOST_TYPOS = 20;

/** @param parses Whether a span is sound. The lines alone do not show all that YAML allows. */
export function layoutOf(lines: readonly Shape[], parses: (span: Span) => boolean): Layout {
  const walk = new Walk(lines);
  for (let start = 0, end = 1; start < lines.length; start = end++) {
    while (end < lines.length && !isTopPair(lines[end] as Shape)) end++;
    const [first, last] = [lines[start] as Shape, lines[end - 1] as Shape];
    const span = { start: first.start - first.column, end: last.end };
    walk.advance(end, () => first.column === 0 && !first.hasTab && parses(span));
  }
  return walk;
}

function isTopPair({ column, hasTab, openers }: Shape): boolean {
  return column === 0 && !hasTab && openers[0]?.form === 'pair';
}

/** Whether keys can be indented below the line. */
function hasRoom({ ending, openers }: Shape): boolean {
  return ['none', 'open', 'block'].includes(ending) || openers[0]?.form === 'item';
}

class Walk implements Layout {
  readonly places: Place[] = [TOP];
  readonly typos: Typo[] = [];
  /** The lines, with the corrections so far. */
  readonly #lines: Shape[];
  readonly #habits: Habits;

  constructor(private readonly written: readonly Shape[]) {
    this.#lines = [...written];
    this.#habits = habitsOf(written);
  }

  /** Places the lines of one top-level pair, which ends before the line at `end`. */
  advance(end: number, parses: () => boolean): void {
    const { places, typos } = this;
    const most = typos.length + MOST_TYPOS;
    // The next top-level key has to fit too, which it does not if the first key is indented.
    const limit = Math.min(end + 1, this.#lines.length);
    const unsettled: [Typo, Reading[]][] = [];
    let isSound: boolean | undefined;
    while (places.length <= end) {
      const index = places.length - 1;
      const [place, line] = [places[index] as Place, this.#lines[index] as Shape];
      const next = placeAfter(place, line, index);
      if (next) places.push(next);
      else if (!isTopPair(line) && (isSound ??= parses()))
        places.push(placeAround(place, line, index));
      else if (typos.length >= most) this.#giveUp(index, { ...line, column: -1 });
      else {
        const readings = readingsOf(this.#lines, places, [index, limit], this.#habits);
        if (readings.length === 0) this.#giveUp(index, line);
        else {
          const isSettled = readings[0]?.end === limit || endAlike(readings);
          const typo = this.#correct(index, readings);
          if (!isSettled) unsettled.push([typo, readings]);
        }
      }
    }
    for (const [typo, readings] of unsettled) this.#doubtRest(typo, readings, end);
  }

  #correct(misfit: number, readings: readonly Reading[]): Typo {
    const [{ kind, index, line, end, placeAt }] = readings as [Reading];
    const typo = { ...doubtsAmong(readings), kind, ...this.#linesOf(index, misfit) };
    this.#lines[index] = line;
    for (let at = index + 1; at <= end; at++) this.places[at] = placeAt(at);
    this.typos.push(typo);
    return typo;
  }

  /** Takes a line that no correction explains as a broken part of the value around it. */
  #giveUp(index: number, line: Shape): void {
    const place = placeAround(this.places[index] as Place, line, index);
    const pairs = new Set([pairAtStake(place, index)?.start ?? line.start]);
    const doubts = { pairs, parents: new Set<number>(), isUnclear: true };
    this.places.push(place);
    this.typos.push({ ...doubts, kind: undefined, ...this.#linesOf(index, index) });
  }

  /** Another typo came while the readings still differed, so the lines that may hang on the first go too. */
  #doubtRest({ pairs }: Typo, readings: readonly Reading[], end: number): void {
    const margin = Math.min(
      ...readings.map(({ line }) => (hasRoom(line) ? line.column : Infinity)),
    );
    for (let at = readings[0]?.end ?? end; at < end && margin < Infinity; at++) {
      const { column, hasTab, openers } = this.written[at] as Shape;
      if (!hasTab && column + (openers[0]?.form === 'item' ? 1 : 0) <= margin) return;
      const pair = pairAtStake(this.places[at + 1] as Place, at);
      if (pair) pairs.add(pair.start);
    }
  }

  #linesOf(index: number, misfit: number): Pick<Typo, 'line' | 'misfit'> {
    return { line: this.written[index] as Shape, misfit: this.written[misfit] as Shape };
  }
}
