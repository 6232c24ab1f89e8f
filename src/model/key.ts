import { parsePath } from 'dot-prop';
import { describe } from './describe.js';
import { messageOf, PrefsError } from './errors.js';
import { MOST_DEPTH } from './limits.js';
import { valueAt, type Path, type Segment } from './path.js';
import type { Value } from './value.js';

const MOST_REMEMBERED = 4096;
const remembered = new Map<string, Path>();

/** Splits a key in any syntax into segments. Throws `INVALID_KEY` if it is malformed or empty. */
export function parseKey(key: unknown): Path {
  if (typeof key === 'string') return remembered.get(key) ?? remember(key);
  const path = parseKeyOrRoot(key);
  if (path.length === 0) throw invalidKey('[]', 'it is empty; pass at least one name');
  return path;
}

/** Like `parseKey`, but also accepts `[]`, which means the whole file. */
export function parseKeyOrRoot(key: unknown): Path {
  if (typeof key === 'string') return parseKey(key);
  if (!Array.isArray(key)) {
    throw invalidKey(describe(key), `write a string such as "font/size", or an array of names`);
  }
  return checkedPath(key);
}

/** Whether there is anything at a path: a stored value, or a default. */
export type IsKnown = (path: Path) => boolean;

/** Like `parseKey`, but `'a.b'` is one literal name if that key exists and `a` → `b` does not. */
export function resolveKey(key: unknown, isKnown: IsKnown): Path {
  if (typeof key !== 'string' || key.includes('/') || !/[.[]/.test(key) || !isKnown([key]))
    return parseKey(key);
  try {
    return isKnown(parseKey(key)) ? parseKey(key) : [key];
  } catch {
    // A name such as "[markdown]" does not parse as a path.
    return [key];
  }
}

export function resolveKeyOrRoot(key: unknown, isKnown: IsKnown): Path {
  return Array.isArray(key) ? parseKeyOrRoot(key) : resolveKey(key, isKnown);
}

/** An `IsKnown` for values that already have the defaults merged in. */
export function knownIn(values: Value | undefined): IsKnown {
  return (path) => valueAt(values, path) !== undefined;
}

function checkedPath(segments: readonly unknown[]): Path {
  if (segments.length <= MOST_DEPTH) return Array.from(segments, checkedSegment);
  const fault = `the key that starts with ${describe(segments[0])} has more than ${String(MOST_DEPTH)} names`;
  throw new PrefsError('LIMIT', `${fault}: use a shorter one`);
}

function checkedSegment(segment: unknown): Segment {
  if (typeof segment === 'string' && segment.isWellFormed()) return segment;
  if (typeof segment === 'number' && Number.isFinite(segment)) return segment;
  throw invalidKey(`segment ${describe(segment)}`, 'each must be well-formed text or a number');
}

function remember(key: string): Path {
  const segments = key.includes('/') ? key.replace(/^\//, '').split('/') : splitAtDots(key);
  if (segments.includes('')) {
    throw invalidKey(
      describe(key),
      'it has an empty name; if that is intended, write the path as an array, such as ["a", ""]',
    );
  }
  const path = checkedPath(segments);
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  remembered.set(key, path);
  return path;
}

function splitAtDots(key: string): string[] {
  try {
    const segments = parsePath(key);
    if (segments.length > 0) return segments.map(String);
    // dot-prop rejects __proto__, constructor and prototype. All three contain an "o", so putting a
    // NUL before each "o" gets them through.
    const disguised = parsePath(key.replaceAll('o', '\0o'));
    return disguised.map((segment) => String(segment).replaceAll('\0o', 'o'));
  } catch (error) {
    throw invalidKey(
      describe(key),
      `${messageOf(error)}; for a name with brackets, write the path as an array`,
    );
  }
}

function invalidKey(shown: string, hint: string): PrefsError {
  return new PrefsError('INVALID_KEY', `invalid key ${shown}: ${hint}`);
}
