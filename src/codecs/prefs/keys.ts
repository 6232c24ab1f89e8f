// The keys that can stand before = and =>. They have no quotes and no escapes.
import type { Cursor } from '../scanning/cursor.js';
import { strayInKeyHint } from '../scanning/strays.js';

const END_OF_KEY = /[=>/#\p{Cc}]/gu;

export const KEY_RULE =
  'a key in PREFS is not empty, has no =, >, /, # or control character, and no space at its ends';

/** Steps over the key at the cursor, without the spaces behind it. */
export function readKey(cursor: Cursor): string {
  const { text, at: start } = cursor;
  let end = endOfKey(text, start);
  while (end > start && text[end - 1] === ' ') end--;
  cursor.at = end;
  return text.slice(start, end);
}

export function isBareKey(key: string): boolean {
  return (
    key !== '' && endOfKey(key, 0) === key.length && !/^ | $/.test(key) && !strayInKeyHint(key)
  );
}

function endOfKey(text: string, start: number): number {
  END_OF_KEY.lastIndex = start;
  return END_OF_KEY.test(text) ? END_OF_KEY.lastIndex - 1 : text.length;
}
