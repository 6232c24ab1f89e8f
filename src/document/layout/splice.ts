import type { Lines } from '../codec.js';
import { eolBefore, isLineBreak, previousLineEnd, startsLine } from '../tree/lines.js';
import type { Span } from '../tree/syntax.js';

/** Characters that take the place of a span. */
export interface Replacement extends Span {
  readonly text: string;
}

/** Whole lines that go in at the start of a line, or at the end of the text. */
export interface Insertion extends Span {
  readonly lines: Lines;
  /** Among insertions at one offset, the deepest comes first. */
  readonly depth: number;
  /** Empty lines to set it off with, unless there is a gap already or no neighbour. */
  readonly gapBefore?: number;
  readonly gapAfter?: number;
}

export type Splice = Replacement | Insertion;

export function cut(start: number, end: number): Replacement {
  return { start, end, text: '' };
}

export function put(at: number, text: string): Replacement {
  return { start: at, end: at, text };
}

export function putLines(
  at: number,
  lines: Lines,
  layout: Partial<Pick<Insertion, 'depth' | 'gapBefore' | 'gapAfter'>> = {},
): Insertion {
  return { start: at, end: at, lines, depth: 0, ...layout };
}

export function indented(lines: Lines, indent: string): Lines {
  return indent === '' ? lines : lines.map((line) => (line === '' ? line : indent + line));
}

/**
 * The text with all splices made. Cuts may overlap; a replacement that lies inside a cut goes with
 * it, and an insertion stays. A missing final line break stays missing.
 */
export function applySplices(text: string, splices: readonly Splice[]): string {
  const output = new Output(eolBefore(text, 0));
  let done = 0;
  for (const splice of splices.toSorted(inTextOrder)) {
    if (splice.start > done) output.write(text.slice(done, splice.start));
    if ('lines' in splice) output.writeLines(splice);
    else if (splice.start >= done || splice.start === splice.end) output.write(splice.text);
    done = Math.max(done, splice.end);
  }
  output.write(text.slice(done));

  const result = output.toString();
  const lacksFinalBreak = text !== '' && !endsInBreak(text);
  if (!lacksFinalBreak || !endsInBreak(result)) return result;
  return result.slice(0, previousLineEnd(result, result.length));
}

/** The text of a span after replacements that lie within it, and that overlap in blanks at most. */
export function splicedSpan(text: string, span: Span, changes: readonly Replacement[]): string {
  let done = span.start;
  const parts = changes
    .toSorted((a, b) => a.start - b.start)
    .map((change) => {
      const part = text.slice(done, change.start) + change.text;
      done = Math.max(done, change.end);
      return part;
    });
  return parts.join('') + text.slice(done, span.end);
}

function inTextOrder(a: Splice, b: Splice): number {
  return a.start - b.start || precedence(b) - precedence(a) || b.end - a.end;
}

function precedence(splice: Splice): number {
  if ('lines' in splice) return 1 + splice.depth;
  return splice.start === splice.end ? Number.MAX_SAFE_INTEGER : 0;
}

function endsInBreak(text: string): boolean {
  return isLineBreak(text.charCodeAt(text.length - 1));
}

/** Enough of the output's end to tell whether its last line is empty. */
const TAIL = 256;

class Output {
  readonly #parts: string[] = [];
  #tail = '';
  #pendingGap = 0;

  constructor(private eol: string) {}

  write(text: string): void {
    if (text === '') return;
    const gap = /^[ \t]*[\r\n]/.test(text) ? '' : this.eol.repeat(this.#pendingGap);
    this.#pendingGap = 0;
    this.#parts.push(gap, text);
    this.#tail = (this.#tail + gap + text.slice(-TAIL)).slice(-TAIL);
  }

  writeLines({ lines, gapBefore = 0, gapAfter = 0 }: Insertion): void {
    if (endsInBreak(this.#tail)) this.eol = eolBefore(this.#tail, this.#tail.length);
    else if (this.#tail !== '') this.write(this.eol);
    const hasGap =
      this.#tail === '' || startsLine(this.#tail, previousLineEnd(this.#tail, this.#tail.length));
    this.#pendingGap = hasGap ? 0 : Math.max(this.#pendingGap, gapBefore);
    this.write(lines.map((line) => line + this.eol).join(''));
    this.#pendingGap = gapAfter;
  }

  toString(): string {
    return this.#parts.join('');
  }
}
