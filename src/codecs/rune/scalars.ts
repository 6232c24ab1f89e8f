// Reading RUNE's strings, regexes and numbers.
import type { Cursor } from '../scanning/cursor.js';
import { decoded } from '../scanning/escapes.js';
import { closingQuote } from '../scanning/quotes.js';
import { wordAt } from './names.js';

const NUMBER = /\d+(?:\.\d*)?/y;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r' };

/** The string here, before the `$` rules apply to it. */
export function readString(cursor: Cursor): string | undefined {
  if (!cursor.sees('"') && !cursor.sees("'")) return undefined;
  return decoded(readQuoted(cursor, 'string'), /\\[^]/g, ESCAPES);
}

/** The regex or number here. Neither depends on anything else. */
export function readLiteral(cursor: Cursor): string | number | undefined {
  const { text, at: start } = cursor;
  if (cursor.sees('r"')) {
    cursor.at++;
    return readQuoted(cursor, 'regex');
  }
  const digits = cursor.match(NUMBER);
  if (digits === undefined) return undefined;
  if (cursor.sees('.') || wordAt(text, cursor.at) !== '')
    cursor.fail('a number has only digits and one dot: put anything else in quotes', start);
  const number = Number(digits);
  if (number === Infinity) cursor.fail('this number is too large: put it in quotes', start);
  return number;
}

function readQuoted(cursor: Cursor, what: string): string {
  const { text, at: start } = cursor;
  const quote = text.charAt(start);
  const end = closingQuote(text, start + 1, quote);
  if (end >= text.length) cursor.fail(`this ${what} is not closed: end it with a ${quote}`);
  cursor.at = end + 1;
  return text.slice(start + 1, end).replaceAll('\r\n', '\n');
}
