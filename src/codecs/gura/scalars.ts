// Reading the values that have no brackets and no pairs.
import type { Scalar } from '../../model/value.js';
import type { Cursor } from '../scanning/cursor.js';
import { integerIn64Bits } from '../scanning/integers.js';
import type { Scope } from './scope.js';
import { INTEGER_HINT, valueHint } from './hints.js';
import { readString } from './strings.js';

const TOKEN = /[\w.+-]+/y;
const INTEGER = /^(?:[+-]?\d+|0x[\dA-Fa-f]+|0o[0-7]+|0b[01]+)$/;
const FLOAT = /^[+-]?\d+(?:\.\d*)?(?:[eE][+-]?\d+)?$/;
const WORDS = new Map<string, Scalar>([
  ['null', null],
  ['true', true],
  ['false', false],
]);

export function readScalar(cursor: Cursor, scope: Scope): Scalar {
  if (cursor.sees('$')) return scope.use(cursor);
  const start = cursor.at;
  const text = readString(cursor, scope);
  if (text !== undefined) return text;
  const token = cursor.match(TOKEN) ?? '';
  const word = WORDS.get(token);
  if (word !== undefined) return word;
  const number = numberOf(token);
  if (number !== undefined) return number;
  const isInteger = INTEGER.test(token.replaceAll('_', ''));
  const hint = isInteger ? INTEGER_HINT : valueHint(token, cursor.restOfLine(start));
  return cursor.fail(hint, start, 'ParseError');
}

function numberOf(token: string): number | bigint | undefined {
  if (/^[+-]?(?:inf|nan)$/.test(token)) return Number(token.replace('inf', 'Infinity'));
  if (/^[+-]?_/.test(token)) return undefined;
  const digits = token.replaceAll('_', '');
  if (INTEGER.test(digits)) return integerIn64Bits(digits);
  return FLOAT.test(digits) ? Number(digits) : undefined;
}
