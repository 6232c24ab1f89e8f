// How numbers, dates and bytes are written as text, where a format has no type for them.
import { MOST_DIGITS } from './limits.js';

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
const ISO_DATE =
  /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/i;

/** The finite number that decimal text spells. */
export function numberFromText(text: string): number | undefined {
  return DECIMAL.test(text) && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

export function hasTooManyDigits(integer: string): boolean {
  return integer.length - (/^[+-]/.test(integer) ? 1 : 0) > MOST_DIGITS;
}

export function bigintFromText(text: string): bigint | undefined {
  return /^[+-]?\d+$/.test(text) && !hasTooManyDigits(text) ? BigInt(text) : undefined;
}

/** An integer as a number, or as a bigint where a number would round it. */
export function narrowed(integer: bigint): number | bigint {
  return Number.isSafeInteger(Number(integer)) ? Number(integer) : integer;
}

export function fitsIn64Bits(integer: bigint): boolean {
  return BigInt.asIntN(64, integer) === integer;
}

export function isCalendarDay(year: number, month: number, day: number): boolean {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = [31, isLeap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0;
  return day >= 1 && day <= days;
}

/** The moment that ISO 8601 text spells. Without an offset, it is in local time. */
export function dateFromText(text: string): Date | undefined {
  const [, year, month = '', day = '', time = '00:00', offset = ''] = ISO_DATE.exec(text) ?? [];
  if (year === undefined || !isCalendarDay(+year, +month, +day)) return undefined;
  const date = new Date(`${year}-${month}-${day}T${time}${offset.toUpperCase()}`);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

export function bytesFromText(text: string): Uint8Array | undefined {
  if (text.length % 4 !== 0 || !/^[A-Za-z\d+/]*={0,2}$/.test(text)) return undefined;
  return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
}

/** ISO 8601 for a date, base64 for bytes. */
export function asText(value: Date | Uint8Array): string {
  if (value instanceof Date) return value.toISOString();
  return btoa(Array.from(value, (byte) => String.fromCharCode(byte)).join(''));
}
