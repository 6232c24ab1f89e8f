// Random values, and the edits of a plain object that a document has to match.
import type { Random } from './random.js';

const WORDS = ['a', 'b', 'c', 'font', 'size', 'long_name', 'x1'];
const ODD_KEYS = [
  'two words',
  'a.b',
  '',
  '7',
  '__proto__',
  'ü',
  'k"q',
  "k'q",
  '#k',
  'k]',
  'k=v',
  'k\nv',
];
const TEXTS = [
  '',
  'plain',
  'two words',
  ' padded ',
  '15',
  'true',
  'C:\\dir\\',
  'é😀',
  "it's",
  '"q"',
];
const HOSTILE = [
  'a\nb = 1',
  'x # y',
  'x ; y',
  '[s]',
  '$HOME',
  '```',
  '?>',
  '"""',
  "'''",
  '\r\n',
  '\u0001',
  '*/',
  '\n',
];
const NUMBERS = [0, 1, 7, 255, 1000000, -3, 0.5, -2.25, 1e21, 1e-7, 2n ** 60n, Infinity];

export const isTable = (value) =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
export const isContainer = (value) => isTable(value) || Array.isArray(value);

export const randomKey = (random: Random) => random.pick(random.oneIn(8) ? ODD_KEYS : WORDS);
export const randomText = (random: Random) => random.pick(random.oneIn(3) ? HOSTILE : TEXTS);

export function randomValue(random: Random, depth: number) {
  const kind = random.below(depth > 0 ? 9 : 5);
  if (kind < 2) return random.pick(NUMBERS);
  if (kind < 4) return randomText(random);
  if (kind < 5)
    return random.oneIn(8) ? new Date(86_400_000 * random.below(9999)) : random.oneIn(2);
  if (kind < 7) return randomTable(random, depth - 1);
  if (kind < 8) return random.times(4, () => randomValue(random, random.oneIn(4) ? depth - 1 : 0));
  return random.times(3, () => randomTable(random, depth - 1));
}

export function randomTable(random: Random, depth: number) {
  return Object.fromEntries(random.times(4, () => [randomKey(random), randomValue(random, depth)]));
}

export const childrenOf = (value) =>
  Array.isArray(value) ? [...value.entries()] : isTable(value) ? Object.entries(value) : [];

/** The paths of all that lies below a value, parents first. */
export const pathsIn = (value, path = []) =>
  childrenOf(value).flatMap(([key, child]) => [[...path, key], ...pathsIn(child, [...path, key])]);

export const valueAt = (root, path) =>
  path.reduce((at, key) => (isContainer(at) && Object.hasOwn(at, key) ? at[key] : undefined), root);

export const isBelow = (path, prefix) => prefix.every((key, i) => path[i] === key);

/** A copy with `value` at `path`, or with `undefined` without that key. */
export function edited(root, [key, ...rest], value) {
  const next = rest.length > 0 ? edited(valueAt(root, [key]) ?? {}, rest, value) : value;
  if (Array.isArray(root)) return root.toSpliced(key, 1, ...(next === undefined ? [] : [next]));
  return Object.fromEntries(
    Object.entries({ ...root, [key]: next }).filter(([, v]) => v !== undefined),
  );
}
