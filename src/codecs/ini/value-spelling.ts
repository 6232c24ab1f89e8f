// The ways to write a value, best first. The printer takes the first that reads back.
import type { Lines } from '../../document/codec.js';
import { unsupported } from '../../document/format.js';
import { splitLines } from '../../document/tree/lines.js';
import type { Path } from '../../model/path.js';
import { isArray, isScalar, type Scalar, type Value } from '../../model/value.js';
import { numberLike } from '../scanning/number-style.js';
import type { Dialect } from './dialect.js';
import { hasInvisibleEdge } from './invisible.js';
import type { IniStyle } from './options.js';
import type { Quoting } from './quoting.js';
import { VOCABULARIES } from './scalars.js';

/** How the value was written that a new one replaces. */
export interface Previous {
  /** The part on the entry's own line. */
  readonly text: string;
  /** The indentation of the deeper lines, beyond the entry's own, if it had any. */
  readonly hanging: string | undefined;
}

const USUAL_HANGING = '    ';
const CONTROL = /\p{Cc}/u;

export function scalarSpellings(
  value: Scalar,
  previous: Previous | undefined,
  dialect: Dialect,
): Iterable<Lines> {
  if (typeof value === 'string') return stringSpellings(value, previous, dialect);
  const plain = plainText(value);
  if (plain === undefined) return [];
  if (!previous) return [[plain]];
  const quote = quoteAround(previous.text) ?? '';
  const old = quote ? previous.text.slice(1, -1) : previous.text;
  let alike = plain;
  if (typeof value === 'boolean') alike = booleanLike(value, quote && old === '' ? '0' : old);
  else if (typeof value === 'number' && value !== 0) alike = numberLike(value, old);
  const losesQuotes = value === false && dialect.owner.isTrueInQuotes?.(alike) === true;
  return [[losesQuotes ? alike : quote + alike + quote], [plain]];
}

/** As `scalarSpellings` for a new entry, among neighbours that have this quote around their strings. */
export function* spellingsAmong(
  quote: string | undefined,
  value: Scalar,
  dialect: Dialect,
): Generator<Lines> {
  // A habit is no reason for escapes, which the file's own program may not know.
  const isPlain = typeof value === 'string' && !CONTROL.test(value);
  const isUsual = quote === '"' && dialect.quoting.quotesAll;
  if (quote && isPlain && !isUsual && !value.includes(quote)) yield [quote + value + quote];
  yield* scalarSpellings(value, undefined, dialect);
}

