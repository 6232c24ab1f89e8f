// Writing TOML's keys and scalars.
import { unsupported } from '../../document/format.js';
import type { Path } from '../../model/path.js';
import { dateFromText } from '../../model/text-forms.js';
import type { Scalar } from '../../model/value.js';
import { escaped } from '../scanning/escapes.js';
import { check64Bits } from '../scanning/integers.js';
import { numberLike } from '../scanning/number-style.js';
import { bareValue } from './scalars.js';

/** How the value was spelt that a new one replaces or stands beside, and the file's line ending. */
export interface Style {
  readonly previous: string;
  readonly eol: string;
}

export const PLAIN: Style = { previous: '', eol: '\n' };

const LOCAL = /^(?:\d{4}-\d\d-\d\d(?:[Tt ]\d\d:[\d:.]+)?|\d\d:[\d:.]+)$/;

export function spellKey(path: Path): string {
  return path
    .filter((segment) => typeof segment === 'string')
    .map((name) => (/^[\w-]+$/.test(name) ? name : basic(name)))
    .join('.');
}

export function spellScalar(value: Scalar, path: Path, style: Style): string {
  if (typeof value === 'string') return spellString(value, style);
  if (typeof value === 'number' && !Number.isFinite(value)) {
    return Number.isNaN(value) ? 'nan' : String(value).replace('Infinity', 'inf');
  }
  check64Bits(value, path, 'TOML');
  if (typeof value === 'number' || typeof value === 'bigint')
    return numberLike(value, style.previous);
  return value instanceof Date ? spellDate(value, path, style) : String(value);
}

function spellString(text: string, { previous, eol }: Style): string {
  if (LOCAL.test(previous) && shapeOf(text) === shapeOf(previous) && bareValue(text) === text)
    return text;
  if (/^(?:"""|''')/.test(previous)) return multiline(text, previous, eol);
  const wantsLiteral =
    previous.startsWith("'") || (!previous.startsWith('"') && /[\\"]/.test(text));
  return wantsLiteral && !/'|[^\P{Cc}\t]/u.test(text) ? `'${text}'` : basic(text);
}

/** Which of a date, a time and both it is. A time without seconds is new in TOML 1.1. */
function shapeOf(text: string): string {
  return text
    .replace(/\.\d+$/, '')
    .replace(/\d/g, '0')
    .replace(/[t ]/, 'T');
}

function basic(text: string): string {
  return `"${escaped(text, /["\\\p{Cc}]/gu)}"`;
}

function multiline(text: string, previous: string, eol: string): string {
  // Readers disagree on what a CRLF in a string means, so there a line break is spelt out.
  const spellsBreaks = eol !== '\n' && text.includes('\n');
  const isLiteral =
    previous.startsWith("'") && !spellsBreaks && !/'{3}|'$|[^\P{Cc}\t\n]/u.test(text);
  const quotes = (isLiteral ? "'" : '"').repeat(3);
  const raw = isLiteral ? text : escaped(text, /\\|"(?="|$)|[^\P{Cc}\t\n]/gu);
  const body = spellsBreaks
    ? raw
        .replace(/\n(?=\S)/g, '\\n\\\r')
        .replaceAll('\n', '\\n')
        .replaceAll('\r', eol)
    : raw;
  // A line break straight after the opening quotes does not count.
  const opensBelow = /^...\r?\n/.test(previous) || body.startsWith('\n');
  return quotes + (opensBelow ? eol : '') + body + quotes;
}

function spellDate(date: Date, path: Path, { previous }: Style): string {
  const inZone = (minutes: number): string =>
    new Date(date.getTime() + minutes * 60_000).toISOString().replace(/(?:\.000)?Z$/, '');
  const spaced = (text: string): string => (previous[10] === ' ' ? text.replace('T', ' ') : text);
  const year = date.getUTCFullYear();
  if (year < 0 || year > 9999)
    throw unsupported(path, 'a year in TOML has four digits; store the date as text');

  const [zone = 'Z', sign, hours = 0, minutes = 0] =
    /(?<=^\d{4}-.*:[\d.]+)([+-])(\d\d):(\d\d)$/.exec(previous) ?? [];
  const candidates = LOCAL.test(previous)
    ? [
        inZone(-date.getTimezoneOffset()).slice(0, previous.length === 10 ? 10 : undefined),
        inZone(-date.getTimezoneOffset()),
      ]
    : [inZone((sign === '-' ? -1 : 1) * (+hours * 60 + +minutes)) + zone];
  const fits = (text: string): boolean =>
    /^\d{4}-/.test(text) && dateFromText(text)?.getTime() === date.getTime();
  return spaced(candidates.find(fits) ?? `${inZone(0)}Z`);
}
