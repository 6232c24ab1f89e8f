// The short way through the commonest line: `word = words`, without indentation.
import { skipBlanks } from '../../document/tree/lines.js';
import type { Markers } from './markers.js';
import type { Assignment } from './statements.js';

const KEY = /[A-Za-z]\w*(?= ?=)/y;
const VALUE = /-?\w[\w .,-]*(?<! )(?=[\r\n]|$)/y;

/** Whether a dialect reads such a line as just that. */
export function hasPlainLines(delimiters: Markers, ...others: readonly Markers[]): boolean {
  const isEquals = (line: string): boolean => delimiters.at(line, 1)?.sign === '=';
  const signs = [delimiters, ...others].flatMap(({ all }) => all.map(({ sign }) => sign));
  const isInTheWay = (sign: string): boolean => /^[\w.,-]|^=./.test(sign);
  return isEquals('a=b') && !signs.some(isInTheWay) && !others.some((each) => each.leading('='));
}

/** The entry on the line at `start`, if it is plain. Deeper lines may go on with it. */
export function plainLine(text: string, start: number): Assignment | undefined {
  KEY.lastIndex = start;
  if (!KEY.test(text)) return undefined;
  const keyEnd = KEY.lastIndex;
  const valueStart = (VALUE.lastIndex = skipBlanks(text, skipBlanks(text, keyEnd) + 1));
  if (!VALUE.test(text)) return undefined;
  const end = VALUE.lastIndex;
  return {
    kind: 'assignment',
    start,
    keyEnd,
    valueStart,
    end,
    head: -1,
    path: [text.slice(start, keyEnd)],
    suffix: '',
    text: text.slice(valueStart, end),
    quoted: false,
    isBare: false,
  };
}
