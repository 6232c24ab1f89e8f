// Reading a value from the command line.
import { iniCodec, parse, ParseError, type Value } from '../index.js';
import { Failure } from './command.js';
import { isArray, typeOf, type Type } from './values.js';

/** INI in which a line holds one value, with nothing special in it. */
const VERBATIM = {
  quoting: 'none',
  continuation: 'none',
  inlineComments: [],
  keepPadding: ['entries'],
} as const;

const EXAMPLES: Partial<Record<Type, string>> = {
  number: 'a number, such as -1.5',
  bigint: 'a whole number',
  boolean: 'true or false',
  date: 'a date, such as 2026-01-31T09:30:00Z',
  bytes: 'bytes in base64',
  array: 'an array, such as a,b or ["a","b"]',
  table: 'a table, such as {"a":1}',
};

export function fromJson(text: string): Value {
  try {
    JSON.parse(text);
    // The library's reader keeps the digits of a large integer.
    return parse(`{"value":${text}}`, 'json').value as Value;
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof ParseError)) throw error;
    throw new Failure(`${text} is not JSON: put text in double quotes, as in '"text"'`);
  }
}

/** `text` as the type of `old`. Where there is none, or only null, it is inferred as INI infers. */
export function inPlaceOf(old: Value | undefined, text: string, key: string): Value {
  const type = typeOf(old ?? null);
  const value = read(old ?? null, text);
  // The two kinds of integer differ only in their size.
  if (type === 'bigint' && typeof value === 'bigint' && Number.isSafeInteger(Number(value)))
    return Number(value);
  if (type === 'number' && /^[+-]?\d+$/.test(text) && !Number.isSafeInteger(value))
    return BigInt(text);
  if (type === 'null' || typeOf(value) === type) return value;
  throw new Failure(
    `${key} holds ${String(EXAMPLES[type])}, and ${JSON.stringify(text)} does not match that type: fix it, or change the type with --json`,
  );
}

function read(old: Value, text: string): Value {
  const type = typeOf(old);
  if ((type === 'array' && text.startsWith('[')) || (type === 'table' && text.startsWith('{')))
    return fromJson(text);
  if (type === 'string' || type === 'table' || /[\r\n]/.test(text)) return text;
  const defaults = { value: isArray(old) ? old.slice(0, 1) : old };
  return parse(`value=${text}`, iniCodec(VERBATIM), { defaults }).value ?? text;
}
