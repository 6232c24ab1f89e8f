// Writing keys and scalars so that readers of YAML 1.2 and of 1.1 take them for the same.
import type { Value } from '../index.js';

/** What needs an escape. YAML 1.1 takes NEL and the Unicode separators for line breaks. */
const UNPRINTABLE = /[\0-\x08\n-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/;
const ESCAPED = new RegExp(String.raw`["\\\t]|${UNPRINTABLE.source}`, 'g');
const ESCAPES: Readonly<Record<string, string>> = {
  '"': '\\"',
  '\\': '\\\\',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
};

const SYNTAX = /^(?:[\s?:,[\]{}#&*!|>'"%@`]|-(?:\s|$)|---|\.\.\.)|:(?:\s|$)|\s#|\t|\s$/;
const FLOW_SYNTAX = /[,[\]{}?]/;

const WORD = /^(?:~|null|true|false|y|n|yes|no|on|off|<<|=|[-+]?\.(?:inf|nan))$/i;
const NUMBER = /^[-+]?(?:0[xob][\da-f_]+|[\d_:]*(?:\.[\d_]*)?(?:e[-+]?\d+)?)$/i;
const DATE = /^\d{4}-\d\d?-\d\d?(?:$|(?:t|\s+)\d\d?:)/i;

export function hasUnprintable(text: string): boolean {
  return UNPRINTABLE.test(text);
}

export function canBePlain(text: string, inFlow: boolean): boolean {
  if (hasUnprintable(text) || SYNTAX.test(text) || (inFlow && FLOW_SYNTAX.test(text))) return false;
  return !WORD.test(text) && !NUMBER.test(text) && !DATE.test(text);
}

/** The quote that a spelling starts with, or nothing. */
export function quoteOf(spelled: string): string {
  return /^["']/.exec(spelled)?.[0] ?? '';
}

/** How strings are quoted. */
export interface Quoting {
  /** `"`, `'`, or nothing for no preference. */
  readonly quote: string;
  /** Also where plain text would do. */
  readonly isAlways: boolean;
}

export function quotingLike(previous: string): Quoting {
  return { quote: quoteOf(previous), isAlways: quoteOf(previous) !== '' };
}

export function spellString(text: string, { quote, isAlways }: Quoting, inFlow: boolean): string {
  if (!isAlways && canBePlain(text, inFlow)) return text;
  if (quote === "'" && !hasUnprintable(text)) return `'${text.replaceAll("'", "''")}'`;
  const escape = (character: string): string =>
    ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `"${text.replace(ESCAPED, escape)}"`;
}

/** `null`, a boolean or a number, in the style of `previous` as far as it allows. */
export function spellLiteral(
  value: Extract<Value, null | boolean | number | bigint>,
  previous: string,
): string {
  if (typeof value === 'number' || typeof value === 'bigint') return spellNumber(value, previous);
  const word = String(value);
  if (/^(?:TRUE|FALSE|NULL)$/.test(previous)) return word.toUpperCase();
  return /^(?:True|False|Null)$/.test(previous)
    ? word.charAt(0).toUpperCase() + word.slice(1)
    : word;
}

function spellNumber(value: number | bigint, previous: string): string {
  if (typeof value === 'number' && !Number.isFinite(value))
    return Number.isNaN(value) ? '.nan' : `${value < 0 ? '-' : ''}.inf`;
  const isWhole =
    typeof value === 'bigint' || (Number.isSafeInteger(value) && !Object.is(value, -0));
  const [, radix, digits = ''] = /^0([xo])([\da-fA-F]+)$/.exec(previous) ?? [];
  if (radix !== undefined && isWhole && value >= 0) {
    const text = value
      .toString(radix === 'x' ? 16 : 8)
      .padStart(digits.startsWith('0') ? digits.length : 0, '0');
    return `0${radix}${/[A-F]/.test(digits) ? text.toUpperCase() : text}`;
  }
  const wasFloat = /^[-+]?(?:\d*\.\d+|\d+\.|\d+(?=e))(?:e[-+]?\d+)?$/i.test(previous);
  const text = Object.is(value, -0) ? '-0' : String(value);
  const isFloat = typeof value === 'number' && (wasFloat || !isWhole);
  // YAML 1.1 knows a float by its dot, also before an exponent.
  const spelled = isFloat && !text.includes('.') ? text.replace(/e|$/, '.0$&') : text;
  return /^\+[\d.]/.test(previous) && !text.startsWith('-') ? `+${spelled}` : spelled;
}
