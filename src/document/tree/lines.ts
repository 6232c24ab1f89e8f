// Lines and blanks around an offset. A line ends in LF, CRLF or CR.

const REST_OF_LINE = /[^\r\n]*/y;

export function isBlank(code: number): boolean {
  return code === 0x20 || code === 0x09;
}

export function isLineBreak(code: number): boolean {
  return code === 0x0a || code === 0x0d;
}

export function skipBlanks(text: string, offset: number): number {
  let at = offset;
  while (at < text.length && isBlank(text.charCodeAt(at))) at++;
  return at;
}

export function skipBlanksBack(text: string, offset: number): number {
  let at = offset;
  while (isBlank(text.charCodeAt(at - 1))) at--;
  return at;
}

export function lineStart(text: string, offset: number): number {
  let at = offset;
  while (at > 0 && !isLineBreak(text.charCodeAt(at - 1))) at--;
  return at;
}

/** The offset of the line break, or of the end of the text. */
export function lineEnd(text: string, offset: number): number {
  if (offset >= text.length || isLineBreak(text.charCodeAt(offset))) return offset;
  REST_OF_LINE.lastIndex = offset;
  REST_OF_LINE.test(text);
  return REST_OF_LINE.lastIndex;
}

/** The start of the next line, or the end of the text. */
export function nextLine(text: string, offset: number): number {
  const end = lineEnd(text, offset);
  return Math.min(end + (text.startsWith('\r\n', end) ? 2 : 1), text.length);
}

/** The end of the line above the one that starts at `start`. */
export function previousLineEnd(text: string, start: number): number {
  return start - (start >= 2 && text.startsWith('\r\n', start - 2) ? 2 : 1);
}

/** Whether only blanks stand before `offset` on its line. */
export function startsLine(text: string, offset: number): boolean {
  const at = skipBlanksBack(text, offset);
  return at === 0 || isLineBreak(text.charCodeAt(at - 1));
}

/** Whether only blanks follow `offset` on its line. */
export function endsLine(text: string, offset: number): boolean {
  const at = skipBlanks(text, offset);
  return at >= text.length || isLineBreak(text.charCodeAt(at));
}

export function onOneLine(text: string, from: number, to: number): boolean {
  for (let at = from; at < to; at++) if (isLineBreak(text.charCodeAt(at))) return false;
  return true;
}

/** The indentation of the line that `offset` is in, as far as it lies before `offset`. */
export function indentAt(text: string, offset: number, start = lineStart(text, offset)): string {
  return text.slice(start, Math.min(skipBlanks(text, start), offset));
}

/** From the start of a line, up over the empty lines above it. */
export function gapStart(text: string, start: number): number {
  let at = start;
  while (at > 0 && isLineBreak(text.charCodeAt(at - 1))) {
    const end = previousLineEnd(text, at);
    if (!startsLine(text, end)) break;
    at = lineStart(text, end);
  }
  return at;
}

/** From the start of a line, down over empty lines. */
export function gapEnd(text: string, start: number): number {
  let at = start;
  while (at < text.length && endsLine(text, at)) at = nextLine(text, at);
  return at;
}

export function splitLines(text: string): string[] {
  return text.split(/\r\n?|\n/);
}

/** The line ending that ends just before `offset`, or else the first of the text. */
export function eolBefore(text: string, offset: number): string {
  if (isLineBreak(text.charCodeAt(offset - 1))) {
    return text.slice(previousLineEnd(text, offset), offset);
  }
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}
