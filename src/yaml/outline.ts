// The statements of a text that may not parse, as its indentation shows them.
import type { Span } from '../codec.js';
import { lineEnd, nextLine } from './lines.js';

/** A line that holds more than a comment, from its first visible character. */
export interface Line extends Span {
  readonly text: string;
  /** A tab counts as deeper than any spaces. */
  readonly column: number;
}

/** A pair or an item, with the lines that hang on it. */
export type Statement = readonly [Line, ...Line[]];

const KEY = String.raw`"(?:[^"\\]|\\.){0,1024}"|'(?:[^']|''){0,1024}'|[^\s"'[\]{}#|>](?:[^:#]|:(?=\S)|(?<=\S)#){0,1024}`;
const KEYED = new RegExp(String.raw`^(${KEY})[ \t]*:(?:[ \t]+|$)`);
const MARKS_ALONE = /^(?:[&!]\S*[ \t]*){0,2}(?:(?<!\S)#.*)?$/;
const DASH = /^-(?:[ \t]+|$)/;

/** How many lines down the partner of a quote or a bracket is looked for. It keeps the search linear. */
const REACH = 200;

export function* linesFrom(text: string, from: number, indent = 0): Generator<Line> {
  for (let at = from; at < text.length; at = nextLine(text, at)) {
    const whole = text.slice(at, lineEnd(text, at));
    const width = whole.search(/[^ \t]/);
    if (width < 0 || whole[width] === '#') continue;
    const column = whole.slice(0, width).includes('\t')
      ? Infinity
      : width + (at === from ? indent : 0);
    yield { start: at + width, end: at + whole.length, text: whole.slice(width), column };
  }
}

export const isItem = ({ text }: Line): boolean => DASH.test(text);

/** The key as it is spelt, and what follows its colon. */
export function splitPair({ text }: Line): [key: string, rest: string] | undefined {
  const [head, key] = KEYED.exec(text) ?? [];
  return head && key && !DASH.test(text) ? [key.trimEnd(), text.slice(head.length)] : undefined;
}

/** The lines of the collection that a statement holds, if it leaves room for one. */
export function insideOf([first, ...rest]: Statement): readonly Line[] {
  const dash = DASH.exec(first.text)?.[0].length;
  const value = dash === undefined ? splitPair(first)?.[1] : first.text.slice(dash);
  if (value !== undefined && MARKS_ALONE.test(value)) return rest;
  if (dash === undefined || value === undefined) return [];
  return [
    { ...first, start: first.start + dash, column: first.column + dash, text: value },
    ...rest,
  ];
}

/** The column of a block: that of its first line, unless only that line disagrees with the next two. */
export function levelOf(lines: readonly Line[]): number {
  const first = lines[0]?.column ?? 0;
  const outer = lines.find(({ column }) => column < first)?.column ?? first;
  const count = (level: number): number => lines.filter(({ column }) => column === level).length;
  const isLone = lines.findLastIndex(({ column }, index) => index > 0 && column === first) < 0;
  return outer === 0 || (isLone && count(outer) > 1) ? outer : first;
}

/** The index behind the last line of the statement at `start`, in a block at column `level`. */
export function statementEnd(lines: readonly Line[], start: number, level: number): number {
  const first = lines[start] as Line;
  // A line that slipped to the left takes only what would be its inside.
  const isComplete = !MARKS_ALONE.test(splitPair(first)?.[1] ?? '');
  const column = isComplete ? Math.max(first.column, level) : first.column;
  let end = start + 1;
  while (end < lines.length && continues(first, lines[end] as Line, column)) end++;
  return end;
}

export function continues(first: Line, line: Line, column = first.column): boolean {
  if (line.column > column || /^(?:[\]},]|:(?:\s|$))/.test(line.text)) return true;
  return line.column >= first.column && isItem(line) && !isItem(first);
}

const count = (text: string, signs: RegExp): number => text.match(signs)?.length ?? 0;
const balance = (text: string): number => count(text, /[[{]/g) - count(text, /[\]}]/g);

/** Whether a line of the statement starts with a bracket that closes none of its own. */
export function lacksOpener(statement: Statement): boolean {
  let open = 0;
  return statement.some(({ text }) => (open += balance(text)) < 0 && /^[\]}]/.test(text));
}

/** As `end`, but behind a later line that closes a quote or a bracket which the statement leaves open. */
export function closedEnd(lines: readonly Line[], start: number, end: number): number {
  const own = lines.slice(start, end).map(({ text }) => text);
  const later = lines.slice(end, end + REACH).map(({ text }) => text);
  for (const quotes of [/(?<!\\)"/g, /'/g]) {
    if (count(own.join('\n'), quotes) % 2 === 0) continue;
    const next = later.findIndex((text) => count(text, quotes) > 0);
    const closer = later[next] ?? '';
    if (count(closer, quotes) === 1 && /\S["'][ \t]*(?:#.*)?$|^["']$/.test(closer))
      return end + next + 1;
  }
  let open = balance(own.join('\n'));
  return open > 0 ? end + 1 + later.findIndex((text) => (open += balance(text)) <= 0) : end;
}
