// Keeping the layout of a value that backslashes continue over several lines.
import { skipBlanks, skipBlanksBack } from '../../document/tree/lines.js';

/** A place where a backslash ends a line of a value. */
interface Break {
  /** The blanks before the backslash. */
  readonly before: string;
  readonly eol: string;
  /** The blanks that start the next line, and the word after them. */
  readonly indent: string;
  readonly word: string;
}

/**
 * `spelled` with the line breaks of `previous`, wherever the text around one is still there.
 * Nothing if none is. The blanks around a break are part of the value, so they mark its place.
 */
export function withBreaksOf(previous: string, spelled: string): string | undefined {
  const breaks = breaksIn(previous);
  if (breaks.length === 0) return undefined;
  const indented = new Map(breaks.map((each) => [each.indent && each.before + each.indent, each]));
  const flush = new Map(
    breaks.filter(({ indent }) => indent === '').map((each) => [each.word, each]),
  );

  // Where tabs are escaped, one that indents a line has to be a tab again.
  const result = spelled.replace(
    /((?:[ \t]|\\t){1,200})(?=(\S{0,80}))|\\./g,
    (all, gap?: string, word?: string) => {
      const blanks = gap?.replaceAll('\\t', '\t');
      if (blanks === undefined) return all;
      const next = flush.get(word ?? '');
      const found = indented.get(blanks) ?? (next?.before === blanks ? next : undefined);
      if (found === next) flush.delete(word ?? '');
      return found ? `${found.before}\\${found.eol}${found.indent}` : all;
    },
  );
  return result === spelled ? undefined : result;
}

function breaksIn(previous: string): Break[] {
  const [lines, eols] = [previous.split(/\\(?:\r\n?|\n)/), previous.match(/(?<=\\)(?:\r\n?|\n)/g)];
  return (eols ?? []).map((eol, index) => {
    const [above = '', below = ''] = [lines[index], lines[index + 1]];
    const start = skipBlanks(below, 0);
    return {
      before: above.slice(skipBlanksBack(above, above.length)),
      eol,
      indent: below.slice(0, start),
      word: /^\S{0,80}/.exec(below.slice(start))?.[0] ?? '',
    };
  });
}
