// YAML's rules of indentation: where a line belongs, given the lines above it.
import type { Ending, Opener, Shape } from './shapes.js';

/** A pair or an item. */
export interface Holder {
  readonly form: Opener['form'];
  readonly start: number;
  readonly column: number;
  /** The index of its first line. */
  readonly line: number;
  readonly parent: Holder | undefined;
}

/** Where the text stands at the end of a line. */
export interface Place {
  /** The innermost one. There is none above the first key. */
  readonly holder: Holder | undefined;
  readonly ending: Ending;
  /** The lines up to this index lie between quotes or brackets, however they are indented. */
  readonly closer?: number;
  /** The column of the text in a `|` or `>` block. */
  readonly margin?: number;
}

export const TOP: Place = { holder: undefined, ending: 'none' };

/** How many levels up a line is related to others. It bounds the work for each typo. */
const LEVELS = 12;

/** The holder of a place and those around it, the innermost first. */
export function holdersAt({ holder }: Place, most = LEVELS): Holder[] {
  const holders: Holder[] = [];
  for (let each = holder; each && holders.length < most; each = each.parent) holders.push(each);
  return holders;
}

/** The place behind a line, or nothing if the line cannot stand there. */
export function placeAfter(place: Place, line: Shape, index: number): Place | undefined {
  const { holder, ending, closer = -1 } = place;
  if (index < closer) return place;
  if (index === closer) return { holder, ending: 'closed' };
  if (!holder) return line.openers.length > 0 ? opened(undefined, line, index) : undefined;
  if (line.column > holder.column) return below(place, line, index);
  const form = line.openers[0]?.form;
  // The dashes of a list may line up with its key.
  const isOwnItem = line.column === holder.column && holder.form === 'pair' && form === 'item';
  if (isOwnItem && (ending === 'none' || ending === 'open')) return below(place, line, index);

  for (let each: Holder | undefined = holder; each; each = each.parent) {
    if (each.column !== line.column) continue;
    if (each.form === 'pair' && /^:(?:\s|$)/.test(line.text))
      return { holder: each, ending: 'open' };
    if (each.form === form) return opened(each.parent, line, index);
  }
  return undefined;
}

/** The place behind a line that fits nowhere, and is taken as a part of the value around it. */
export function placeAround(place: Place, line: Shape, index: number): Place {
  // A closing bracket may line up with the key whose lines it ends.
  const isAround = ({ column, line: first }: Holder): boolean =>
    column < line.column || (column === line.column && first < index - 1);
  const holders = holdersAt(place, Infinity);
  const holder = holders.find(isAround) ?? holders.at(-1);
  const { start, column } = line;
  return {
    holder: holder ?? { form: 'pair', start, column, line: index, parent: undefined },
    ending: 'open',
  };
}

function below(place: Place, line: Shape, index: number): Place | undefined {
  const { holder, ending, margin = line.column } = place;
  switch (ending) {
    case 'none':
      return line.openers.length > 0
        ? opened(holder, line, index)
        : { holder, ending: line.ending, closer: line.closer };
    case 'block':
      return line.column >= margin ? { holder, ending, margin } : undefined;
    case 'plain':
    case 'prose':
      return line.openers.at(-1)?.form === 'pair' ? undefined : { holder, ending: 'prose' };
    case 'closed':
      return undefined;
    case 'open':
      return place;
  }
}

function opened(parent: Holder | undefined, line: Shape, index: number): Place | undefined {
  if (line.hasTab) return undefined;
  let holder = parent;
  for (const { form, start, shift } of line.openers)
    holder = { form, start, column: line.column + shift, line: index, parent: holder };
  return { holder, ending: line.ending, closer: line.closer };
}
