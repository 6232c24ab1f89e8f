// Finding the lines of a text whose quotes or brackets do not pair up. A lost bracket makes all
// that follow pair up wrongly, so a pair only counts if the indentation agrees.
import { lineEnd, lineStart, skipBlanks } from '../../document/tree/lines.js';
import type { Span } from '../../document/tree/syntax.js';
import { widthOf } from './lines.js';

export type Kind = 'comment' | 'string' | 'stray' | 'opener' | 'closer' | 'comma' | 'other';

export interface Token extends Span {
  readonly kind: Kind;
  /** Brackets pair up only within a family. */
  readonly isSquare: boolean;
  readonly isWord: boolean;
  readonly line: Row;
}

/** A line that has more than comments. */
export interface Row {
  readonly indent: number;
  /** The indexes of its first and last token. */
  readonly first: number;
  last: number;
  /** It has a quote without a partner, so its brackets may be text, but for those that it starts with. */
  hasStray: boolean;
  /** Just after the closers and commas that it starts with. */
  leadEnd: number;
  /** The index of the first token behind those. */
  body: number;
}

/** The brackets that found no partner directly inside one pair, or at the top level. */
export interface Leftovers {
  /** The indexes of the tokens of that pair. They are just outside the list at the top level. */
  readonly opener: number;
  readonly closer: number;
  readonly brackets: readonly number[];
}

/**
 * The tokens of a span, without comments.
 * @param pattern Global, with a named group for each kind. A stray quote matches to its line's end.
 */
export function tokensOf(text: string, { start, end }: Span, pattern: RegExp): Token[] {
  const [source, tokens] = [text.slice(0, end), [] as Token[]];
  const scanner = new RegExp(pattern);
  scanner.lastIndex = start;
  let [line, lineLimit]: [Row | undefined, number] = [undefined, -1];
  for (let found = scanner.exec(source); found; found = scanner.exec(source)) {
    const { index, groups = {} } = found;
    const kind = (Object.keys(groups).find((name) => groups[name]) ?? 'other') as Kind;
    if (kind === 'comment') continue;
    if (!line || index > lineLimit) {
      const from = lineStart(text, index);
      const indent = widthOf(text.slice(from, skipBlanks(text, from)));
      line = {
        indent,
        first: tokens.length,
        last: 0,
        hasStray: false,
        leadEnd: index,
        body: tokens.length,
      };
    }
    if (scanner.lastIndex > lineLimit) lineLimit = lineEnd(text, scanner.lastIndex);
    if (line.body === tokens.length && (kind === 'closer' || kind === 'comma')) {
      line.body++;
      line.leadEnd = scanner.lastIndex;
    }
    line.last = tokens.length;
    line.hasStray ||= kind === 'stray';
    const isSquare = found[0] === '[' || found[0] === ']';
    tokens.push({
      kind,
      isSquare,
      isWord: kind === 'other' && !/[:=]/.test(found[0]),
      start: index,
      end: scanner.lastIndex,
      line,
    });
  }
  return tokens;
}

export function isBracket({ kind, line, end }: Token): boolean {
  return (kind === 'opener' || kind === 'closer') && (!line.hasStray || end <= line.leadEnd);
}

export function bracketsAmong(tokens: readonly Token[]): number[] {
  return [...tokens.keys()].filter((index) => isBracket(tokens[index] as Token));
}

/** Those of some brackets that have no partner among them, by their order alone. */
export function unpaired(tokens: readonly Token[], brackets: Iterable<number>): number[] {
  const left: number[] = [];
  for (const index of brackets) {
    const [token, last] = [tokens[index] as Token, tokens[left.at(-1) ?? -1]];
    const closes = token.kind === 'closer' && last?.kind === 'opener';
    if (closes && last.isSquare === token.isSquare) left.pop();
    else left.push(index);
  }
  return left;
}

interface Frame {
  readonly opener: number;
  readonly brackets: number[];
}

/** Pairs the brackets by their order and their indentation, and gives those that are left. */
export function leftoversIn(tokens: readonly Token[]): Leftovers[] {
  const found: Leftovers[] = [];
  const top: Frame = { opener: -1, brackets: [] };
  const open: Frame[] = [];
  const giveUp = (): void => {
    const { opener, brackets } = open.pop() as Frame;
    const outer = open.at(-1) ?? top;
    for (const index of [opener, ...brackets]) outer.brackets.push(index);
  };
  const innermost = (): Token | undefined => tokens[open.at(-1)?.opener ?? -1];

  tokens.forEach((token, index) => {
    const { line } = token;
    if (index === line.first) {
      const depth = line.indent + (token.kind === 'closer' ? 1 : 0);
      while ((innermost()?.line.indent ?? -1) >= depth) giveUp();
    }
    if (!isBracket(token)) return;
    if (token.kind === 'opener') {
      open.push({ opener: index, brackets: [] });
      return;
    }
    const partner = open.findLastIndex(({ opener }) => closes(tokens, opener, index));
    if (partner < 0) (open.at(-1) ?? top).brackets.push(index);
    else {
      while (open.length > partner + 1) giveUp();
      found.push({ ...(open.pop() as Frame), closer: index });
    }
  });
  while (open.length > 0) giveUp();
  return [...found, { ...top, closer: tokens.length }].filter(
    ({ brackets }) => brackets.length > 0,
  );
}

/** A closer stands on its opener's line, or below that line's start, or ends the last deeper line. */
function closes(tokens: readonly Token[], from: number, to: number): boolean {
  const [opener, closer] = [tokens[from], tokens[to]] as [Token, Token];
  if (opener.isSquare !== closer.isSquare) return false;
  if (opener.line === closer.line) return true;
  const { indent } = opener.line;
  const inside = tokens[opener.line.last + 1] as Token;
  if (inside.line.indent <= indent && inside.line !== closer.line) return false;
  if (tokens[closer.line.first]?.kind === 'closer' && closer.line.indent === indent) return true;
  const ends = closer.line.last - to <= 1 || tokens[to + 1]?.kind === 'closer';
  const isLeading = closer.line.first === to;
  return ends && !isLeading && (tokens[closer.line.last + 1]?.line.indent ?? 0) <= indent;
}
