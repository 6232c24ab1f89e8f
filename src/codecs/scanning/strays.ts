// What ends up in a file of any format by accident.

/** The hint for such a thing, if `rest`, the line from a syntax error on, starts with one. */
export function strayHint(rest: string): string | undefined {
  if (/^(?:<{7}|={7}|>{7}|\|{7})(?: |$)/.test(rest)) {
    return 'this is a merge conflict marker: keep one side, and remove the markers';
  }
  const unseen = /^[^\P{Z} ]|^\p{Cf}/u.exec(rest)?.[0].codePointAt(0);
  if (unseen === undefined) return undefined;
  const name = `U+${unseen.toString(16).toUpperCase().padStart(4, '0')}`;
  return `there is an invisible character here, ${name}: remove it, or type a plain space`;
}

/** As `strayHint`, for either end of a key without quotes, which would pass for another key. */
export function strayInKeyHint(key: string): string | undefined {
  return strayHint(key) ?? strayHint(key.slice(-1));
}
