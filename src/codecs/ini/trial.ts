// Reading one entry back, alone or among its neighbours.
import type { Lines } from '../../document/codec.js';
import { indented } from '../../document/layout/splice.js';
import { equal } from '../../model/equal.js';
import { isArray, type Value } from '../../model/value.js';
import type { Dialect } from './dialect.js';
import { loneValue, singleValue } from './scalars.js';
import { Scanner } from './scanner.js';
import { strictValueHint } from './strictness.js';

/** The text around a value, and how it is read there. */
export interface Frame {
  /** From the start of the entry's line. */
  readonly before: string;
  /** Up to the end of the next line that has data. */
  readonly after: string;
  readonly fallback: Value | undefined;
  /** It is one of the entries of an array. */
  readonly isElement: boolean;
}

/** What the lines read as in the frame, unless they leave it or take in a part of it. */
export function readIn(
  [first = '', ...below]: Lines,
  frame: Frame,
  dialect: Dialect,
): Value | undefined {
  const indent = /^[ \t]*/.exec(frame.before)?.[0] ?? '';
  const entry = [frame.before + first, ...indented(below, indent)].join('\n');
  const read = new Scanner(entry + frame.after, dialect).next();
  if (read?.kind !== 'assignment') return undefined;
  const isEmpty = read.text === '' && !read.quoted;
  if (isEmpty ? entry.trimEnd().length > read.end : read.end !== entry.length) return undefined;
  if (isEmpty && read.suffix === '[]') return frame.isElement ? undefined : [];
  if (strictValueHint(read, dialect) !== undefined) return undefined;
  return (frame.isElement ? singleValue : loneValue)(read, frame.fallback, dialect);
}

export function readsAs(value: Value, lines: Lines, frame: Frame, dialect: Dialect): boolean {
  if (lines.some((line) => dialect.owner.line?.(line) === false)) return false;
  const read = readIn(lines, { ...frame, fallback: asWritten(frame.fallback) }, dialect);
  return equal(read, isArray(value) ? value.map(unsigned) : unsigned(value));
}

function unsigned(value: Value): Value {
  return value === 0 ? 0 : value;
}

/** Dates and bytes reach a printer as text. */
export function asWritten(fallback: Value | undefined): Value | undefined {
  if (isArray(fallback)) return fallback.slice(0, 1).map((item) => asWritten(item) ?? null);
  return fallback instanceof Date || fallback instanceof Uint8Array ? '' : fallback;
}
