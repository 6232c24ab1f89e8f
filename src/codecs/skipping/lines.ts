// Lines as evidence of structure, where the tokens can no longer be trusted.
import {
  lineEnd,
  lineStart,
  nextLine,
  skipBlanks,
  skipBlanksBack,
} from '../../document/tree/lines.js';
import type { Span } from '../../document/tree/syntax.js';

const TAB_WIDTH = 4;
/** No key or comment marker is looked for further along a line than this. */
const LONGEST = 10_000;

/** The text of a line, without its indentation and its comment. */
export interface Line extends Span {
  readonly indent: number;
  readonly text: string;
}

/** The line that `offset` is in. It is empty if it has only a comment. */
export function lineAt(text: string, offset: number, marker: string): Line {
  const from = lineStart(text, offset);
  const start = skipBlanks(text, from);
  const end = beforeComment(text, start, lineEnd(text, start), marker);
  return { start, end, indent: widthOf(text.slice(from, start)), text: text.slice(start, end) };
}

/** The first line below that of `offset` which has more than a comment. */
export function lineBelow(text: string, offset: number, marker: string): Line | undefined {
  for (let at = nextLine(text, offset); at < text.length; at = nextLine(text, at)) {
    const line = lineAt(text, at, marker);
    if (line.text !== '') return line;
  }
  return undefined;
}

export function widthOf(indentation: string): number {
  return indentation.replaceAll('\t', ' '.repeat(TAB_WIDTH)).length;
}

/** Where the part of a line ends before its comment. A marker that starts a value, as in `= #fff`, is none. */
export function beforeComment(text: string, start: number, end: number, marker: string): number {
  if (text.startsWith(marker, start)) return start;
  const line = text.slice(start, Math.min(end, start + LONGEST));
  const pieces =
    /"[^"\\]*(?:\\.[^"\\]*)*"|'[^']*'|(?<lead>[=:]?[ \t]+)(?<sign>#|\/\/)(?<gap>\s|$)?/g;
  for (const { index, groups: { lead = '', sign, gap } = {} } of line.matchAll(pieces)) {
    const startsValue = /^[=:]/.test(lead) && gap === undefined;
    if (sign === marker && !startsValue) return start + index + lead.trimEnd().length;
  }
  return Math.max(start, skipBlanksBack(text, end));
}

/** The key that a broken line seems to set: what stands before its delimiter, or before a lone value. */
export function keyIn(line: string, delimiters: string): string | undefined {
  const head = line.slice(0, LONGEST);
  const quoted = /^(["'`])((?:\\.|(?!\1)[^\\])*)\1(?=[\s=:"'[{]|$)/.exec(head)?.[2];
  // With its closing quote lost, a key runs up to the quote of its value.
  const isKey = quoted !== undefined && !new RegExp(`[${delimiters}][\\s[{]*$`).test(quoted);
  if (isKey) return quoted.replace(/\\(["\\])/g, '$1');
  const delimited = new RegExp(`^["'\`]?([^"'\`[{${delimiters}]+)["'\`]?\\s*[${delimiters}]`);
  const found = delimited.exec(head) ?? /^([^\s"'`[\]{}(),;]+)(?:\s+\S+$|\s*["'[{(]|$)/.exec(head);
  return found?.[1]?.trim();
}
