// Writing mimi's keys and scalars. It has no escapes, so some text cannot be written.
import { unsupported } from '../../document/format.js';
import type { Path, Segment } from '../../model/path.js';
import type { Scalar } from '../../model/value.js';
import { check64Bits } from '../scanning/integers.js';
import { numberLike } from '../scanning/number-style.js';
import { luaNumber } from './numbers.js';
import { KEY_CLOSER, scalarIn } from './scalars.js';

const WORD = /^\w+$/;

/** Lua counts from 1. */
function nameOf(segment: Segment): string {
  return typeof segment === 'number' ? String(segment + 1) : segment;
}

export function spellSection(path: Path): string {
  const names = path.map(nameOf);
  if (names.every((name) => WORD.test(name))) return names.join('.');
  throw unsupported(path, 'a section name in mimi has only A-Z, a-z, 0-9 and _; use another name');
}

/** The last segment of `path`, as the key of a pair. */
export function spellKey(path: Path): string {
  const name = nameOf(path.at(-1) ?? '');
  if (WORD.test(name)) return name;
  if (!/[\r\n]/.test(name) && !KEY_CLOSER.test(name)) return `"${name}"`;
  throw unsupported(
    path,
    'a key in mimi cannot hold a line break, or a quote before a colon; use another name',
  );
}

/** Refuses a key and a value, both as spelt, that lumi would divide elsewhere. */
export function checkPair(key: string, value: string, path: Path): void {
  if (!key.startsWith('"') || !KEY_CLOSER.test(value)) return;
  throw unsupported(
    path,
    'behind a quoted key, mimi takes a quote before a colon for the end of the key; ' +
      'use a key of A-Z, a-z, 0-9 and _ without quotes',
  );
}

/** @param previous The spelling of the value that this one replaces, or is to resemble. */
export function spellScalar(value: Scalar, path: Path, previous = ''): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value === 'number' || typeof value === 'bigint')
    return spellNumber(value, path, luaNumber(previous) === undefined ? '' : previous);
  const text = String(value);
  if (/[\r\n]/.test(text))
    throw unsupported(path, 'text in mimi cannot hold a line break; store an array of lines');
  if (isBare(previous) && isBare(text)) return text;
  if (scalarIn(`"${text}"`)[0] === text) return `"${text}"`;
  throw unsupported(path, 'in mimi, a quote before a # ends the text; take out one of the two');
}

/**
 * Whether lumi would misread a new value for the blanks behind it, as it did not the previous one.
 * With blanks there, it keeps the quotes around text, and takes `yes` and `no` for text.
 */
export function isHarmedByBlanks(spelled: string, previous: string): boolean {
  return [/^".*"$/s, /^(?:yes|no)$/].some((form) => form.test(spelled) && !form.test(previous));
}

/** Whether text means itself without quotes, also on LuaJIT, which knows more numbers. */
function isBare(text: string): boolean {
  return /^(?![\s"]|[+-]?(?:inf|infinity|nan|0b[01]+)$)./i.test(text) && scalarIn(text)[0] === text;
}

function spellNumber(value: number | bigint, path: Path, previous: string): string {
  if (Number.isNaN(value)) throw unsupported(path, 'mimi has no NaN; store it as text');
  check64Bits(value, path, 'mimi');
  if (value === Infinity || value === -Infinity) return value > 0 ? '1e999' : '-1e999';
  return numberLike(value, previous);
}
