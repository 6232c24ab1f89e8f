// Key paths on the command line.
import type { Key, Path } from '../index.js';
import { Failure, UsageError } from './command.js';

/** A key in the slash or the dot spelling, or as a JSON array for names that those cannot spell. */
export function keyFrom(word: string): Key {
  if (!word.startsWith('["')) return word;
  try {
    return JSON.parse(word) as Path;
  } catch {
    throw new UsageError(`${word} is no key: write a/b, a.b or ["a","b"]`);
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

export function missingKey(file: string, key: string): Failure {
  return new Failure(`${file}: there is no key ${key}; prefsmith list shows those that there are`);
}
