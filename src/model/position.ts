import { printable } from './controls.js';
import type { Location } from './parse-error.js';
import { countBefore } from './search.js';

/** How much of a long line a code frame shows on either side of the fault. */
const MARGIN = 60;

const SHORT_LINE = 256;

/** Turns offsets in one text into lines and columns. */
export class Positions {
  #lineStarts: number[] | undefined;

  constructor(
    private readonly text: string,
    private readonly file: string | undefined,
  ) {}

  locate(offset: number): Location {
    const starts = (this.#lineStarts ??= lineStartsOf(this.text));
    const line = countBefore(starts, (start) => start <= offset);
    return { file: this.file, line, column: offset - (starts[line - 1] as number) + 1 };
  }

  /** Uses the index of lines only far along a line, since building it reads the whole text. */
  lineStart(offset: number): number {
    const from = Math.max(0, offset - SHORT_LINE);
    const before = this.text.slice(from, offset);
    const lineBreak = Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r'));
    if (lineBreak >= 0 || from === 0) return from + lineBreak + 1;
    return offset - this.locate(offset).column + 1;
  }

  /** A message with its place in front, and below it the line with a caret under the fault. */
  framed(offset: number, message: string): string {
    const location = this.locate(offset);
    const shown = Math.min(location.column - 1, MARGIN);
    const before =
      (shown < location.column - 1 ? '…' : '') + this.text.slice(offset - shown, offset);
    const [rest = ''] = this.text.slice(offset, offset + MARGIN + 1).split(/[\r\n]/, 1);
    const after = rest.length > MARGIN ? `${rest.slice(0, MARGIN)}…` : rest;
    const number = String(location.line);
    return [
      placed(location, message),
      `  ${number} | ${printable(before + after)}`,
      `  ${' '.repeat(number.length)} | ${before.replace(/[^\t]/gu, ' ')}^`,
    ].join('\n');
  }
}

/** A message with `file:line:column` in front. */
export function placed({ file, line, column }: Location, message: string): string {
  return `${file === undefined ? '' : `${file}:`}${String(line)}:${String(column)}: ${message}`;
}

function lineStartsOf(text: string): number[] {
  const starts = [0];
  const lineBreak = /\r\n?|\n/g;
  while (lineBreak.test(text)) starts.push(lineBreak.lastIndex);
  return starts;
}
