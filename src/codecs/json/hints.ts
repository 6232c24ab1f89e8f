// What to tell someone who has written what JSON does not have.
import { curlyQuoted } from '../scanning/quotes.js';
import { FAULT } from './tokens.js';

export const STRING_HINTS: Readonly<Record<number, string>> = {
  [FAULT.openString]:
    'this text is not closed on its line: end it with ", or write \\n for a break',
  [FAULT.unicode]: '\\u needs four hexadecimal digits: write \\\\ for a backslash',
  [FAULT.escape]: 'this text has an unknown escape: write \\\\ for a backslash',
  [FAULT.control]: 'this text has a control character: write it as an escape, such as \\t',
};

/** The hint for what is wrong wherever it stands. `rest` is the line from there on. */
export function signHint(rest: string): string | undefined {
  if (/^[#;]/.test(rest)) return 'a comment starts with // in JSON';
  if (/^['`]/.test(rest) || curlyQuoted(rest) !== undefined)
    return 'text needs plain double quotes in JSON: write "…"';
  return undefined;
}

export function keyHint(rest: string): string {
  if (rest.startsWith(',')) return 'this comma follows no entry: remove it';
  return 'expected a key in double quotes, or the closing }';
}

export function valueHint(rest: string): string {
  const word = /^(?:true|false|null)\b/i.exec(rest)?.[0].toLowerCase();
  if (word) return `write ${word} in lower case and on its own, or put the text in double quotes`;
  if (/^[+-]?(?:NaN|Infinity)\b/.test(rest))
    return 'JSON has only finite numbers: write one, or null';
  if (/^[+.\d-]/.test(rest)) {
    return 'this is no JSON number: write it like 12, -0.5 or 1e3, or put it in double quotes';
  }
  if (/^(?:[,\]}]|$)/.test(rest)) return 'a value is missing here: write one, such as null';
  return 'expected a value: text needs double quotes';
}
