// Showing values.
import type { Scalar, Table, Value } from '../index.js';

export type Type =
  'string' | 'number' | 'bigint' | 'boolean' | 'null' | 'date' | 'bytes' | 'array' | 'table';

export function typeOf(value: Value): Type {
  if (typeof value !== 'object') return typeof value as Type;
  if (value === null) return 'null';
  if (value instanceof Date) return 'date';
  if (value instanceof Uint8Array) return 'bytes';
  return isArray(value) ? 'array' : 'table';
}

export function isArray(value: Value): value is readonly Value[] {
  return Array.isArray(value);
}

export function isTable(value: Value): value is Table {
  return typeOf(value) === 'table';
}

/** A scalar without quotes: a date in ISO 8601, and bytes in base64. */
export function bare(value: Scalar): string {
  if (value instanceof Date) return value.toISOString();
  if (value instanceof Uint8Array) return Buffer.from(value).toString('base64');
  return Object.is(value, -0) ? '-0' : String(value);
}

/** JSON that keeps every digit. With an empty `step`, it is on one line. */
export function toJson(value: Value, step = '  ', indent = ''): string {
  const inner = indent + step;
  const lines = (parts: readonly string[]): string =>
    parts.length === 0 || step === ''
      ? parts.join(',')
      : `\n${inner}${parts.join(`,\n${inner}`)}\n${indent}`;
  if (isArray(value)) return `[${lines(value.map((item) => toJson(item, step, inner)))}]`;
  if (!isTable(value)) return scalarToJson(value);
  const colon = step === '' ? ':' : ': ';
  const members = Object.entries(value).map(
    ([key, member]) => JSON.stringify(key) + colon + toJson(member, step, inner),
  );
  return `{${lines(members)}}`;
}

/** What JSON has no type for is the string that `bare` gives. */
function scalarToJson(value: Scalar): string {
  const isNative =
    value === null ||
    typeof value === 'boolean' ||
    typeof value === 'bigint' ||
    Number.isFinite(value);
  return isNative ? bare(value) : JSON.stringify(bare(value));
}
