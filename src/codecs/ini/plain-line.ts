// The short way through the commonest line: `word = words`, with nothing that could go on below.
import type { Markers } from './markers.js';
import type { Assignment } from './statements.js';

const PLAIN = /([A-Za-z]\w*)( ?= ?)(-?\w[\w .,-]*)(?<! )(?:\r?\n(?=(?:\r?\n)?[A-Za-z[]|$)|$)/y;

/** Whether a dialect reads such a line as just that. */
export function hasPlainLines(delimiters: Markers, ...others: readonly Markers[]): boolean {
  const isEquals = (line: string): boolean => delimiters.at(line, 1)?.sign === '=';
  const signs = [delimiters, ...others].flatMap(({ all }) => all.map(({ sign }) => sign));
  const isInTheWay = (sign: string): boolean => /^[\w.,-]|^=./.test(sign);
  return isEquals('a=b') && !signs.some(isInTheWay) && !others.some((each) => each.leading('='));
}

/** The entry on the line at `start`, if it is plain. */
export function plainLine(text: string, start: number): Assignment | undefined {
  PLAIN.lastIndex = start;
  const match = PLAIN.exec(text);
  if (!match) return undefined;
  const key = match[1] as string;
  const value = match[3] as string;
  const keyEnd = start + key.length;
  const valueStart = keyEnd + (match[2] as string).length;
  const end = valueStart + value.length;
  return {
    kind: 'assignment',
    start,
    keyEnd,
    valueStart,
    end,
    head: -1,
    path: [key],
    suffix: '',
    text: value,
    quoted: false,
    isBare: false,
  };
}
