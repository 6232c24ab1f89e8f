// Writing a string as a `|` or `>` block.
import type { Lines } from '../codec.js';
import { indented } from './lines.js';
import { hasUnprintable } from './spelling.js';

export interface TextStyle {
  /** How much further in than its key or dash the text stands. */
  readonly indent: number;
  /** The header of the block that is replaced, such as `>-`. */
  readonly header?: string;
  /** The width at which that block's lines were folded. */
  readonly width?: number;
}

/** The style of the block that is spelt as `previous`, below a key in the column `margin`. */
export function textStyleOf(previous: string, margin: number, usualIndent: number): TextStyle {
  const [first = '', ...lines] = previous.split(/\r\n?|\n/);
  const header = first.split(/\s/, 1).join();
  const written = lines.filter((line) => line.trim() !== '');
  const shown = (written[0]?.search(/[^ ]/) ?? margin + usualIndent) - margin;
  const indent = Number(/\d/.exec(header)?.[0] ?? shown);
  const widest = written.reduce((most, { length }) => Math.max(most, length), 0) - margin - indent;
  const isWrapped = lines.some((line, index) => line.trim() !== '' && lines[index + 1]?.trim());
  return { indent, header, width: isWrapped ? Math.max(widest, LEAST_WIDTH) : undefined };
}

/** Lines that are shorter than this were broken for their sense, and show no width. */
const LEAST_WIDTH = 60;

/** The header and the lines, or nothing if a block cannot hold the text. */
export function textBlock(
  text: string,
  { indent, header = '|', width }: TextStyle,
): Lines | undefined {
  const lines = text.split('\n');
  const breaks = lines.length - 1 - lines.findLastIndex((line) => line !== '');
  const body = lines.slice(0, lines.length - breaks);
  // Editors strip a line of blanks, and empty lines at the end run into those that part the keys.
  if (body.length === 0 || body.some((line) => hasUnprintable(line) || /^\s+$/.test(line)))
    return undefined;
  if (breaks > 1 && !header.includes('+')) return undefined;
  const needsIndicator = /^\n*[ \t]/.test(text) || /\d/.test(header);
  if (needsIndicator && indent > 9) return undefined;
  const isFolded = header.startsWith('>') && !body.some((line) => /^[ \t]/.test(line));
  const chomping = breaks === 0 ? '-' : header.includes('+') ? '+' : '';
  return [
    (isFolded ? '>' : '|') + (needsIndicator ? String(indent) : '') + chomping,
    ...indented(isFolded ? folded(body, width) : body, indent),
    ...Array<string>(Math.max(0, breaks - 1)).fill(''),
  ];
}

/** A single line break would read as a blank, so an empty line follows each line of text. */
function folded(lines: Lines, width = Infinity): Lines {
  return lines.flatMap((line, index) => {
    if (line === '') return line;
    return index < lines.length - 1 ? [...wrapped(line, width), ''] : wrapped(line, width);
  });
}

function wrapped(line: string, width: number): string[] {
  const rows: string[] = [];
  for (const word of line.split(/(?<=\S) (?=\S)/)) {
    const row = rows.at(-1);
    if (row !== undefined && row.length + word.length < width)
      rows[rows.length - 1] = `${row} ${word}`;
    else rows.push(word);
  }
  return rows;
}
