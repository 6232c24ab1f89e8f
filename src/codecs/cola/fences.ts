// Finding the cola in Markdown.
import { lineEnd, nextLine } from '../../document/tree/lines.js';
import type { Span } from '../../document/tree/syntax.js';
import type { Tree } from '../../document/tree/tree.js';

export const EMPTY_FENCE = '```cola\n```\n';

const OPENER = /(?<![^\r\n])```[ \t]*cola[ \t]*(?![^\r\n])/;
const CLOSER = /^```[ \t]*$/;
const MARKS = /^ {0,3}(```+|~~~+)/;

/** A line that opens or closes a fenced block of any language. */
interface Marker extends Span {
  readonly line: string;
  readonly marks: string;
  readonly language: string;
}

export function hasFence(text: string): boolean {
  return OPENER.test(text);
}

/** Whether a line of the text would end a cola fence, for us or for a Markdown viewer. */
export function endsFence(text: string): boolean {
  return [...markersIn(text)].some((marker) => closes(marker, '```'));
}

/** The insides of the cola fences. Sets the tree's `top` and `bottom` to keep edits out of the prose. */
export function findFences(tree: Tree): Span[] {
  const fences: Span[] = [];
  let open: Marker | undefined;
  let isCola = false;
  for (const marker of markersIn(tree.text)) {
    if (!open) {
      // Backticks later on the line make it inline code.
      if (marker.marks.startsWith('`') && marker.language.includes('`')) continue;
      [open, isCola] = [marker, hasFence(marker.line)];
      if (!isCola && marker.language.toLowerCase() === 'cola') {
        const hint = 'to have it read, open it with ```cola at the start of the line';
        tree.report('PARSE', marker.start, `this block is treated as prose: ${hint}`);
      }
    } else if (isCola ? CLOSER.test(marker.line) : closes(marker, open.marks)) {
      if (isCola) fences.push({ start: open.end, end: marker.start });
      open = undefined;
    } else if (isCola && tree.isSkipping && hasFence(marker.line)) {
      failUnclosed(tree, open, marker.start);
      open = marker;
    }
  }
  if (open && isCola) failUnclosed(tree, open, tree.text.length);
  // A block that is never closed would swallow a first fence that came after it.
  tree.bottom = fences.at(-1)?.end ?? open?.start ?? tree.text.length;
  tree.top = fences[0]?.start ?? tree.bottom;
  return fences;
}

/** There is no telling where the prose starts again, so none of the fence counts. */
function failUnclosed(tree: Tree, { start }: Marker, end: number): void {
  tree.attempt(
    undefined,
    () => tree.fail(start, 'this fence is not closed: end it with a line of ```'),
    () => ({ start, end: tree.text.slice(0, end).trimEnd().length, isOpen: true }),
  );
}

function closes({ marks, language }: Marker, opening: string): boolean {
  return language === '' && marks.startsWith(opening);
}

function* markersIn(text: string): Generator<Marker> {
  for (let start = 0, end: number; start < text.length; start = end) {
    const line = text.slice(start, lineEnd(text, start));
    end = nextLine(text, start + line.length);
    const [lead, marks] = MARKS.exec(line) ?? [];
    if (lead && marks) yield { start, end, line, marks, language: line.slice(lead.length).trim() };
  }
}
