/** A quote behind a key opens a string. */
const NO_KEY = String.raw`(?<![:=,[][ \t]?|^[ \t]{0,40}\w{1,80}[ \t])`;

/**
 * The source of a pattern, for the flag `m`, that matches a string in either kind of quotes, where
 * strings may span lines. One that does so and ends in the opener of another has lost a quote.
 */
export const FREE_STRING = ['"', "'"]
  .map((quote) => {
    const oneLine = String.raw`[^${quote}\\\r\n]*(?:\\.[^${quote}\\\r\n]*)*${quote}(?!\w)`;
    const lines = String.raw`[^${quote}\\]*(?:\\[^][^${quote}\\]*)*${NO_KEY}${quote}(?![^\s,;\]])`;
    return String.raw`(?<!\w)r?${quote}(?:${oneLine}|${lines})`;
  })
  .join('|');
