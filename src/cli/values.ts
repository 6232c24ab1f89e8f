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
  return value instanceof Uint8Array ? Buffer.from(value).toString('base64') : String(value);
}

/** JSON that keeps every digit. What JSON has no type for is the string that `bare` gives. */
export function toJson(value: Value, step = '  ', indent = ''): string {
  if (!isArray(value) && !isTable(value)) {
    const isNative =
      value === null ||
      typeof value === 'boolean' ||
      typeof value === 'bigint' ||
      Number.isFinite(value);
    return isNative ? bare(value) : JSON.stringify(bare(value));
  }
  const inner = indent + step;
  const [open, close, parts] = isArray(value)
    ? ['[', ']', value.map((item) => toJson(item, step, inner))]
    : [
        '{',
        '}',
        Object.entries(value).map(
          ([key, member]) => `${JSON.stringify(key)}:${step && ' '}${toJson(member, step, inner)}`,
        ),
      ];
  if (parts.length === 0 || step === '') return open + parts.join(',') + close;
  return `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${close}`;
}
