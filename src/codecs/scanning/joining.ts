// Putting spelt values, which may have several lines, together.
import type { Lines } from '../../document/codec.js';

export function prefixed(head: string, [first = '', ...rest]: Lines): Lines {
  return [head + first, ...rest];
}

export function suffixed(lines: Lines, tail: string): Lines {
  return lines.with(-1, (lines.at(-1) ?? '') + tail);
}

/** The lines of all items, with a comma behind each item but the last. */
export function withCommas(items: readonly Lines[]): Lines {
  return items.flatMap((lines, i) => (i < items.length - 1 ? suffixed(lines, ',') : lines));
}
