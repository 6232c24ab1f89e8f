// Integers of the formats that hold them in 64 bits.
import { unsupported } from '../../document/format.js';
import type { Path } from '../../model/path.js';
import { fitsIn64Bits } from '../../model/text-forms.js';
import type { Scalar } from '../../model/value.js';

/** The integer that a sign or a radix prefix and digits spell, if it fits. */
export function integerIn64Bits(digits: string): number | bigint | undefined {
  const rounded = Number(digits);
  // An integer has no negative zero.
  if (Number.isSafeInteger(rounded)) return rounded === 0 ? 0 : rounded;
  // Converting millions of digits would take long, only to refuse them.
  if (Math.abs(rounded) > 2 ** 63) return undefined;
  const exact = BigInt(digits);
  return fitsIn64Bits(exact) ? exact : undefined;
}

/** Throws `UNSUPPORTED` for an integer that does not fit. */
export function check64Bits(value: Scalar, path: Path, formatName: string): void {
  if (typeof value !== 'bigint' || fitsIn64Bits(value)) return;
  throw unsupported(path, `an integer in ${formatName} has at most 64 bits; store it as text`);
}
