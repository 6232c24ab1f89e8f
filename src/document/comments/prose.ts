// Where values need no quotes, a sentence can parse as a pair. This tells the two apart.
import type { Entry } from '../tree/syntax.js';
import type { Uncommented } from './uncommenting.js';

const SENTENCE = /(?:^|\s)\p{L}+\.$/u;
/** Text that starts with a capital is more often a title, which is a value like any other. */
const REMARK = /^(?!\p{Lu})(?:.*\s)?(?:\p{Ll}+,?\s+){2}\p{Ll}+(?:[\s,.]|$)/u;
const PHRASE = /(?:^|\s)\p{L}+,?\s+\p{Ll}+(?:[\s,.]|$)/u;

/** What stands between a pair's key and its value, without blanks. */
export function signOf(text: string, { keyEnd, valueStart }: Entry): string {
  return text.slice(keyEnd, valueStart).trim();
}

/**
 * @param usualSign That of a pair which is not commented out, in the same table.
 * @param pairSign The sign that is most likely a pair's in this format.
 */
export function isProse(
  { tree: { text }, entry }: Uncommented,
  usualSign?: string,
  pairSign = '=',
): boolean {
  if (entry.body) return false;
  const sign = signOf(text, entry);
  const value = text.slice(entry.valueStart, entry.end);
  // A name alone is a heading, and so is one with a colon where pairs have an equals sign.
  if (sign !== '=' && value === '') return true;
  if (sign === ':' && usualSign === '=') return true;
  if (/^\w{0,2}["'[{(]/.test(value)) return false;
  return SENTENCE.test(value) || REMARK.test(value) || (sign !== pairSign && PHRASE.test(value));
}
