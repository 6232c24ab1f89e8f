// The quotes that a new string takes from the entries above it.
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

/** The quote around the nearest string that could go either way, if that has one. */
export function quoteOfNeighbours({ file, sibling }: Site, dialect: Dialect): string | undefined {
  if (dialect.quoting.runs === 'none' || dialect.style.quoteAll !== undefined) return undefined;
  const before = `key${dialect.delimiters.all[0]?.sign ?? ''} `;
  const frame = { before, after: '', fallback: undefined, isElement: true };
  for (const { valueStart, end, head } of pairsAbove(sibling)) {
    const spelled = file.text.slice(valueStart, end);
    const read = head < 0 ? dialect.quoting.read(spelled) : '';
    if (typeof read === 'string') continue;
    // Numbers and booleans show no habit, and neither does text that cannot do without its quotes.
    const isFree = readIn([dialect.quoting.bare(read.text)], frame, dialect) === read.text;
    const isChoice = isFree && !/\p{Cc}/u.test(read.text) && !hasInvisibleEdge(read.text);
    if (read.quoted && (dialect.quoting.quotesAll || isChoice))
      return /^(["']).*\1$/s.exec(spelled)?.[1];
    if (!read.quoted && isFree) return undefined;
  }
  return undefined;
}
