// Values that go on in further lines.
import {
  isBlank,
  lineEnd,
  nextLine,
  skipBlanks,
  skipBlanksBack,
  splitLines,
} from '../../document/tree/lines.js';
import type { Span } from '../../document/tree/syntax.js';
import { closingQuote } from '../scanning/quotes.js';
import type { Dialect } from './dialect.js';
import { headerEnd } from './header-line.js';
import { trimmed } from './names.js';
import { phpClosingQuote } from './quoting.js';
import { keyLength } from './words.js';

/** One or more lines of the text, read as one. */
export interface Joined {
  readonly line: string;
  /** Where the last of them ends in the text. */
  readonly end: number;
  readonly offsetOf: (at: number) => number;
}

/** An entry's line with those that a backslash or an open quote adds. Its value starts at `from`. */
export function joinedLine(text: string, own: Joined, from: number, dialect: Dialect): Joined {
  const first = skipBlanks(own.line, from);
  if (dialect.quoting.spansLines && own.line[first] === '"')
    return toClosingQuote(text, own, first, dialect);
  if (!asksForMore(own.line.slice(first), dialect)) return own;

  const pieces = [{ start: own.offsetOf(0), line: own.line }];
  let end = own.end;
  for (let last = own.line.slice(first); asksForMore(last, dialect) && end < text.length;) {
    const start = nextLine(text, end);
    if (start === text.length) break;
    end = lineEnd(text, start);
    last = text.slice(start, end);
    pieces.push({ start, line: last });
  }
  const parts = pieces.map(({ line }, index) =>
    index < pieces.length - 1 ? line.slice(0, -1) : line,
  );
  const offsetOf = (at: number): number => {
    let [index, rest] = [0, at];
    for (; index < parts.length - 1 && rest >= (parts[index] as string).length; index++) {
      rest -= (parts[index] as string).length;
    }
    return (pieces[index]?.start ?? 0) + rest;
  };
  return { line: parts.join(''), end, offsetOf };
}

function asksForMore(value: string, { continuation }: Dialect): boolean {
  if (!value.endsWith('\\')) return false;
  const last = value.length - 1;
  if (continuation === 'auto')
    return isBlank(value.charCodeAt(last - 1)) && skipBlanksBack(value, last) > 0;
  let first = last;
  while (value[first - 1] === '\\') first--;
  return continuation === 'backslash' && (last - first) % 2 === 0;
}

function toClosingQuote(text: string, own: Joined, open: number, dialect: Dialect): Joined {
  const from = own.offsetOf(open) + 1;
  const [early, late] = [phpClosingQuote(text, from), closingQuote(text, from, '"')];
  // An escaped quote that ends its line closes the value, unless lines of mere text lead to another.
  const lines = late < text.length ? splitLines(text.slice(early, late)).slice(1) : [];
  const isText = lines.length > 0 && !lines.some((line) => /^\s*[[;#]|=/.test(line));
  const close = isText ? late : early;
  if (close < own.end || close >= text.length) return own;
  // If more than a comment follows, that quote opens another entry's value.
  const [rest, end] = [skipBlanks(text, close + 1), lineEnd(text, close)];
  if (rest < end && !dialect.inlineComments.leading(text, rest)) return own;
  return { ...own, line: text.slice(own.offsetOf(0), end), end };
}

function startsEntry(line: string): boolean {
  const length = keyLength(line);
  return length > 0 && /^(?:\[[^\]]*\])?[ \t]*=(?!=)/.test(line.slice(length));
}

/** The value that deeper lines from `from` on make of `first`, an entry's own, if there are any. */
export function deeperLines(
  text: string,
  from: number,
  indent: string,
  first: string,
  dialect: Dialect,
): { text: string; end: number; comments: Span[] } | undefined {
  const { continuation } = dialect;
  if (continuation !== 'auto' && continuation !== 'indent') return undefined;
  const [lines, comments] = [[first], [] as Span[]];
  let [end, empty] = [-1, 0];
  for (let start = from; start < text.length; start = nextLine(text, start)) {
    const at = skipBlanks(text, start);
    const isDeeper = at - start > indent.length && text.startsWith(indent, start);
    const stop = lineEnd(text, at);
    if (at === stop) empty++;
    else if (dialect.comments.at(text.slice(start, stop), at - start))
      comments.push({ start: at, end: stop });
    else if (!isDeeper) break;
    else {
      const line = trimmed(text.slice(at, stop));
      const isSloppy = first !== '' && (empty > 0 || (lines.length === 1 && !first.includes('=')));
      if (continuation === 'auto' && standsAlone(line, isSloppy, dialect)) break;
      for (; empty > 0; empty--) lines.push('');
      lines.push(line);
      end = stop;
    }
  }
  if (end < 0) return undefined;
  const value = lines.slice(lines.findIndex((line) => line !== '')).join('\n');
  return { text: value, end, comments: comments.filter(({ start }) => start < end) };
}

/** Whether a deeper line is a header, or an entry whose indentation may be a slip. */
export function standsAlone(line: string, mayBeEntry: boolean, dialect: Dialect): boolean {
  return line.startsWith('[') ? headerEnd(line, 0, dialect) > 2 : mayBeEntry && startsEntry(line);
}
