import { lineEnd, skipBlanks } from '../../document/tree/lines.js';
import type { Entry } from '../../document/tree/syntax.js';
import type { Dialect } from './dialect.js';

/**
 * Whether an entry was split at `: ` although `=` follows, so that the colon may be a part of its
 * key. An `=` inside quotes or an address is not one that ends a key.
 */
export function isSplitAtColon(
  text: string,
  { keyEnd, valueStart, end }: Pick<Entry, 'keyEnd' | 'valueStart' | 'end'>,
  { delimiters }: Dialect,
): boolean {
  const at = skipBlanks(text, keyEnd);
  if (text[at] !== ':' || !delimiters.leading(text, at)?.needsBlankAfter) return false;
  const value = text.slice(valueStart, Math.min(end, lineEnd(text, valueStart)));
  const equals = value.indexOf('=');
  return (
    equals > 0 &&
    !/["'?]|:\/\//.test(value.slice(0, equals)) &&
    delimiters.leading('=') !== undefined
  );
}
