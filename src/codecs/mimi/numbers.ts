// Numbers as Lua 5.4 reads them.
import { narrowed } from '../../model/text-forms.js';
import { integerIn64Bits } from '../scanning/integers.js';

const DECIMAL = /^[+-]?(?=\.?\d)\d*(\.\d*)?(e[+-]?\d+)?$/i;
const HEXADECIMAL = /^([+-]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?(?:p([+-]?\d+))?$/i;

/** More hexadecimal digits than a double holds, so that the rest only breaks ties. */
const KEPT_DIGITS = 20;

/** The number that all of `text` spells. */
export function luaNumber(text: string): number | bigint | undefined {
  const decimal = DECIMAL.exec(text);
  if (decimal) {
    const isFloat = (decimal[1] ?? decimal[2]) !== undefined;
    // Lua reads an integer that is too large as a float.
    return isFloat ? Number(text) : (integerIn64Bits(text) ?? Number(text));
  }
  const [, sign, whole, fraction, exponent] = HEXADECIMAL.exec(text) ?? [];
  if (whole === undefined) return undefined;
  if (fraction === undefined && exponent === undefined) {
    const bits = BigInt(`0x${whole.slice(-16)}`);
    return narrowed(BigInt.asIntN(64, sign === '-' ? -bits : bits));
  }
  const size = hexFloat(whole + (fraction ?? ''), Number(exponent ?? 0) + 4 * whole.length);
  return sign === '-' ? -size : size;
}

/** The fraction `0.digits`, times two to the `power`. */
function hexFloat(digits: string, power: number): number {
  const first = digits.search(/[^0]/);
  if (first < 0) return 0;
  const end = first + KEPT_DIGITS;
  const kept = digits.slice(first, end) + (/[^0]/.test(digits.slice(end)) ? '1' : '0');
  const scale = power - 4 * (first + kept.length);
  // In two steps, since the whole factor may be out of range where the result is not.
  const half = Math.trunc(Math.max(-2000, Math.min(scale, 2000)) / 2);
  return Number(`0x${kept}`) * 2 ** half * 2 ** (scale - half);
}
