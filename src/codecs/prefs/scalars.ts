// Numbers, and the words that are values.
import type { Scalar } from '../../model/value.js';
import type { Cursor } from '../scanning/cursor.js';
import { checkDigits } from '../scanning/long-integers.js';

const WORDS = new Map<string, Scalar>([
  ['None', null],
  ['True', true],
  ['False', false],
  ['inf', Infinity],
  ['+inf', Infinity],
  ['-inf', -Infinity],
  ['nan', NaN],
]);

/** All that a person may have meant as one word or number. */
const TOKEN = /[\w.+-]+/y;

const FLOAT = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

export function isInteger(token: string): boolean {
  return /^[+-]?\d+$/.test(token);
}

/** Steps over a word or number, and gives it. */
export function readToken(cursor: Cursor): string {
  const start = cursor.at;
  const token = cursor.match(TOKEN) ?? '';
  if (isInteger(token)) checkDigits(cursor.tree, start, token);
  return token;
}

export function bareValue(token: string): Scalar | undefined {
  if (!isInteger(token)) return FLOAT.test(token) ? Number(token) : WORDS.get(token);
  // An integer has no negative zero.
  const number = Number(token) + 0;
  return Number.isSafeInteger(number) ? number : BigInt(token);
}
