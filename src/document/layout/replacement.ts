// Putting a new value in the place of an entry's old one.
import { align } from '../../model/align.js';
import type { Lines, Spelling } from '../codec.js';
import { commentsWithin, inlineComment, tailOf } from '../comments/ownership.js';
import { endsLine, lineEnd as endOfLine, nextLine, onOneLine, skipBlanks } from '../tree/lines.js';
import { nestingOf, spansWithin } from '../tree/nodes.js';
import type { Entry, Span } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';
import { indentOf, isCompact, sharesSeparator } from './open-ends.js';
import { withSuffix } from './separators.js';
import { cut, indented, putLines, type Splice } from './splice.js';
import { surroundingsOf } from './surroundings.js';

export interface NewValue {
  readonly entry: Entry;
  readonly spelling: Spelling;
  /** Whether full-line comments between the lines of a hanging value stay. */
  readonly keepsComments: boolean;
}

/** Whether the value's last line changes, so that the separator of an element around it must follow. */
export function movesEnd({ entry, spelling }: NewValue): boolean {
  return !entry.block.style.closed && (entry.head >= 0 || spelling.hanging === true);
}

/** @param closing What an outer block wants behind a value that moves its end. */
export function replaceValue(tree: Tree, change: NewValue, closing: string | undefined): Splice[] {
  const { text } = tree;
  const { entry, spelling, keepsComments } = change;
  const { delimiter, hanging } = spelling;
  const carries = movesEnd(change) && sharesSeparator(entry);
  const lines = withSuffix(
    spelling.lines,
    closing ?? (carries ? text.charAt(entry.separator) : ''),
  );
  const head = headOf(tree, entry);
  const hung = head >= 0;
  const end = hung ? head : entry.end;
  const lineEnd = !hung
    ? tailOf(tree, entry)
    : head === entry.head
      ? (inlineComment(tree, entry)?.end ?? end)
      : end;
  const hangs = hanging === true && endsLine(text, lineEnd) && (carries || entry.separator < 0);
  const [inPlace, below] = hangs ? [lines.slice(0, 1), lines.slice(1)] : [lines, []];
  const indent = lines.length > 1 ? indentOf(tree, entry) : '';
  const [first = '', ...rest] = inPlace;
  const spelled = [first, ...indented(rest, indent)].join(surroundingsOf(tree).eol);

  const start = delimiter === undefined ? entry.valueStart : entry.keyEnd;
  const splices: Splice[] = [{ start, end, text: (delimiter ?? '') + spelled }];
  if (carries && !hung) splices.push(cut(entry.separator, entry.separator + 1));
  // Looking for the end of a long line once for each of its values would be quadratic.
  if (!hung && below.length === 0) return splices;
  const from = nextLine(text, lineEnd);
  const old = { start: from, end: hung ? nextLine(text, entry.end) : from };
  const wanted = indented(below, indent);
  const depth = 2 + nestingOf(entry.block);
  const definitions = spansWithin(tree.definitions, old);
  const isText = entry.isTextBlock === true || spelling.isTextBlock === true;
  if (!isText && (keepsComments || definitions.length > 0)) {
    const kept = [...definitions, ...(keepsComments ? commentsWithin(tree, old) : [])];
    return [...splices, ...editLines(tree, old, wanted, depth, kept)];
  }
  return [
    ...splices,
    ...(wanted[0] === undefined ? [] : [putLines(from, wanted, { depth })]),
    cut(old.start, old.end),
  ];
}

/** A compact value of several lines is edited as one that hangs, so that its comments can stay. */
function headOf({ text }: Tree, entry: Entry): number {
  const isTall = isCompact(text, entry.body) && !onOneLine(text, entry.valueStart, entry.end);
  return isTall ? endOfLine(text, entry.valueStart) : entry.head;
}

/** Turns the lines of a span into `wanted`. Those that stay, and the `kept` ones, keep their places. */
function editLines(
  tree: Tree,
  span: Span,
  wanted: Lines,
  depth: number,
  kept: readonly Span[],
): Splice[] {
  const { text } = tree;
  const starts = new Set(kept.map(({ start }) => start));
  const lines: Span[] = [];
  for (let start = span.start; start < span.end; start = nextLine(text, start)) {
    if (!starts.has(skipBlanks(text, start))) lines.push({ start, end: nextLine(text, start) });
  }
  const old = lines.map(({ start, end }) => text.slice(start, end).trim());
  const matches = align(
    old,
    wanted.map((line) => line.trim()),
  );
  const leaving = new Set(lines);
  let at = span.start;
  const insertions = wanted.flatMap((line, index) => {
    const match = matches[index];
    const place = match && !match.moved ? lines[match.index] : undefined;
    at = place?.end ?? at;
    const stays = place && old[match?.index ?? 0] === line.trim() && leaving.delete(place);
    return stays ? [] : putLines(place?.start ?? at, [line], { depth });
  });
  return [...insertions, ...[...leaving].map(({ start, end }) => cut(start, end))];
}
