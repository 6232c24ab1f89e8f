// Putting a new value in the place of an entry's old one.
import type { Spelling } from '../codec.js';
import {
  commentsWithin,
  fillsItsLines,
  inlineComment,
  linesOf,
  tailOf,
} from '../comments/ownership.js';
import { endsLine, indentAt, nextLine } from '../tree/lines.js';
import { nestingOf } from '../tree/nodes.js';
import { cut, indented, putLines, type Splice } from './splice.js';
import { surroundingsOf } from './surroundings.js';
import type { Entry, Span } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';

/** @param keepsComments Whether full-line comments between the lines of a hanging value stay. */
export function replaceValue(
  tree: Tree,
  entry: Entry,
  { lines, delimiter, hanging }: Spelling,
  keepsComments: boolean,
): Splice[] {
  const { text } = tree;
  const hung = entry.head >= 0;
  const end = hung ? entry.head : entry.end;
  const lineEnd = hung ? (inlineComment(tree, entry)?.end ?? end) : tailOf(tree, entry);
  const hangs = hanging === true && endsLine(text, lineEnd) && entry.separator < 0;
  const [inPlace, below] = hangs ? [lines.slice(0, 1), lines.slice(1)] : [lines, []];
  const indent = lines.length > 1 ? indentAt(text, entry.start) : '';
  const [first = '', ...rest] = inPlace;
  const spelled = [first, ...indented(rest, indent)].join(surroundingsOf(tree).eol);

  const start = delimiter === undefined ? entry.valueStart : entry.keyEnd;
  const splices: Splice[] = [{ start, end, text: (delimiter ?? '') + spelled }];
  if (below.length > 0) {
    const depth = 2 + nestingOf(entry.block);
    splices.push(putLines(nextLine(text, lineEnd), indented(below, indent), { depth }));
  }
  if (!hung) return splices;
  const old = { start: nextLine(text, lineEnd), end: nextLine(text, entry.end) };
  return [
    ...splices,
    ...(keepsComments ? cutAroundComments(tree, old) : [cut(old.start, old.end)]),
  ];
}

function cutAroundComments(tree: Tree, span: Span): Splice[] {
  const cuts: Splice[] = [];
  let from = span.start;
  for (const comment of commentsWithin(tree, span).filter((c) => fillsItsLines(tree, c))) {
    const lines = linesOf(tree, [comment]) as Span;
    cuts.push(cut(from, lines.start));
    from = lines.end;
  }
  return [...cuts, cut(from, span.end)];
}
