const BACKSLASH = 0x5c;

/**
 * The offset of the first `quote` from `from` on that no backslash hides. Without one, the length
 * of the text, or one more if a backslash at its end would hide a quote put there.
 */
export function closingQuote(text: string, from: number, quote: string): number {
  const wanted = quote.charCodeAt(0);
  let at = from;
  while (at < text.length) {
    const code = text.charCodeAt(at);
    if (code === wanted) break;
    at += code === BACKSLASH ? 2 : 1;
  }
  return at;
}

/** Whether a text can stand between two of `quote` as it is. */
export function fitsBetween(text: string, quote: string): boolean {
  return closingQuote(text, 0, quote) === text.length;
}

// Built from a string, which the bundler escapes. One such character in a regular expression
// literal would make V8 keep the whole bundle as UTF-16, and start later.
const CURLY_QUOTED = new RegExp(`^[“”„‘’«]([^“”‘’»"']*)`);

/** The text that follows a typographic quote at the start of `rest`, up to the next quote. */
export function curlyQuoted(rest: string): string | undefined {
  return CURLY_QUOTED.exec(rest)?.[1];
}
