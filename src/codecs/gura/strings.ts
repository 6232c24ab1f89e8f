// Reading Gura's four kinds of string, keys in backticks, and the paths of imports.
import type { Cursor } from '../scanning/cursor.js';
import { hexCharacter, readSurrogatePair } from '../scanning/escapes.js';
import type { Scope } from './scope.js';

export interface Quoting {
  readonly delimiter: string;
  /** A sticky pattern for a run of characters that stand for themselves. */
  readonly plain: RegExp;
}

export const KEY: Quoting = { delimiter: '`', plain: /[^`\\\r\n]*/y };
export const PATH: Quoting = { delimiter: '"', plain: /[^"$\r\n]*/y };
const STRINGS: readonly Quoting[] = [
  { delimiter: '"""', plain: /[^"\\$]*/y },
  { delimiter: '"', plain: /[^"\\$\r\n]*/y },
  { delimiter: "'''", plain: /[^']*/y },
  { delimiter: "'", plain: /[^'\r\n]*/y },
];

const QUOTES = /"{1,5}|'{1,5}/y;
const LINE_JOIN = /\\[ \t]*\r?\n[ \t\r\n]*/y;
const ESCAPES = new Map(Object.entries({ b: '\b', t: '\t', n: '\n', f: '\f', r: '\r' }));

/** Reads the string at the cursor, if one starts there. */
export function readString(cursor: Cursor, scope: Scope): string | undefined {
  const quoting = STRINGS.find(({ delimiter }) => cursor.sees(delimiter));
  return quoting && readQuoted(cursor, quoting, scope);
}

/** Reads from the opening delimiter at the cursor to past the closing one. */
export function readQuoted(cursor: Cursor, { delimiter, plain }: Quoting, scope: Scope): string {
  const start = cursor.at;
  const isMultiline = delimiter.length > 1;
  cursor.at += delimiter.length;
  if (isMultiline && !cursor.eat('\n')) cursor.eat('\r\n');
  for (let value = ''; ;) {
    value += cursor.match(plain) ?? '';
    if (cursor.sees('$')) value += String(scope.use(cursor));
    else if (cursor.sees('\\')) {
      if (!isMultiline || !cursor.match(LINE_JOIN)) value += readEscape(cursor, delimiter);
    } else if (cursor.atLineEnd()) {
      const hint = `end it with a straight ${delimiter}${isMultiline ? '' : ' on the same line'}`;
      return cursor.fail(`this text is not closed: ${hint}`, start, 'ParseError');
    } else if (isMultiline) {
      const quotes = cursor.match(QUOTES) ?? '';
      if (quotes.length >= delimiter.length) return value + quotes.slice(delimiter.length);
      value += quotes;
    } else {
      cursor.at++;
      return value;
    }
  }
}

function readEscape(cursor: Cursor, delimiter: string): string {
  const { text, at } = cursor;
  const pair = readSurrogatePair(cursor);
  if (pair !== undefined) return pair;
  const letter = text.charAt(at + 1);
  if (letter === 'u' || letter === 'U') {
    const length = letter === 'u' ? 4 : 8;
    cursor.at += 2 + length;
    const message =
      `\\${letter} needs the ${String(length)} hexadecimal digits of a character: ` +
      'write \\\\ for a backslash, or use single quotes';
    return hexCharacter(text, at + 2, length) ?? cursor.fail(message, at, 'ParseError');
  }
  const character = ['"', '\\', '$', delimiter].includes(letter) ? letter : ESCAPES.get(letter);
  cursor.at += character === undefined ? 1 : 2;
  return character ?? '\\';
}
