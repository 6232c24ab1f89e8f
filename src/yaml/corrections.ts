// The changes to one line that could explain why a line does not fit.
import { holdersAt, type Place } from './places.js';
import { isCloser, type Opener, type Shape } from './shapes.js';

export interface Correction {
  /**
   * - `indent`: the line has the wrong indentation.
   * - `key`: it is a key that has lost its colon, or that should have no value.
   * - `dash`: it has lost its dash.
   */
  readonly kind: 'indent' | 'key' | 'dash';
  readonly index: number;
  /** The line as it was meant. */
  readonly line: Shape;
}

/** How a text is indented. */
export interface Habits {
  /** The commonest number of spaces between a key and the line below it. */
  readonly step: number;
  /** How many columns the dash takes, for each kind of item that the text has. */
  readonly dashWidths: ReadonlyMap<string, number>;
  /** The index of the first line that is not indented. */
  readonly firstFlush: number;
}

/** How many lines below a misfit are looked at, for the columns that it could be meant to have. */
const NEARBY = 50;

/** How many columns a dash usually takes, with the space behind it. */
const DASH_WIDTH = 2;

export function habitsOf(lines: readonly Shape[]): Habits {
  // Two spaces get a head start, so that a typo cannot set the step of a short file.
  const counts = new Map([[2, 1]]);
  for (const [index, { column, openers, ending }] of lines.entries()) {
    const step = (lines[index + 1]?.column ?? 0) - column - (openers.at(-1)?.shift ?? 0);
    if (ending === 'none' && step > 0) counts.set(step, (counts.get(step) ?? 0) + 1);
  }
  const [step = 2] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? [];
  const items = lines.filter(({ openers, hasTab }) => openers[0]?.form === 'item' && !hasTab);
  const dashWidths = items.map(({ column, openers: [, first], start, valueStart }) => {
    const width = Math.max((first?.start ?? valueStart) - start, DASH_WIDTH);
    return [kindOfItem(column, first), width] as const;
  });
  const firstFlush = lines.findIndex(({ column, hasTab }) => column === 0 && !hasTab);
  return { step, dashWidths: new Map(dashWidths), firstFlush };
}

/**
 * The corrections to try for the line at `misfit`, the likelier ones first. A typo can also lie in
 * a line above that happens to fit: one that opens a level, or the first line inside a level.
 * @param places The place before each line, up to the misfit.
 */
export function* correctionsFor(
  lines: readonly Shape[],
  places: readonly Place[],
  misfit: number,
  { step, dashWidths, firstFlush }: Habits,
): Generator<Correction> {
  const openers = holdersAt(places[misfit] as Place).flatMap(({ line }) => [line + 1, line]);
  if (misfit === firstFlush) openers.push(0);
  const nearby = lines.slice(misfit, misfit + NEARBY).map(({ column }) => column);
  for (const index of new Set([misfit, Math.max(misfit - 1, 0), ...openers])) {
    const [line, place] = [lines[index] as Shape, places[index] as Place];
    const inner = place.holder ? place.holder.column + step : 0;
    const outer = holdersAt(place).map(({ column }) => column);
    const distance = (column: number): number => Math.abs(column - line.column);
    const columns = [...new Set([0, place.margin ?? inner, ...outer, ...nearby])];
    columns.sort((a, b) => distance(a) - distance(b));

    const key = asKey(line, index === misfit - 1);
    if (key) yield { kind: 'key', index, line: key };
    // Hardly any file is indented as a whole.
    for (const column of index === 0 && firstFlush === 0 ? [] : columns)
      yield { kind: 'indent', index, line: { ...line, column, hasTab: false } };
    for (const column of place.holder ? columns : []) {
      // A lost dash would make an item like some other, or else the first item of a list.
      const startsList = place.ending === 'none' && column === inner;
      const known = dashWidths.get(kindOfItem(column, line.openers[0]));
      const item = (known !== undefined || startsList) && asItem(line, column, known ?? DASH_WIDTH);
      if (item) yield { kind: 'dash', index, line: item };
    }
  }
}

/** The line as a key that takes whatever is indented below it. */
function asKey(line: Shape, isAboveMisfit: boolean): Shape | undefined {
  const { openers, ending, valueStart, start, text } = line;
  if (ending === 'none' || isCloser(text)) return undefined;
  if (openers.at(-1)?.form === 'pair')
    return isAboveMisfit && ending !== 'block' ? { ...line, ending: 'open' } : undefined;
  const key = { form: 'pair', start: valueStart, shift: valueStart - start } as const;
  return { ...line, openers: [...openers, key], ending: 'open' };
}

/** The line behind a dash at `column`. The spaces after the dash may have been lost with it. */
function asItem(line: Shape, column: number, width: number): Shape | undefined {
  if (line.column < column || line.column > column + width) return undefined;
  const dash = { form: 'item', start: line.start, shift: 0 } as const;
  const openers = line.openers.map((opener) => ({ ...opener, shift: opener.shift + width }));
  return { ...line, column, openers: [dash, ...openers] };
}

/** A name for the items at one column that start alike: with a key, another dash or a scalar. */
function kindOfItem(column: number, first: Opener | undefined): string {
  return `${column} ${first?.form ?? 'scalar'}`;
}
