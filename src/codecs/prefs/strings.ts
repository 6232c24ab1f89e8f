// Reading Python's strings and bytes.
import { onOneLine } from '../../document/tree/lines.js';
import type { Cursor } from '../scanning/cursor.js';
import { hexCharacter, readSurrogatePair } from '../scanning/escapes.js';
import { closingQuote } from '../scanning/quotes.js';

const OPENER = /(?:[urb]|br|rb)?['"]/iy;
const OCTAL = /\\[0-7]{1,3}/y;

const ESCAPES: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  "'": "'",
  '"': '"',
  '\\': '\\',
};
const HEX_LENGTHS: Readonly<Record<string, number>> = { x: 2, u: 4, U: 8 };
const BACKSLASH_HINT = "write \\\\ for a backslash, or put r before the quote, as in r'C:\\Users'";

/** The prefix and the quote that a spelling starts with, if it is that of a string or of bytes. */
export function openerOf(spelling: string): string | undefined {
  OPENER.lastIndex = 0;
  return OPENER.exec(spelling)?.[0];
}

/** Reads the string or the bytes at the cursor, if such a value starts there. */
export function readString(cursor: Cursor): string | Uint8Array | undefined {
  const { text, at: start } = cursor;
  const opener = cursor.match(OPENER);
  if (opener === undefined) return undefined;
  const quote = opener.slice(-1);
  if (cursor.sees(quote + quote)) {
    cursor.fail('PREFS has no triple quotes: use one, and write \\n for a line break', start);
  }
  // A backslash hides a quote in a raw string too.
  const end = closingQuote(text, cursor.at, quote);
  if (end >= text.length || !onOneLine(text, start, end)) {
    const escape = cursor.restOfLine().includes(`\\${quote}`) ? '; write \\\\ for a backslash' : '';
    const hint = `end it with a straight ${quote} on the same line${escape}`;
    return cursor.fail(`this string is not closed: ${hint}`, start);
  }
  const isBytes = /b/i.test(opener);
  const body = text.slice(cursor.at, end);
  const foreign = isBytes ? body.search(/[\x80-\uffff]/) : -1;
  if (foreign >= 0) {
    cursor.fail('bytes hold only ASCII: write others as \\xE9, or drop the b', cursor.at + foreign);
  }
  const value = /r/i.test(opener) ? body : decoded(cursor, body, isBytes);
  cursor.at = end + 1;
  return isBytes ? new Uint8Array(value.length).map((_, i) => value.charCodeAt(i)) : value;
}

/** `body`, which starts at the cursor, without its escapes. */
function decoded(cursor: Cursor, body: string, isBytes: boolean): string {
  const start = cursor.at;
  let [value, from] = ['', 0];
  for (let at = body.indexOf('\\'); at >= 0; at = body.indexOf('\\', from)) {
    cursor.at = start + at;
    value += body.slice(from, at) + readEscape(cursor, isBytes);
    from = cursor.at - start;
  }
  return value + body.slice(from);
}

function readEscape(cursor: Cursor, isBytes: boolean): string {
  const { text, at } = cursor;
  const octal = cursor.match(OCTAL);
  if (octal !== undefined) return String.fromCharCode(parseInt(octal.slice(1), 8));
  const pair = isBytes ? undefined : readSurrogatePair(cursor);
  if (pair !== undefined) return pair;

  const letter = text.charAt(at + 1);
  if (letter === 'N' && !isBytes) {
    cursor.fail(`\\N{…} is not supported: type the character itself; or ${BACKSLASH_HINT}`);
  }
  const length = isBytes && letter !== 'x' ? undefined : HEX_LENGTHS[letter];
  cursor.at += 2 + (length ?? 0);
  if (length === undefined) return ESCAPES[letter] ?? `\\${letter}`;
  const fault = `\\${letter} needs the ${String(length)} hexadecimal digits of a character`;
  return hexCharacter(text, at + 2, length) ?? cursor.fail(`${fault}: ${BACKSLASH_HINT}`, at);
}
