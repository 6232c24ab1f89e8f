// Numbers, and the words that are values.
import type { Scalar } from '../../model/value.js';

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
export const TOKEN = /[\w.+-]+/y;

const FLOAT = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

export function isInteger(token: string): boolean {
  return /^[+-]?\d+$/.test(token);
}

export function bareValue(token: string): Scalar | undefined {
  if (!isInteger(token)) return FLOAT.test(token) ? Number(token) : WORDS.get(token);
  // An integer has no negative zero.
  const number = Number(token) + 0;
  return Number.isSafeInteger(number) ? number : BigInt(token);
}
