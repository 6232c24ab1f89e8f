// Backslash escapes, in both directions.
import type { Cursor } from './cursor.js';

const SURROGATE_PAIR = /\\u[dD][89abAB][\da-fA-F]{2}\\u[dD][c-fC-F][\da-fA-F]{2}/y;

/** The character that `length` hexadecimal digits at `at` name, if they name one. */
export function hexCharacter(text: string, at: number, length: number): string | undefined {
  const digits = text.slice(at, at + length);
  if (digits.length < length || !/^[\da-f]+$/i.test(digits)) return undefined;
  const code = parseInt(digits, 16);
  const isSurrogate = code >= 0xd800 && code <= 0xdfff;
  return code > 0x10ffff || isSurrogate ? undefined : String.fromCodePoint(code);
}

/** Steps over two `\u` escapes that make one character together, and gives that. */
export function readSurrogatePair(cursor: Cursor): string | undefined {
  const pair = cursor.match(SURROGATE_PAIR);
  return pair === undefined ? undefined : (JSON.parse(`"${pair}"`) as string);
}

/**
 * `text` without the escapes that the global `pattern` finds. Each is a backslash and a sign, which
 * stands for itself unless `letters` has it.
 */
export function decoded(
  text: string,
  pattern: RegExp,
  letters: Readonly<Record<string, string>>,
): string {
  return text.replace(pattern, (escape) => letters[escape.charAt(1)] ?? escape.charAt(1));
}

const SHORT: Readonly<Record<string, string>> = {
  '\b': '\\b',
  '\t': '\\t',
  '\n': '\\n',
  '\f': '\\f',
  '\r': '\\r',
  '"': '\\"',
  '\\': '\\\\',
};

/** `text` with a backslash before each character that the global `pattern` finds, or in its place. */
export function escaped(text: string, pattern: RegExp): string {
  return text.replace(
    pattern,
    (found) => SHORT[found] ?? (/\p{Cc}/u.test(found) ? unicodeEscape(found) : `\\${found}`),
  );
}

/** The first code unit of `text` as `\uXXXX`. */
export function unicodeEscape(text: string): string {
  return `\\u${text.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}
