/**
 * The source of a pattern, for the flag `m`, that matches a string in either kind of quotes, where
 * strings may span lines. One that does so has to end its last line, or else it has lost a quote.
 */
export const FREE_STRING = ['"', "'"]
  .map((quote) => {
    const oneLine = String.raw`[^${quote}\\\r\n]*(?:\\.[^${quote}\\\r\n]*)*${quote}(?!\w)`;
    const lineEnd = String.raw`(?=[ \t,;\]]*(?:end[ \t]*)?(?:#[^${quote}\r\n]*)?$)`;
    const lines = String.raw`[^${quote}\\]*(?:\\[^][^${quote}\\]*)*${quote}${lineEnd}`;
    return String.raw`(?<!\w)r?${quote}(?:${oneLine}|${lines})`;
  })
  .join('|');
