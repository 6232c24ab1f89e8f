// Writing RUNE's names, scalars and one-line arrays.
import { unsupported } from '../../document/format.js';
import { defaultAt } from '../../model/defaults.js';
import type { Path } from '../../model/path.js';
import { isArray, isTable, type Table, type Value } from '../../model/value.js';
import { escaped } from '../scanning/escapes.js';
import { numberLike, withoutExponent } from '../scanning/number-style.js';
import { fitsBetween } from '../scanning/quotes.js';
import { isInert } from './dollars.js';
import { isReserved, NAME_RULE, nameAt } from './names.js';

export interface Style {
  /** How the value was spelt that the new one replaces or stands beside. */
  readonly previous: string;
  readonly defaults: Table;
}

/** The last segment of a path. */
export function spellName(path: Path): string {
  const name = String(path.at(-1));
  if (isReserved(name))
    throw unsupported(path, `RUNE reserves the word ${name}; choose another key`);
  if (name !== '' && nameAt(name, 0) === name) return name;
  throw unsupported(path, `a name in RUNE ${NAME_RULE}; choose such a key`);
}

export function spellInline(value: Value, path: Path, style: Style): string {
  if (isTable(value))
    throw unsupported(
      path,
      'RUNE has no tables in arrays or metadata; store a table of named tables',
    );
  if (isArray(value))
    return `[${value.map((item, i) => spellInline(item, [...path, i], style)).join(', ')}]`;
  if (typeof value === 'string') return spellString(value, path, style);
  if (typeof value === 'number') return spellNumber(value, path, style);
  if (typeof value === 'bigint') return spellBigint(value, path);
  if (typeof value === 'boolean') return String(value);
  if (value === null) return style.previous === 'None' ? 'None' : 'null';
  throw unsupported(path, 'RUNE has no dates or bytes; store text');
}

function spellString(text: string, path: Path, { previous }: Style): string {
  const fitsRegex = previous.startsWith('r"') && !/[\r\n]/.test(text);
  if (fitsRegex && fitsBetween(text, '"')) return `r"${text}"`;
  if (!isInert(text)) {
    throw unsupported(
      path,
      'RUNE would read its $ as a reference or a variable, and has no escape for that; reword or encode it',
    );
  }
  return previous.startsWith("'")
    ? `'${escaped(text, /['\\\n\r\t]/g)}'`
    : `"${escaped(text, /["\\\n\r\t]/g)}"`;
}

function spellNumber(value: number, path: Path, style: Style): string {
  if (!Number.isFinite(value))
    throw unsupported(path, 'RUNE has only finite numbers; store it as text');
  const digits = withoutExponent(numberLike(Math.abs(value), style.previous));
  if (value >= 0) return digits;
  if (typeof defaultAt(style.defaults, path) === 'number')
    return spellString(`-${digits}`, path, style);
  throw unsupported(
    path,
    'RUNE has no negative numbers; give the key a number default, or store text',
  );
}

function spellBigint(value: bigint, path: Path): string {
  if (value >= 0n && Number.isFinite(Number(value)) && BigInt(Number(value)) === value)
    return String(value);
  throw unsupported(path, 'the numbers of RUNE are doubles without a sign; store it as text');
}
