// Where a quoted key and a value end, and what a value means.
import type { Scalar } from '../../model/value.js';
import { luaNumber } from './numbers.js';

/** A quote that ends a key. */
export const KEY_CLOSER = /"[ \t\v\f]*:/;
/** A quote that ends a value. */
const VALUE_CLOSER = /"[ \t\v\f]*(?:#|$)/;

/** The start of `rest`, the end of a line, without the comment and the blanks before that. */
export function uncommented(rest: string): string {
  const hash = rest.indexOf('#');
  let end = hash < 0 ? rest.length : hash;
  while (end > 0 && ' \t\v\f'.includes(rest.charAt(end - 1))) end--;
  return rest.slice(0, end);
}

/** The value that `rest`, the end of a line, starts with, and the length of its spelling. */
export function scalarIn(rest: string): [value: Scalar, length: number] {
  const inside = rest.startsWith('"') ? rest.slice(1).search(VALUE_CLOSER) : -1;
  if (inside >= 0) return [rest.slice(1, inside + 1), inside + 2];
  const text = uncommented(rest);
  return [
    text === 'yes' || text === 'no' ? text === 'yes' : (luaNumber(text) ?? text),
    text.length,
  ];
}
