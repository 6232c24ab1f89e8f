// Writing a number as the one before it was written.

const RADIXES: Readonly<Record<string, number>> = { x: 16, o: 8, b: 2 };

/** Whether a number can be written as an integer, and be the same when it is read back. */
export function isWhole(value: number | bigint): boolean {
  return typeof value === 'bigint' || (Number.isSafeInteger(value) && !Object.is(value, -0));
}

/** A finite number as a float: with a fraction or an exponent. */
function floatText(value: number): string {
  const text = Object.is(value, -0) ? '-0' : String(value);
  return /[.e]/.test(text) ? text : `${text}.0`;
}

/** A finite number in decimal, as an integer where that loses nothing. */
function decimalText(value: number | bigint): string {
  return isWhole(value) ? String(value) : floatText(Number(value));
}

function hasThousands(number: string): boolean {
  const whole = /^[+-]?\d{1,3}(_[\d_]*)/.exec(number)?.[1];
  return whole !== undefined && !/_(?!\d{3}(?!\d))/.test(whole);
}

/**
 * A finite number in the style of `previous`, a number of the same format, as far as it allows:
 * the radix, the case and width of the digits, a fraction, a plus sign and `_` between thousands.
 */
export function numberLike(value: number | bigint, previous: string): string {
  const [, prefix, digits = ''] = /^(0[xob])([\da-f_]+)$/i.exec(previous) ?? [];
  if (prefix !== undefined) {
    if (!isWhole(value) || value < 0) return decimalText(value);
    const width = digits.startsWith('0') ? digits.replaceAll('_', '').length : 0;
    const text = value.toString(RADIXES[prefix.charAt(1).toLowerCase()]).padStart(width, '0');
    return prefix + (/[A-F]/.test(digits) ? text.toUpperCase() : text);
  }
  if (!/^[+-]?(?:\.?\d[\d_]*(?:\.[\d_]*)?(?:e[+-]?[\d_]+)?|inf|nan)$/i.test(previous)) {
    return decimalText(value);
  }
  const isFloat = typeof value === 'number' && /[.en]/i.test(previous);
  const text = isFloat ? floatText(value) : decimalText(value);
  const grouped = hasThousands(previous)
    ? text.replace(/\d+/, (whole) => whole.replace(/\B(?=(?:\d{3})+$)/g, '_'))
    : text;
  return previous.startsWith('+') && !text.startsWith('-') ? `+${grouped}` : grouped;
}

/** JavaScript uses an exponent only where the dot lies outside the digits. */
export function withoutExponent(number: string): string {
  const [, sign = '', first, rest = '', exponent] =
    /^([+-]?)(\d)(?:\.(\d+))?e([+-]\d+)$/.exec(number) ?? [];
  if (first === undefined) return number;
  const [digits, shift] = [first + rest, Number(exponent)];
  return shift < 0
    ? `${sign}0.${'0'.repeat(-shift - 1)}${digits}`
    : `${sign}${digits.padEnd(shift + 1, '0')}.0`;
}
