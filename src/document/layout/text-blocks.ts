// A text block takes in whatever is indented below it, so an edit next to one can change its value.
import { endsLine, lineEnd, nextLine, skipBlanks } from '../tree/lines.js';
import type { Entry, Span } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';
import { indentOf } from './open-ends.js';
import { cut, putLines, type Splice } from './splice.js';

/**
 * The splices that make a text block read as `intended` again, and not as `read`. Comments that it
 * has taken in move out to its key's column. Empty lines at its end are put right, if they count.
 */
export function endTextBlock(tree: Tree, entry: Entry, intended: string, read: string): Splice[] {
  const { text } = tree;
  const surplus = linesBehind(text, entry, inkOf(intended));
  const hasInk = ({ start }: Span): boolean => !endsLine(text, start);
  const firstComment = surplus.findIndex(hasInk);
  const gap = firstComment < 0 ? surplus : surplus.slice(0, firstComment);
  const indent = indentOf(tree, entry);
  const moved = surplus.map((line) => ({
    start: line.start,
    end: skipBlanks(text, line.start),
    text: hasInk(line) ? indent : '',
  }));
  const wanted = Math.max(0, finalBreaksOf(intended) - 1);
  const keepsGap = wanted > 0 || (firstComment < 0 && finalBreaksOf(read) > 1);
  if (!keepsGap) return moved;
  const end = gap.at(-1)?.end ?? surplus[0]?.start ?? nextLine(text, entry.end);
  const missing = Array<string>(Math.max(0, wanted - gap.length)).fill('');
  return [
    ...moved,
    ...gap.slice(wanted).map((line) => cut(line.start, line.end)),
    ...(missing.length > 0 ? [putLines(end, missing)] : []),
  ];
}

/** The lines of a text block behind those that hold its first `ink` visible characters. */
function linesBehind(text: string, entry: Entry, ink: number): Span[] {
  const lines: Span[] = [];
  const end = nextLine(text, entry.end);
  for (
    let start = nextLine(text, entry.head), left = ink;
    start < end;
    start = nextLine(text, start)
  ) {
    if (left > 0) left -= inkOf(text.slice(start, lineEnd(text, start)));
    else lines.push({ start, end: nextLine(text, start) });
  }
  return lines;
}

/** Neither indentation nor folding changes how many characters of a text are visible. */
function inkOf(text: string): number {
  return text.replace(/\s/g, '').length;
}

function finalBreaksOf(text: string): number {
  return text.slice(text.trimEnd().length).split('\n').length - 1;
}
