// Where a broken statement ends, in a format whose statements each start a line.
import { lineEnd, splitLines } from '../../document/tree/lines.js';
import type { Span } from '../../document/tree/syntax.js';
import type { Cursor } from '../scanning/cursor.js';
import { beforeComment, lineAt, lineBelow, type Line } from './lines.js';
import type { LongStrings } from './long-strings.js';

export interface StatementSyntax {
  /** A line that starts with a key and its delimiter. */
  readonly keyed: RegExp;
  /** A line that is a whole header, if the format has any. */
  readonly header?: RegExp;
  readonly strings?: LongStrings;
}

export interface Statement extends Span {
  /** It takes in lines that may be statements of their own. */
  readonly isOpen: boolean;
  /** One of those may be a header. */
  readonly hidesHeader: boolean;
}

const MARKER = '#';
const CLOSER = /^[\]})]/;
/** A header that starts like this cannot be an array. */
const NAMED = /^\[+[ \t]*(?!(?:true|false|inf|nan)\b)[A-Za-z_]/;
const OPENER = /[[{(]$/;

/** The statement at `start`: its line, and those below that cannot stand without it. */
export function statementAt(text: string, start: number, syntax: StatementSyntax): Statement {
  const first = lineAt(text, start, MARKER);
  const closer = OPENER.test(first.text) ? closerBelow(text, first, syntax) : undefined;
  const isHeader = (line: string): boolean => syntax.header?.test(line.trim()) === true;
  let [isOpen, hidesHeader] = [false, false];
  for (let line = first; ;) {
    const string = syntax.strings?.within(line);
    if (string) {
      if (string.damage?.isOpen) {
        isOpen = true;
        hidesHeader ||= splitLines(text.slice(string.start, string.end)).some(isHeader);
      }
      const end = beforeComment(text, string.end, lineEnd(text, string.end), MARKER);
      line = { ...line, start: string.end + 1, end, text: text.slice(string.end, end) };
      continue;
    }
    const next = lineBelow(text, line.end, MARKER);
    const isInside = next !== undefined && next.start <= (closer?.start ?? -1);
    if (!next || !(isInside || continues(text, first, line, next, syntax))) {
      return { start, end: Math.max(line.end, start + 1), isOpen, hidesHeader };
    }
    if (!isInside) {
      hidesHeader ||=
        isHeader(next.text) && !CLOSER.test(lineBelow(text, next.end, MARKER)?.text ?? '');
      isOpen ||= next.indent <= first.indent && syntax.keyed.test(next.text);
    }
    line = next;
  }
}

/** Fails if a closer is left below the statement that has just been read, which has then lost an opener. */
export function assertEnded(
  { tree, text }: Cursor,
  { start, end }: Span,
  syntax: StatementSyntax,
): void {
  const first = lineAt(text, start, MARKER);
  if (end <= first.end && !CLOSER.test(text.charAt(end - 1))) return;
  const next = lineBelow(text, end, MARKER);
  // Where headers make the tables, any statement may follow, however it is indented.
  if (!next || syntax.header?.test(next.text) || (syntax.header && syntax.keyed.test(next.text)))
    return;
  const closer = OPENER.test(first.text) ? closerBelow(text, first, syntax) : undefined;
  const left = closer && closer.start >= end ? closer : next;
  const isLeft =
    next.text.startsWith(',') || (CLOSER.test(left.text) && left.indent >= first.indent);
  if (
    !isLeft &&
    !(CLOSER.test(text.charAt(end - 1)) && OPENER.test(first.text) && next.indent > first.indent)
  )
    return;
  const line = String(tree.lineOf(left.start));
  tree.fail(start, `line ${line} is left over from this value: check its brackets`);
}

/** The line that closes the bracket which ends `first`, if one does so before another list opens. */
function closerBelow(text: string, first: Line, { header }: StatementSyntax): Line | undefined {
  let line = lineBelow(text, first.end, MARKER);
  for (; line; line = lineBelow(text, line.end, MARKER)) {
    if (header?.test(line.text) && NAMED.test(line.text)) return undefined;
    if (line.indent > first.indent) continue;
    if (CLOSER.test(line.text)) return line;
    if (opensList(line) || header?.test(line.text)) return undefined;
  }
  return undefined;
}

function opensList({ text }: Line): boolean {
  return text.split(/[[{(]/).length > text.split(/[\]})]/).length;
}

function continues(
  text: string,
  first: Line,
  above: Line,
  line: Line,
  { keyed, header }: StatementSyntax,
): boolean {
  const isExpected = /[[{(,]$/.test(above.text);
  const below = lineBelow(text, line.end, MARKER);
  const endsList = below !== undefined && CLOSER.test(below.text) && !opensList(line);
  if (header?.test(line.text) && (!endsList || NAMED.test(line.text))) {
    // It may also be an array that holds one string, as the last element of the broken one.
    const mayBeElement = isExpected && !NAMED.test(line.text);
    return mayBeElement && line.indent >= above.indent;
  }
  if (CLOSER.test(line.text)) return line.indent >= first.indent;
  if (line.indent > first.indent || endsList || line.text.startsWith(',')) return true;
  const endsInComma = line.text.endsWith(',');
  if (!keyed.test(line.text)) return isExpected || endsInComma;
  return isExpected && (endsInComma || first.text.endsWith('{'));
}
