// What each line of a text that may not parse looks like, taken alone.
import type { Span } from '../codec.js';
import { lineEnd, nextLine } from './lines.js';

/** A line that holds more than a comment, from its first visible character. */
export interface Line extends Span {
  readonly text: string;
  /** The number of spaces that it starts with. */
  readonly column: number;
  readonly hasTab: boolean;
}

/** A dash or a key on a line. */
export interface Opener {
  readonly form: 'item' | 'pair';
  readonly start: number;
  /** How far it stands to the right of the line's column. */
  readonly shift: number;
}

/**
 * The value that a line ends in, which decides what can be indented below it.
 * - `none`: there is no value yet.
 * - `block`: the header of a `|` or `>` block.
 * - `plain`: text without quotes, which can go on below.
 * - `prose`: the same, with so many words that it may well do so.
 * - `closed`: a value that cannot go on.
 * - `open`: one that takes any line, such as an open quote or bracket.
 */
export type Ending = 'none' | 'block' | 'plain' | 'prose' | 'closed' | 'open';

export interface Shape extends Line {
  readonly openers: readonly Opener[];
  readonly valueStart: number;
  readonly ending: Ending;
  /** The index of the line that closes the quote or bracket of its value, or else its own. */
  readonly closer: number;
}

const KEY = String.raw`"(?:[^"\\]|\\.){0,1024}"|'(?:[^']|''){0,1024}'|[^\s"'[\]{}#|>](?:[^:#]|:(?=\S)|(?<=\S)#){0,1024}`;
const KEYED = new RegExp(String.raw`^(${KEY})[ \t]*:(?:[ \t]+|$)`);
const MARKS = /^(?:[&!]\S*[ \t]*){0,2}/;
const DASH = /^-(?:[ \t]+|$)/;
const EXPLICIT_KEY = /^\?(?:\s|$)/;
const MARKER = /^(?:%|(?:---|\.\.\.)(?:\s|$))/;

/** How many lines down the partner of a quote or a bracket is looked for. It keeps the search linear. */
const REACH = 200;

/** @param indent The column of `from`. */
export function* linesFrom(text: string, from: number, indent = 0): Generator<Line> {
  for (let at = from; at < text.length; at = nextLine(text, at)) {
    const whole = text.slice(at, lineEnd(text, at));
    const width = whole.search(/[^ \t]/);
    if (width < 0 || whole[width] === '#') continue;
    const spaces = whole.search(/[^ ]/);
    yield {
      start: at + width,
      end: at + whole.length,
      text: whole.slice(width),
      column: spaces + (at === from ? indent : 0),
      hasTab: spaces < width,
    };
  }
}

/** The lines of the data, without directives and document markers. */
export function shapesOf(text: string): Shape[] {
  return [...linesFrom(text, 0)]
    .filter(({ column, text }) => column > 0 || !MARKER.test(text))
    .map(shapeOf);
}

export const isItem = (text: string): boolean => DASH.test(text);

/** Whether the text can only be the rest of something between brackets. */
export const isCloser = (text: string): boolean => /^[\]},]/.test(text);

/** The key as it is spelt, and what follows its colon. */
export function splitPair(text: string): [key: string, rest: string] | undefined {
  const [head, key] = KEYED.exec(text) ?? [];
  return head && key && !isItem(text) ? [key.trimEnd(), text.slice(head.length)] : undefined;
}

function shapeOf(line: Line, index: number, lines: readonly Line[]): Shape {
  const openers: Opener[] = [];
  let rest = line.text;
  const open = (form: Opener['form'], after: string): void => {
    openers.push({ form, start: line.end - rest.length, shift: line.text.length - rest.length });
    rest = after;
  };
  while (isItem(rest)) open('item', rest.replace(DASH, ''));
  const isExplicit = EXPLICIT_KEY.test(rest);
  const after = isExplicit ? '' : splitPair(rest)?.[1];
  if (after !== undefined) open('pair', after);
  const value = rest.replace(MARKS, '');
  const ending = isExplicit ? 'open' : endingOf(value);
  // A line without a key may have lost the colon before its bracket.
  const mayBeOpen = ending === 'open' || (after === undefined && /\s[[{]/.test(value));
  const closer = index + (mayBeOpen ? linesToCloser(value, lines, index) : 0);
  return { ...line, openers, valueStart: line.end - rest.length, ending, closer };
}

function endingOf(value: string): Ending {
  if (/^(?:#|$)/.test(value)) return 'none';
  if (/^[|>]/.test(value)) return /^.[-+]?\d/.test(value) ? 'open' : 'block';
  if (/^["']/.test(value)) return closingQuotes(value.slice(1), value) > 0 ? 'closed' : 'open';
  if (/^[[{]/.test(value)) return balance(value) > 0 ? 'open' : 'closed';
  if (/^\*|\s#/.test(value)) return 'closed';
  return value.trimEnd().split(/\s+/, 3).length > 2 ? 'prose' : 'plain';
}

const count = (text: string, signs: RegExp): number => text.match(signs)?.length ?? 0;
const balance = (text: string): number => count(text, /[[{]/g) - count(text, /[\]}]/g);

/** How many quotes in `text` could end the string that `value` starts. */
function closingQuotes(text: string, value: string): number {
  return value.startsWith('"')
    ? count(text.replace(/\\./g, ''), /"/g)
    : count(text.replaceAll("''", ''), /'/g);
}

/** How far down an open value is closed. It is 0 if no line clearly does that. */
function linesToCloser(value: string, lines: readonly Line[], index: number): number {
  const later = lines.slice(index + 1, index + 1 + REACH);
  if (/^["']/.test(value)) {
    const next = later.findIndex(({ text }) => closingQuotes(text, value) > 0);
    const text = later[next]?.text ?? '';
    const closes = closingQuotes(text, value) === 1 && /\S["'][ \t]*(?:#.*)?$|^["']$/.test(text);
    return closes ? next + 1 : 0;
  }
  let open = balance(value);
  return open > 0 ? 1 + later.findIndex(({ text }) => (open += balance(text)) <= 0) : 0;
}
