// What to tell a person whose RUNE cannot be read.
import { curlyQuoted } from '../scanning/quotes.js';

/** What to write in the place of `rest`, the line from where a value should be. */
export function valueHint(rest: string): string {
  if (/^[+-]\.?\d/.test(rest)) return 'a number in RUNE has no sign: put it in quotes';
  if (/^\.\d/.test(rest)) return 'a number starts with a digit: put a 0 before the dot';
  if (rest.startsWith('{')) return 'a block has no braces: write "name:", its entries, and "end"';
  if (curlyQuoted(rest) !== undefined)
    return 'these quotes are typographic: type plain ones, " or \'';
  return 'expected a value here, on the line of its key: text in quotes, a number, true, false, null, an array or a reference';
}
