// The file holds only text, so a key's default decides its type. The engine sees to dates and bytes.
import type { Value } from 'prefsmith';

const DECIMAL = /^[+-]?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i;
const BOOLEANS = [
  ['true', 'false'],
  ['True', 'False'],
  ['TRUE', 'FALSE'],
  ['yes', 'no'],
  ['on', 'off'],
  ['1', '0'],
] as const;

/** Text that does not fit its default stays text, which `Prefs` reports as a wrong type. */
export function fromText(text: string, fallback: Value | undefined): Value {
  if (typeof fallback === 'number' && DECIMAL.test(text) && Number.isFinite(+text)) return +text;
  if (typeof fallback === 'bigint' && /^[+-]?\d+$/.test(text)) return BigInt(text);
  const words = typeof fallback === 'boolean' ? wordsLike(text) : undefined;
  return words ? text === words[0] : text;
}

/** A boolean keeps to the pair of words that `previous` is one of. */
export function toText(value: string | number | bigint | boolean, previous: string): string {
  if (typeof value !== 'boolean') return String(value);
  const [yes, no] = wordsLike(previous) ?? BOOLEANS[0];
  return value ? yes : no;
}

function wordsLike(text: string): readonly [string, string] | undefined {
  return BOOLEANS.find(([yes, no]) => text === yes || text === no);
}
