// The short way to read the commonest numbers, which every format spells alike.

const [MINUS, DOT, ZERO, NINE] = [0x2d, 0x2e, 0x30, 0x39];

/** A double holds so many digits exactly, and their power of ten too, so one division rounds right. */
const MOST_DIGITS = 15;

/**
 * The number from `start` to `end`, if it is plain: a few digits, perhaps with a minus and a
 * fraction, and neither a leading zero nor a negative one.
 */
export function plainNumber(text: string, start = 0, end = text.length): number | undefined {
  const first = text.charCodeAt(start) === MINUS ? start + 1 : start;
  if (first === end || end - first > MOST_DIGITS) return undefined;
  let digits = 0;
  let scale = 0;
  for (let at = first; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= NINE) {
      if (digits === 0 && scale === 0 && at > first) return undefined;
      digits = digits * 10 + (code - ZERO);
      scale *= 10;
    } else if (code === DOT && scale === 0 && at > first && at < end - 1) scale = 1;
    else return undefined;
  }
  const size = scale === 0 ? digits : digits / scale;
  return first === start ? size : -size || undefined;
}