function quoteAround(spelled: string): string | undefined {
  return /^(["']).*\1$/s.exec(spelled)?.[1];
}

function plainText(value: Value): string | undefined {
  if (typeof value === 'object' || (typeof value === 'number' && !Number.isFinite(value)))
    return undefined;
  return String(value);
}

function booleanLike(value: boolean, old: string): string {
  const words =
    VOCABULARIES.find((pair) => pair.some((word) => word === old.toLowerCase())) ?? VOCABULARIES[0];
  const word = words[value ? 0 : 1];
  if (/^[A-Z]+$/.test(old)) return word.toUpperCase();
  return /^[A-Z]/.test(old) ? word.charAt(0).toUpperCase() + word.slice(1) : word;
}

/** Each is made only when it is asked for: escaping a long text takes long, and is seldom needed. */
function* stringSpellings(
  text: string,
  previous: Previous | undefined,
  { quoting, style, owner }: Dialect,
): Generator<Lines> {
  const old = previous?.text ?? '';
  if (owner.staysBare?.(text, old)) yield [text];
  const hung = previous?.hanging !== undefined;
  const hasQuotes = quoting.runs !== 'none';
  const quote = hasQuotes && !hung ? quoteAround(old) : undefined;
  if (hung && !quoting.quotesAll && (old === '' || text.includes('\n'))) {
    yield hangingLines(splitLines(text), previous);
  }
  // A path that stood in quotes with single backslashes is written so again.
  const isLiteral =
    quote === "'" || (quote === '"' && !quoting.spansLines && /[^\\]\\[^\\"nrtu]/.test(old));
  if (isLiteral && !CONTROL.test(text)) yield [quote + text + quote];

  const prefersQuotes =
    quote !== undefined ||
    quoting.quotesAll === true ||
    hasInvisibleEdge(text) ||
    (!previous && style.quoteAll === true);
  if (prefersQuotes) yield* quotedSpellings(text, quoting);
  if (quoting.quotesAll) return;
  const bare = quoting.bare(text);
  // A program that was given tabs without quotes may take a quoted command line for one word.
  const keepsTabs = old.includes('\t') || /\\[\r\n]/.test(old);
  if (!hasQuotes || !CONTROL.test(keepsTabs ? bare.replaceAll('\t', '') : bare)) yield [bare];
  if (!prefersQuotes) yield* quotedSpellings(text, quoting);
  yield hangingLines(splitLines(text), previous);
}

function quotedSpellings(text: string, quoting: Quoting): Lines[] {
  return quoting.quoted(text).map((spelled) => [spelled]);
}

/** A list in one entry. */
export function listSpellings(
  list: readonly Value[],
  previous: Previous | undefined,
  form: IniStyle['arrays'],
  { quoting }: Dialect,
): Lines[] {
  const texts = list.flatMap((item) => plainText(item) ?? []);
  if (texts.length < list.length) return [];
  const old = previous?.text ?? '';
  const semicolons = texts
    .map((text) => `${quoting.bare(text).replaceAll(';', '\\;')};`)
    .join(old.includes('; ') ? ' ' : '');
  if (previous?.hanging !== undefined || (form === 'lines' && !/[,;]/.test(old))) {
    return [
      hangingLines(texts, previous ?? { text: '', hanging: USUAL_HANGING }),
      hangingLines(texts, { text: '', hanging: previous?.hanging ?? USUAL_HANGING }),
    ];
  }
  if (old.endsWith(';') || (form === 'semicolons' && !old.includes(','))) return [[semicolons]];
  if (form === 'repeat' && texts.length > 1 && !old.includes(',')) return [];
  const commas = [texts.map((text) => quoting.bare(text)).join(/,\S/.test(old) ? ',' : ', ')];
  const whole = texts.length === 1 ? quotedSpellings(texts.join(), quoting) : [];
  return /^["']/.test(old) || quoting.quotesAll ? [...whole, commas] : [commas, ...whole];
}

/** Lines below the key. The first shares the key's line, unless the previous value left that empty. */
function hangingLines(lines: readonly string[], previous: Previous | undefined): Lines {
  const indent = previous?.hanging ?? USUAL_HANGING;
  const all = previous?.hanging !== undefined && previous.text === '' ? ['', ...lines] : lines;
  return all.length === 0
    ? ['']
    : all.map((line, index) => (index === 0 || line === '' ? line : indent + line));
}

/** Whether each element can have an entry of its own. */
export function isFlatList(
  value: Value,
  element: Value | undefined,
  dialect: Dialect,
): value is readonly Scalar[] {
  return (
    isArray(value) && value.every((item) => isScalar(item) && !needsJson(item, element, dialect))
  );
}

/**
 * Whether only JSON can say this scalar so that it reads back without a default. Where another
 * program has to find the key, it is enough that a number reads back with its default.
 */
export function needsJson(value: Scalar, fallback: Value | undefined, dialect: Dialect): boolean {
  if (typeof value !== 'number') return value === null;
  if (dialect.hasOwner && typeof fallback === 'number') return false;
  return Number.isFinite(value) && String(value).includes('e');
}

/** A value for a `[json]` key. */
export function spellJson(value: Value, path: Path): string {
  return JSON.stringify(value, (_, part: unknown) => {
    if (typeof part === 'bigint' || (typeof part === 'number' && !Number.isFinite(part))) {
      throw unsupported(path, `INI cannot store ${String(part)} here; store it as text`);
    }
    return part;
  });
}
