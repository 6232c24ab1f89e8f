// The text to skip for one pair, and the key that it seems to have.
import type { Skip, Span } from '../codec.js';
import { columnOf } from './lines.js';
import { isCloser, isItem, linesFrom, splitPair, type Line } from './shapes.js';

/** For the pair at `start`, whose syntax is sound. */
export function extentOfPair(text: string, start: number): Skip {
  const lines: Line[] = [];
  for (const line of linesFrom(text, start, columnOf(text, start))) {
    if (lines[0] && !continues(lines[0], line)) break;
    lines.push(line);
  }
  const skip = skipOf(lines);
  return skip.key?.[0] === '<<' ? { ...skip, key: undefined, isOpen: true } : skip;
}

/** For a broken pair, whose lines are known. */
export function extentOfDamage(text: string, { start, end }: Span): Skip {
  return skipOf([...linesFrom(text.slice(0, end), start, columnOf(text, start))]);
}

function continues(first: Line, { column, text }: Line): boolean {
  if (column > first.column || isCloser(text) || /^:(?:\s|$)/.test(text)) return true;
  return column === first.column && isItem(text);
}

function skipOf(lines: readonly Line[]): Skip {
  const [first, ...rest] = lines as [Line, ...Line[]];
  const last = rest.at(-1) ?? first;
  const comment = last.text.search(/(?<![ \t])[ \t]+#[^"']*$/);
  const [key, value] = splitPair(first.text) ?? [/^["']?([^\s:="']*)/.exec(first.text)?.[1], ''];
  // Behind a value that is complete, an indented key may be a sibling that slipped.
  const hidesKey = /^[^[{|>&!#]/.test(value) && rest.some(({ text }) => splitPair(text));
  return {
    start: first.start,
    end: comment < 0 ? last.end : last.start + comment,
    key: key ? [key.replace(/^(["'])(.*)\1$/, '$2')] : undefined,
    isOpen: !key || hidesKey || rest.some((line) => !line.hasTab && !continues(first, line)),
  };
}
