// Writing values as Python's literals, on one line.
import { asText } from '../../model/text-forms.js';
import { isArray, isTable, type Scalar, type Value } from '../../model/value.js';
import { escaped } from '../scanning/escapes.js';
import { numberLike } from '../scanning/number-style.js';
import { fitsBetween } from '../scanning/quotes.js';
import { fitsSet } from './sets.js';
import { openerOf } from './strings.js';

export type Sequence = 'list' | 'tuple' | 'set';

/** How the value was spelt that a new one replaces or stands beside. */
export interface Style {
  readonly previous?: string;
  /** For each string in it that replaces none. */
  readonly quote?: string;
  readonly sequence?: Sequence;
  /** It lies in a set, where each array has to be a tuple. */
  readonly inSet?: boolean;
}

export function spell(value: Value, style: Style = {}): string {
  if (isArray(value)) return spellArray(value, style);
  const { previous, quote } = style;
  if (!isTable(value)) return spellScalar(value, previous ?? quote ?? '');
  const pairs = Object.entries(value).map(
    ([key, member]) => `${quoted(key, quote)}: ${spell(member, { quote })}`,
  );
  return `{${pairs.join(', ')}}`;
}

/** `text` as a string, with the quotes and the prefix of `previous` where it allows. */
export function quoted(text: string, previous = ''): string {
  const found = openerOf(previous) ?? "'";
  const opener = /b/i.test(found) ? found.slice(-1) : found;
  const quote = opener.slice(-1);
  if (/r/i.test(opener) && fitsRaw(text, quote)) return opener + text + quote;
  const body = escaped(text, quote === "'" ? /['\\\p{Cc}]/gu : /["\\\p{Cc}]/gu);
  const keepsToAscii = /\\(?:u(?!00[0189]|007f)|x[a-f])/i.test(previous) && !/r/i.test(found);
  const spelled = keepsToAscii ? body.replace(/\P{ASCII}/gu, codeEscape) : body;
  return opener.replace(/r/i, '') + spelled + quote;
}

function spellArray(values: readonly Value[], { sequence, quote, inSet = false }: Style): string {
  const isSet = sequence === 'set' && !inSet && fitsSet(values);
  const items = values.map((item) => spell(item, { quote, inSet: inSet || isSet })).join(', ');
  if (isSet) return `{${items}}`;
  if (sequence !== 'tuple' && !inSet) return `[${items}]`;
  return values.length === 1 ? `(${items},)` : `(${items})`;
}

function spellScalar(value: Scalar, previous: string): string {
  if (value === null) return 'None';
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (value instanceof Uint8Array) return spellBytes(value, previous);
  if (typeof value === 'string') return quoted(value, previous);
  if (value instanceof Date) return quoted(asText(value), previous);
  if (typeof value === 'bigint' || Number.isFinite(value)) return numberLike(value, previous);
  if (Number.isNaN(value)) return 'nan';
  // The Python library reads an overflow, but not the word.
  return String(value).replace('Infinity', /^[+-]?inf$/.test(previous) ? 'inf' : '1e999');
}

function spellBytes(bytes: Uint8Array, previous: string): string {
  const found = openerOf(previous) ?? "'";
  const quote = found.slice(-1);
  const opener = /b/i.test(found) ? found : `b${quote}`;
  const text = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  if (/r/i.test(opener) && !/[^ -~]/.test(text) && fitsRaw(text, quote))
    return opener + text + quote;
  const body = escaped(text, quote === "'" ? /['\\]/g : /["\\]/g).replace(/[^ -~]/g, codeEscape);
  return opener.replace(/r/i, '') + body + quote;
}

function fitsRaw(text: string, quote: string): boolean {
  return !/\p{Cc}/u.test(text) && fitsBetween(text, quote);
}

function codeEscape(character: string): string {
  const digits = (character.codePointAt(0) ?? 0).toString(16);
  if (digits.length <= 2) return `\\x${digits.padStart(2, '0')}`;
  return digits.length <= 4 ? `\\u${digits.padStart(4, '0')}` : `\\U${digits.padStart(8, '0')}`;
}
