// Key paths on the command line.
import type { Key, Path, Prefs } from '../index.js';
import { nearMiss, parseKey } from '../internal.js';
import { Failure, UsageError } from './command.js';
import { isArray, isTable } from './values.js';

/** A key in the slash or the dot spelling, or as a JSON array for names that those cannot spell. */
export function keyFrom(word: string): Key {
  if (!word.startsWith('["')) return word;
  try {
    return JSON.parse(word) as Path;
  } catch {
    throw new UsageError(`${word} is not a valid key: write a/b, a.b or ["a","b"]`);
  }
}

/** A path in a spelling that `keyFrom` takes back. */
export function spellKey(path: readonly string[]): string {
  const text = path.join('/');
  if (text.startsWith('["') || path.some((name) => name === '' || /[/\p{Cc}]/u.test(name)))
    return JSON.stringify(path);
  return text.startsWith('-') || (path.length === 1 && /[.[\\]/.test(text)) ? `/${text}` : text;
}

/** A path as the library's messages show it. */
export function quotedKey(path: Path): string {
  const key = spellKey(path.map(String));
  return key.startsWith('["') ? key : JSON.stringify(key);
}

/** The key that one which is not stored was probably meant to be. It may end in names that are new. */
export function likelyKey(prefs: Prefs, key: Key): string | undefined {
  if (prefs.has(key)) return undefined;
  const given = parseKey(key).map(String);
  const flat =
    typeof key === 'string' && given.length > 1 ? likelyFlat(prefs, key, given) : undefined;
  if (flat !== undefined) return spellKey([flat]);
  const path: string[] = [];
  for (const name of given) {
    const isLast = path.length === given.length - 1;
    const isStored = prefs.has([...path, name]);
    path.push(isStored ? name : (nearMiss(name, namesIn(prefs, path, isLast)) ?? name));
  }
  return path.some((name, index) => name !== given[index]) ? spellKey(path) : undefined;
}

/** In a file whose keys have dots in their names, as VS Code's settings do, a new one most likely has too. */
function likelyFlat(
  prefs: Prefs,
  key: string,
  [first = '']: readonly string[],
): string | undefined {
  const names = key.includes('/') ? [] : prefs.keys().filter((name) => name.includes('.'));
  const hasRelatives = !prefs.has([first]) && names.some((name) => name.startsWith(`${first}.`));
  return nearMiss(key, names) ?? (hasRelatives ? key : undefined);
}

/** Only the last name of a key can be that of a scalar. */
function namesIn(prefs: Prefs, path: Path, withScalars: boolean): string[] {
  const table = path.length === 0 ? prefs.content : prefs.get(path);
  if (table === undefined || !isTable(table)) return [];
  return Object.entries(table)
    .filter(([, value]) => withScalars || isTable(value) || isArray(value))
    .map(([name]) => name);
}

export function missingKey(file: string, word: string, prefs: Prefs): Failure {
  const likely = likelyKey(prefs, keyFrom(word));
  const isThere = likely !== undefined && prefs.has(keyFrom(likely));
  const hint = isThere ? `did you mean ${likely}?` : 'prefsmith list shows the existing keys';
  return new Failure(`${file}: there is no key ${word}; ${hint}`);
}
