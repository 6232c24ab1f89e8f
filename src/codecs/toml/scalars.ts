// Reading TOML's values that have neither quotes nor brackets.
import { isCalendarDay } from '../../model/text-forms.js';
import type { Scalar } from '../../model/value.js';
import { integerIn64Bits } from '../scanning/integers.js';

// Underscores are checked apart: a group that repeats would overflow the stack on a huge number.
const INTEGER = /^(?:[+-]?(?:0|[1-9][\d_]*)|0x[\dA-Fa-f][\dA-Fa-f_]*|0o[0-7][0-7_]*|0b[01][01_]*)$/;
const FLOAT = /^[+-]?(?:0|[1-9][\d_]*)(?:\.\d[\d_]*)?(?:[eE][+-]?\d[\d_]*)?$/;
const DATE = /^(\d{4})-(\d\d)-(\d\d)(?:[Tt ](.+))?$/;
const TIME = /^(?:[01]\d|2[0-3]):[0-5]\d(?::(?:[0-5]\d|60)(?:\.\d+)?)?/;
const OFFSET = /^(?:[Zz]|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;

const WORDS = new Map<string, number>([
  ['inf', Infinity],
  ['+inf', Infinity],
  ['-inf', -Infinity],
  ['nan', NaN],
  ['+nan', NaN],
  ['-nan', NaN],
]);

/** The value of an unquoted token. A local date or time is its own text. */
export function bareValue(token: string): Scalar | undefined {
  if (token === 'true' || token === 'false') return token === 'true';
  if (isInteger(token)) return integerIn64Bits(token.replaceAll('_', ''));
  if (FLOAT.test(token))
    return /_(?!\d)/.test(token) ? undefined : Number(token.replaceAll('_', ''));
  return WORDS.get(token) ?? dateValue(token);
}

export function isInteger(token: string): boolean {
  return INTEGER.test(token) && !/_(?![\dA-Fa-f])/.test(token);
}

function dateValue(token: string): Date | string | undefined {
  const [, year, month = '', day = '', time] = DATE.exec(token) ?? [];
  if (year === undefined) return TIME.exec(token)?.[0] === token ? token : undefined;
  if (!isCalendarDay(+year, +month, +day)) return undefined;
  if (time === undefined) return token;
  const clock = TIME.exec(time)?.[0];
  if (clock === undefined) return undefined;
  const offset = time.slice(clock.length);
  if (offset === '') return token;
  if (!OFFSET.test(offset)) return undefined;
  // A Date has no leap second, so that one is the next minute's first.
  const isLeap = clock.slice(6, 8) === '60';
  const moment = `${year}-${month}-${day}T${isLeap ? clock.replace(':60', ':59') : clock}`;
  return new Date(Date.parse(moment + offset.toUpperCase()) + (isLeap ? 1000 : 0));
}
