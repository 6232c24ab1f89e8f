// Reading cola's names and scalars.
import { numberFromText } from '../../model/text-forms.js';
import type { Cursor } from '../scanning/cursor.js';
import { integerIn64Bits } from '../scanning/integers.js';
import { valueHint } from './hints.js';

export const NAME = /[A-Za-z_][\w.-]*/y;
const WHOLE_NAME = new RegExp(`^${NAME.source}$`);
const WORD = /[\w.+-]+/y;
const NUMBER = /^[+-]?\d+(?:\.\d+)?$/;

export function isName(text: string): boolean {
  return WHOLE_NAME.test(text);
}

export function readScalar(cursor: Cursor): string | number | bigint | boolean {
  if (cursor.sees('"') || cursor.sees("'")) return readString(cursor);
  const start = cursor.at;
  const word = cursor.match(WORD) ?? '';
  if (word === 'true' || word === 'false') return word === 'true';
  if (!NUMBER.test(word)) return cursor.fail(valueHint(word, cursor.restOfLine(start)), start);
  const limit = word.includes('.') ? 'a double' : 'the 64 bits of an integer';
  return (
    numberOf(word) ?? cursor.fail(`this number does not fit in ${limit}: put it in quotes`, start)
  );
}

/**
 * Where the inside of a string stops: at its quote, at a backslash that has nothing or a line feed
 * to pair with, or at the end of the text.
 */
export function stringEnd(text: string, start: number, quote: string): number {
  let at = start;
  for (; at < text.length && text[at] !== quote; at++) {
    if (text[at] !== '\\') continue;
    if ((text[at + 1] ?? '\n') === '\n') break;
    at++;
  }
  return at;
}

function readString(cursor: Cursor): string {
  const { text, at: start } = cursor;
  const quote = text.charAt(start);
  const end = stringEnd(text, start + 1, quote);
  if (text.startsWith('\\\n', end))
    cursor.fail('a backslash cannot end a line of a string: remove it, or add a space', end);
  if (text[end] !== quote) {
    const hint = cursor.restOfLine().includes(`\\${quote}`) ? ' that no backslash precedes' : '';
    cursor.fail(`this string is not closed: end it with a ${quote}${hint}`);
  }
  cursor.at = end + 1;
  return text.slice(start + 1, end);
}

function numberOf(word: string): number | bigint | undefined {
  return word.includes('.') ? numberFromText(word) : integerIn64Bits(word);
}
