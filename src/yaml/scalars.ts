// What a scalar means under the core schema.
import type { Scalar as YamlScalar } from 'yaml';
import type { Tree } from '../codec.js';
import type { Scalar } from '../index.js';

const CORE = 'tag:yaml.org,2002:';
const INTEGER = /^(?:[-+]?\d+|0o[0-7]+|0x[\da-fA-F]+)$/;
const FLOAT = /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?$/;

/** Making a bigint takes more than linear time. */
const MOST_DIGITS = 4300;

const WORDS = new Map<string, Scalar>([
  ...['', '~', 'null', 'Null', 'NULL'].map((word) => [word, null] as const),
  ...['true', 'True', 'TRUE'].map((word) => [word, true] as const),
  ...['false', 'False', 'FALSE'].map((word) => [word, false] as const),
  ...['.nan', '.NaN', '.NAN'].map((word) => [word, NaN] as const),
  ...['.inf', '.Inf', '.INF'].flatMap((word) => [
    [word, Infinity] as const,
    [`+${word}`, Infinity] as const,
    [`-${word}`, -Infinity] as const,
  ]),
]);

/** The tags of the core schema that are not for text, and the values that each can stand before. */
const TYPES = new Map<string, (value: unknown) => boolean>([
  ['null', (value) => value === null],
  ['bool', (value) => typeof value === 'boolean'],
  ['int', (value) => typeof value === 'bigint' || Number.isSafeInteger(value)],
  ['float', (value) => typeof value === 'number'],
  ['seq', (value) => Array.isArray(value)],
  ['map', (value) => typeof value === 'object' && value !== null && !Array.isArray(value)],
]);

/** Whether `!!name` is a tag of the core schema that cannot stand before the value. */
export function contradicts(name: string, value: unknown): boolean {
  return name === 'str' ? typeof value !== 'string' : TYPES.get(name)?.(value) === false;
}

export function isCoreTag(tag: string): boolean {
  return tag === '!' || tag === '!!str' || (tag.startsWith('!!') && TYPES.has(tag.slice(2)));
}

export function scalarOf(tree: Tree, { source, type, tag, range }: YamlScalar.Parsed): Scalar {
  const name = tag?.startsWith(CORE) ? tag.slice(CORE.length) : '';
  if (tag === '!' || name === 'str' || (type !== 'PLAIN' && !TYPES.has(name))) return source;
  if (source.length > MOST_DIGITS + 1 && INTEGER.test(source))
    tree.fail(range[0], `this integer has more than ${MOST_DIGITS} digits: put it in quotes`);
  const plain = plainValue(source);
  const value = name === 'float' && typeof plain === 'bigint' ? Number(plain) : plain;
  if (contradicts(name, value))
    tree.fail(range[0], `this is not a valid ${name}: remove the tag !!${name}`);
  return value;
}

/** What text without quotes reads as. */
export function plainValue(text: string): Scalar {
  const word = WORDS.get(text);
  if (word !== undefined) return word;
  if (INTEGER.test(text))
    return Number.isSafeInteger(Number(text)) ? Number(text) || 0 : BigInt(text);
  return FLOAT.test(text) ? Number(text) : text;
}
