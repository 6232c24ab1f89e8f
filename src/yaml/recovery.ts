// Finding the text that syntax errors cost. The package does not say where an error ends, so each
// statement is parsed alone, and the broken ones are masked for the parse of the whole text.
import type { Skip, Span, Tree } from '../codec.js';
import type { Fault } from './faults.js';
import { columnOf } from './lines.js';
import {
  closedEnd,
  continues,
  insideOf,
  isItem,
  lacksOpener,
  levelOf,
  linesFrom,
  splitPair,
  statementEnd,
  type Line,
  type Statement,
} from './outline.js';
import { parseSyntax } from './syntax.js';

export interface Damage extends Skip {
  readonly fault: Fault;
  /** It is indented as no block is, so nothing tells which table it belongs to. */
  readonly isStray?: boolean;
}

const MARKER = /^(?:%|(?:---|\.\.\.)(?:\s|$))/;
const OUT_OF_LINE = 'this line is misaligned: indent it as far as its neighbours, with spaces';

/** In the order of the text. There is none if the errors are not those of single pairs. */
export function findDamage(tree: Tree, source: string): Damage[] {
  const lines = [...linesFrom(source, 0)].filter(
    ({ column, text }) => column > 0 || !MARKER.test(text),
  );
  const [first] = lines;
  if (!first || isItem(first) || /^[[{]/.test(first.text)) return [];
  return new Search(tree, source).inBlock(lines, true) ?? [];
}

/** A span of the text, in which a `?` stands for each broken pair and comments for each stray one. */
export function masked(source: string, span: Span, damage: readonly Damage[]): string {
  let done = span.start;
  const parts = damage.map(({ start, end, isStray }) => {
    const blank = source.slice(start, end).replace(/[^\r\n]/g, ' ');
    const part =
      source.slice(done, start) + (isStray ? blank.replace(/^ /gm, '#') : `?${blank.slice(1)}`);
    done = end;
    return part;
  });
  return parts.join('') + source.slice(done, span.end);
}

/** The text of the pair at `start`, whose syntax is sound. */
export function extentOfPair(text: string, start: number): Skip {
  const [first, ...rest] = firstStatement(linesFrom(text, start, columnOf(text, start)));
  const skip = skipOf([first as Line, ...rest]);
  return skip.key?.[0] === '<<' ? { ...skip, key: undefined, isOpen: true } : skip;
}

function* firstStatement(lines: Iterable<Line>): Generator<Line> {
  let first: Line | undefined;
  for (const line of lines) {
    if (first && !continues(first, line)) return;
    first ??= line;
    yield line;
  }
}

class Search {
  #depth = 0;

  constructor(
    private readonly tree: Tree,
    private readonly source: string,
  ) {}

  /** The broken pairs in the lines of one collection, or nothing if all of it has to go. */
  inBlock(lines: readonly Line[], isTop = false): Damage[] | undefined {
    const level = levelOf(lines);
    const isSequence = lines[0] !== undefined && isItem(lines[0]);
    const found: Damage[] = [];
    let hasPairs = isTop || isSequence;
    for (let start = 0, end; start < lines.length; start = end) {
      const first = lines[start] as Line;
      const isStray = first.column !== level;
      // Without one of its items, a sequence would be another value.
      if (isItem(first) !== isSequence || (isStray && isSequence) || level === Infinity)
        return undefined;
      hasPairs ||= splitPair(first) !== undefined;
      end = statementEnd(lines, start, level);
      const statement: Statement = [first, ...lines.slice(start + 1, end)];
      const fault = isStray
        ? { offset: first.start, message: OUT_OF_LINE }
        : this.#faultIn(statement, []);
      if (!fault) continue;
      // The lines above were between brackets, and would read with their commas.
      if (!isTop && lacksOpener(statement)) return undefined;
      const closed = closedEnd(lines, start, end);
      const inner = isStray || closed > end ? undefined : this.#inside(statement);
      // A stray line in an item may be another item, whose dash is lost.
      if (isSequence && (!inner || inner.some((each) => each.isStray))) return undefined;
      const isWider = closed > end;
      end = closed;
      const skip = skipOf([first, ...lines.slice(start + 1, end)]);
      const own = isStray
        ? { ...skip, key: undefined, isOpen: true, isStray }
        : { ...skip, isOpen: skip.isOpen === true || isWider };
      for (const each of inner ?? [{ ...own, fault }]) found.push(each);
    }
    return hasPairs ? found : undefined;
  }

  #inside(statement: Statement): Damage[] | undefined {
    const lines = insideOf(statement);
    const [first] = lines;
    if (!first || /^[[{|>]/.test(first.text)) return undefined;
    this.tree.checkDepth(++this.#depth, first.start);
    const inner = this.inBlock(lines);
    this.#depth--;
    return inner && !this.#faultIn(statement, inner) ? inner : undefined;
  }

  /** The first error of a statement that stands alone, with some damage masked. */
  #faultIn(statement: Statement, damage: readonly Damage[]): Fault | undefined {
    const [first] = statement;
    const span = { start: first.start, end: (statement.at(-1) ?? first).end };
    // Below a key, both a pair and an item can stand, and a line without a colon is known by the pair above.
    const head = `k:\n${' '.repeat(first.column)}${isItem(first) ? '' : `k:\n${' '.repeat(first.column)}`}`;
    const origin = span.start - head.length;
    const { fault } = parseSyntax(this.tree, head + masked(this.source, span, damage), span.start);
    return (
      fault && { ...fault, offset: Math.min(Math.max(origin + fault.offset, span.start), span.end) }
    );
  }
}

function skipOf(statement: Statement): Skip {
  const [first, ...rest] = statement;
  const last = rest.at(-1) ?? first;
  const comment = last.text.search(/(?<![ \t])[ \t]+#[^"']*$/);
  const [key, value] = splitPair(first) ?? [/^["']?([^\s:="']*)/.exec(first.text)?.[1], ''];
  // Behind a value that is complete, an indented key may be a sibling that slipped.
  const isOpen = /^[^[{|>&!#]/.test(value) && rest.some((line) => splitPair(line));
  return {
    start: first.start,
    end: comment < 0 ? last.end : last.start + comment,
    key: key ? [key.replace(/^(["'])(.*)\1$/, '$2')] : undefined,
    isOpen: isOpen || !key,
  };
}
