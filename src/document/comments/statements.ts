// Dividing a run of comments into what may each be one commented-out entry of its block.
import type { Block } from '../tree/syntax.js';
import { isDeeper, type CommentLine } from './runs.js';
import type { Uncomment } from './uncommenting.js';

/** The lines of one entry, or one line of prose. */
export type Statement = readonly [CommentLine, ...CommentLine[]];

/** How many lines down a closer is looked for, and how many are tried. They keep the search linear. */
const REACH = 200;
const TRIES = 8;

const HEADER = /^(\[+[^\]]+\]+)\s*(?:[^\w\s].*)?$/;
const TEXT_BLOCK = /\s[|>][-+\d]*$/;
const CLOSER = /^[\]});]|(?:[\]});]|"""|''')\s*,?$|^\w+$/;

/** Without those that stand below the commented-out header of another table. */
export function statementsIn(
  text: string,
  { owner }: Block,
  lines: readonly CommentLine[],
  uncomment: Uncomment,
): Statement[] {
  const ownHeader = owner?.form === 'header' ? text.slice(owner.start, owner.end) : undefined;
  const statements: Statement[] = [];
  let isForeign = false;
  for (let at = 0; at < lines.length;) {
    const line = lines[at] as CommentLine;
    const header = HEADER.exec(line.text)?.[1];
    const isHeader = header && (ownHeader ?? uncomment(header)?.entry.form === 'header');
    const end = isHeader ? at + 1 : endOf(lines, at, uncomment);
    // A header in double brackets starts another element, even under the same name.
    if (isHeader) isForeign = header !== ownHeader || header.startsWith('[[');
    else if (!isForeign) statements.push([line, ...lines.slice(at + 1, end)]);
    at = end;
  }
  return statements;
}

/** The text of some lines, indented as they are against the first. */
export function sourceOf(lines: readonly CommentLine[]): string {
  const columns = lines.map(({ indent, padding }) => indent + padding);
  return lines
    .map(({ text }, i) => ' '.repeat(Math.max(0, (columns[i] ?? 0) - (columns[0] ?? 0))) + text)
    .join('\n');
}

/** The index behind the last line of the statement that starts at `start`. */
function endOf(lines: readonly CommentLine[], start: number, uncomment: Uncomment): number {
  const first = lines[start] as CommentLine;
  const hasOpenBracket = count(first.text, /[[{(]/g) > count(first.text, /[\]})]/g);
  const hasOpenQuotes = count(first.text, /"""|'''/g) % 2 === 1;
  let end = start + 1;
  while (!hasOpenQuotes && end < lines.length && lines[end - 1]?.text.endsWith('\\')) end++;
  if (end > start + 1) return uncomment(sourceOf(lines.slice(start, end))) ? end : start + 1;
  if (TEXT_BLOCK.test(first.text) && uncomment(first.text)?.entry.isTextBlock)
    return endOfText(lines, start);
  if (!hasOpenBracket && !hasOpenQuotes && !/[:=>]\s*(?:(?:#|\/\/).*)?$/.test(first.text))
    return end;

  while (end < lines.length && isDeeper(lines[end] as CommentLine, first)) end++;
  const closers = lines
    .slice(end, end + REACH)
    .flatMap((line, i) => (CLOSER.test(line.text) && !isDeeper(line, first) ? end + i + 1 : []))
    .slice(0, TRIES);
  const found = [end, ...closers].find((to) => uncomment(sourceOf(lines.slice(start, to))));
  if (found !== undefined) return found;
  // An outline that does not parse still shows by its indentation what is inside it.
  const isOutline = /^\S+:$/.test(first.text) && /^\S+:/.test(lines[start + 1]?.text ?? '');
  return hasOpenBracket || isOutline ? end : start + 1;
}

/** An empty line lies inside a text block if indented text follows it. */
function endOfText(lines: readonly CommentLine[], start: number): number {
  let end = start + 1;
  for (let at = end, line = lines[at]; line; line = lines[++at]) {
    if (line.text === '') continue;
    if (!isDeeper(line, lines[start] as CommentLine)) break;
    end = at + 1;
  }
  return end;
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}
