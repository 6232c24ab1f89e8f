import type { Kind } from './value.js';

const LONGEST = 60;

const KIND_NAMES: Record<Kind, string> = {
  string: 'a string',
  number: 'a number',
  bigint: 'a bigint',
  boolean: 'a boolean',
  null: 'null',
  date: 'a date',
  bytes: 'bytes',
  array: 'an array',
  table: 'a table',
};

export function describeKind(kind: Kind): string {
  return KIND_NAMES[kind];
}

/** The built-in type of an object, such as `Date`, whichever realm it comes from. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (tagOf(value) !== 'Object') return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Anything at all, in a few words for a message. */
export function describe(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > LONGEST ? `${value.slice(0, LONGEST)}…` : value);
  }
  if (typeof value === 'bigint') return `${String(value)}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return KIND_NAMES.array;
  if (isPlainObject(value)) return KIND_NAMES.table;
  if (tagOf(value) === 'Date') return KIND_NAMES.date;
  if (tagOf(value) === 'Uint8Array') return KIND_NAMES.bytes;
  const { constructor } = value as { constructor?: { name?: string } };
  return `an instance of ${constructor?.name ?? tagOf(value)}`;
}
