// What to tell a person whose cola cannot be read.
import { curlyQuoted } from '../scanning/quotes.js';

/** What to write instead of `word`, with which `rest` of the line starts. */
export function valueHint(word: string, rest: string): string {
  if (word === 'null') return 'cola has no null: leave the field out';
  if (/^(?:true|false)$/i.test(word)) return `write ${word.toLowerCase()} in lower case`;
  if (/^[+-]?[\d.]+(?:e[+-]?\d+)?$/i.test(word) && !Number.isNaN(Number(word)))
    return 'a number has digits on both sides of its dot, and no exponent: write it as in 0.5 or 1000';
  if (rest.startsWith('{')) return 'an entity has no braces: write its fields, and then a ;';
  if (curlyQuoted(rest) !== undefined)
    return 'these quotes are typographic: type plain ones, " or \'';
  const text = /^[^,;#\]]{0,60}/.exec(rest)?.[0].trim();
  return text
    ? `text needs quotes: write "${text}"`
    : 'expected a value here: text in quotes, a number, true or false';
}
