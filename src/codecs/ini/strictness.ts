// What a list in `strict` forbids. The reader reports it, and the printer avoids it.
import type { Dialect } from './dialect.js';
import type { IniRestriction } from './options.js';
import type { Assignment } from './statements.js';

export function forbids({ strict }: Dialect, restriction: IniRestriction): boolean {
  return typeof strict === 'object' && strict.includes(restriction);
}

/** The hint for a key, as it is spelt, if that is forbidden. */
export function strictKeyHint(spelled: string, dialect: Dialect): string | undefined {
  if (!forbids(dialect, 'spacesInKeys')) return undefined;
  const outsideQuotes = spelled.replace(/"(?:[^"\\]|\\.){0,999}"|'[^']{0,999}'/g, '');
  return /[ \t]/.test(outsideQuotes)
    ? 'this key has a space: remove it, or put the key in quotes'
    : undefined;
}

/** The hint for the value of an entry, or for its lack, if that is forbidden. */
export function strictValueHint(
  { text, quoted, isBare, suffix }: Assignment,
  dialect: Dialect,
): string | undefined {
  if (isBare)
    return forbids(dialect, 'bareKeys') ? 'this key has no value: give it one' : undefined;
  if (quoted || suffix === '[json]') return undefined;
  if (forbids(dialect, 'emptyValues') && text === '' && suffix === '')
    return 'this value is empty: add one, or write ""';
  return forbids(dialect, 'spacesInValues') && /[ \t]/.test(text)
    ? 'this value has a space: put it in quotes'
    : undefined;
}
