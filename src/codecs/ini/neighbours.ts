// The quotes that a new string takes from its commented-out twin, or from the entries above it.
import type { Site } from '../../document/codec.js';
import { neighboursOf } from '../../document/layout/surroundings.js';
import type { Entry } from '../../document/tree/syntax.js';
import type { Dialect } from './dialect.js';
import { hasInvisibleEdge } from './invisible.js';
import { readIn } from './trial.js';

/** The sibling and the pairs above it that have a value, nearest first. */
export function pairsAbove(sibling: Entry | undefined): Entry[] {
  return neighboursOf(sibling).filter(
    ({ form, valueStart, end }) => form === 'pair' && valueStart < end,
  );
}

/** The quote around the twin's string, or else around the nearest that could go either way. */
export function quoteToFollow(site: Site, dialect: Dialect): string | undefined {
  const { file, sibling, twinValue } = site;
  if (dialect.quoting.runs === 'none' || dialect.style.quoteAll !== undefined) return undefined;
  const twin = twinValue ? habitOf(twinValue, dialect, true) : undefined;
  if (twin) return twin.quote;
  for (const { valueStart, end, head } of pairsAbove(sibling)) {
    const habit = head < 0 && habitOf(file.text.slice(valueStart, end), dialect, false);
    if (habit) return habit.quote;
  }
  return undefined;
}

/**
 * Numbers and booleans show no habit, and neither does text that cannot do without its quotes,
 * unless it is a twin's: those quotes were chosen for this very key.
 */
function habitOf(
  spelled: string,
  dialect: Dialect,
  isTwin: boolean,
): { readonly quote?: string } | undefined {
  const read = dialect.quoting.read(spelled);
  if (typeof read === 'string') return undefined;
  const before = `key${dialect.delimiters.all[0]?.sign ?? ''} `;
  const frame = { before, after: '', fallback: undefined, isElement: true };
  const isFree = readIn([dialect.quoting.bare(read.text)], frame, dialect) === read.text;
  if (!read.quoted) return isFree ? {} : undefined;
  const isChoice = isFree && !/\p{Cc}/u.test(read.text) && !hasInvisibleEdge(read.text);
  if (!isTwin && !isChoice && !dialect.quoting.quotesAll) return undefined;
  return { quote: /^(["']).*\1$/s.exec(spelled)?.[1] };
}
