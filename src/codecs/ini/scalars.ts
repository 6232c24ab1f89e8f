// From an entry's text to its value. The default decides the type; without one it is inferred.
import { typed } from '../../document/types/reading.js';
import { takeValue } from '../../model/intake.js';
import {
  bigintFromText,
  bytesFromText,
  dateFromText,
  numberFromText,
} from '../../model/text-forms.js';
import { isArray, type Scalar, type Value } from '../../model/value.js';
import { plainNumber } from '../scanning/plain-number.js';
import type { Dialect } from './dialect.js';
import { trimmed } from './names.js';
import type { Assignment } from './statements.js';

/** Each pair is one way to say true and false. */
export const VOCABULARIES = [
  ['true', 'false'],
  ['yes', 'no'],
  ['on', 'off'],
  ['1', '0'],
] as const;

type Text = Pick<Assignment, 'text' | 'quoted' | 'isBare' | 'head'>;

/** What gives the elements of an array their type, if it has this default. */
export function firstElement(fallback: Value | undefined): Value | undefined {
  return isArray(fallback) ? fallback[0] : undefined;
}

/** The value of a key that is given once. */
export function loneValue(entry: Assignment, fallback: Value | undefined, dialect: Dialect): Value {
  // Not for an element, as a list may hold text beside booleans.
  const mayBeFalse = typeof fallback === 'boolean' && !entry.isBare && entry.suffix === '';
  if (mayBeFalse && dialect.owner.isFalse?.(entry)) return false;
  const isList = isArray(fallback) || (dialect.values === 'list' && (fallback ?? null) === null);
  if (!isList || entry.suffix === '[json]') return singleValue(entry, fallback, dialect);
  const element = firstElement(fallback);
  return Object.freeze(piecesOf(entry).map((piece) => scalarOf(piece, element, dialect)));
}

/** The value of an entry that is not split. Throws if it is JSON, and not valid. */
export function singleValue(
  entry: Assignment,
  fallback: Value | undefined,
  dialect: Dialect,
  maxDepth = Infinity,
): Value {
  if (entry.suffix !== '[json]') return scalarOf(entry, fallback, dialect);
  return typed(takeValue(JSON.parse(entry.text), entry.path, maxDepth), fallback, false);
}

/** Text from elsewhere, such as a flag, read as an entry with this default is. */
export function valueOfText(text: string, fallback: Value): Value {
  const entry = { text, quoted: false, isBare: false, head: -1 };
  const read = (piece: Text, type: Value | undefined): Scalar =>
    asDefault(piece, type) ?? inferred(piece);
  if (!isArray(fallback)) return read(entry, fallback);
  return Object.freeze(piecesOf(entry).map((piece) => read(piece, firstElement(fallback))));
}

function scalarOf(entry: Text, fallback: Value | undefined, dialect: Dialect): Scalar {
  return asDefault(entry, fallback) ?? (dialect.values === 'infer' ? inferred(entry) : entry.text);
}

function asDefault({ text, isBare }: Text, fallback: Value | undefined): Scalar | undefined {
  if (typeof fallback === 'string') return text;
  if (typeof fallback === 'boolean') return isBare || booleanOf(text);
  if (typeof fallback === 'number') return numberFromText(text);
  if (typeof fallback === 'bigint') return bigintFromText(text);
  if (fallback instanceof Date) return dateFromText(text);
  return fallback instanceof Uint8Array ? bytesFromText(text) : undefined;
}

function booleanOf(text: string): boolean | undefined {
  const word = text.toLowerCase();
  const pair = VOCABULARIES.find((words) => words.some((each) => each === word));
  return pair && pair[0] === word;
}

function inferred({ text, quoted, isBare, head }: Text): Scalar {
  if (isBare) return true;
  if (quoted || head >= 0) return text;
  if (text.charCodeAt(0) <= 0x39) return exactNumber(text) ?? text;
  return text.length <= 5 && /^(?:true|false)$/i.test(text) ? text.length === 'true'.length : text;
}

/** The number that would be written as just this text, without an exponent. */
function exactNumber(text: string): number | undefined {
  const plain = plainNumber(text);
  // JavaScript drops the zeros that end a fraction, and gives a tiny one an exponent.
  if (
    plain !== undefined &&
    (!text.includes('.') || (!text.endsWith('0') && Math.abs(plain) >= 1e-6))
  )
    return plain;
  const number = Number(text);
  const isExact = String(number) === text && Number.isFinite(number) && !text.includes('e');
  return isExact ? number : undefined;
}

function piecesOf(entry: Text): Text[] {
  const { text, quoted, head } = entry;
  if (quoted) return [entry];
  const pieces =
    head >= 0
      ? text.split('\n')
      : text.endsWith(';')
        ? text.split(/(?<!\\);/).map((piece) => piece.replaceAll('\\;', ';'))
        : text.split(',');
  return pieces
    .map(trimmed)
    .flatMap((piece) =>
      piece === '' ? [] : { text: piece, quoted: false, isBare: false, head: -1 },
    );
}
