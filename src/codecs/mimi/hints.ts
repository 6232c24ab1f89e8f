// The hints for lines that are neither a header nor a pair.

/** For a line that starts with `[`, given without its comment. */
export function headerHint(line: string): string {
  return line.includes(']')
    ? 'the header has ended: put what follows on a line of its own, or after a #'
    : 'this header is not closed: end it with ], before any #';
}

/** For any other line, given without its comment. */
export function pairHint(line: string): string {
  if (/^(?:;|\/\/|--)/.test(line)) return 'a comment starts with # in mimi';
  if (/^[^:]*=/.test(line)) return 'a colon goes between a key and its value: write key: value';
  if (line.startsWith('"')) return 'a quoted key needs a closing quote and a colon: "key": value';
  return line.includes(':')
    ? 'a key needs double quotes unless it is made of A-Z, a-z, 0-9 and _'
    : 'expected key: value or [section]; a value cannot span several lines';
}
