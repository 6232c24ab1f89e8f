// From the quotes and brackets that have no partner to the text that cannot be trusted.
import { countBefore } from '../../model/search.js';
import { bracketsAmong, leftoversIn, unpaired, type Leftovers, type Token } from './outline.js';

/** How many tokens a string that runs over several lines by mistake is taken to have at most. */
const TAIL_DISTANCE = 200;

/** A run of tokens, by their indexes, among which a quote or a bracket is lost. */
export interface Doubt {
  readonly first: number;
  readonly last: number;
  /** The one that has no partner. */
  readonly cause: Token;
  /** The indentation does not show where the damage ends. */
  readonly isOpen: boolean;
}

/**
 * The doubts about a text, in order. Outside them, all brackets pair up.
 * @param isIndented Whether the indentation can show where a bracket is lost.
 */
export function doubtsIn(text: string, tokens: readonly Token[], isIndented: boolean): Doubt[] {
  const lost = tokens[unpaired(tokens, bracketsAmong(tokens))[0] ?? -1];
  const cause =
    tokens.find((token) => token.kind === 'stray' && mayChangeTable(text, tokens, token)) ??
    (isIndented ? undefined : lost);
  if (cause) return [{ first: 0, last: tokens.length - 1, cause, isOpen: true }];
  const byBrackets = lost ? leftoversIn(tokens).flatMap((each) => around(tokens, each)) : [];
  return joined([...strayLines(tokens), ...byBrackets]);
}

export function doubtAt(doubts: readonly Doubt[], index: number): Doubt | undefined {
  const doubt = doubts[countBefore(doubts, ({ last }) => last < index)];
  return doubt && doubt.first <= index ? doubt : undefined;
}

/**
 * Whether the line of a stray quote seems to close one table and open another. Its brackets are
 * not counted, and the others still pair up, so no line below could be given to its own table.
 */
function mayChangeTable(text: string, tokens: readonly Token[], stray: Token): boolean {
  const kinds = tokens.slice(stray.line.body, stray.line.last).map(({ kind }) => kind);
  for (const [bracket] of text.slice(stray.start, stray.end).matchAll(/[[\]{}]/g))
    kinds.push('[{'.includes(bracket) ? 'opener' : 'closer');
  let [depth, lowest] = [0, 0];
  for (const kind of kinds) {
    if (kind === 'opener') depth++;
    else if (kind === 'closer') lowest = Math.min(lowest, --depth);
  }
  return lowest < 0 && depth > lowest;
}

/** A line that is no more than the end of a string closes one that a line above has opened. */
function strayLines(tokens: readonly Token[]): Doubt[] {
  const doubts: Doubt[] = [];
  for (const [index, cause] of tokens.entries()) {
    if (cause.kind !== 'stray') continue;
    const { body: first, last } = cause.line;
    const isTail = cause.end - cause.start <= '",'.length;
    const above = doubts.at(-1);
    const isText = tokens
      .slice(first, index)
      .every((token) => token.isWord || token.kind === 'comma');
    if (above && isTail && isText && first - above.last <= TAIL_DISTANCE) {
      doubts[doubts.length - 1] = { ...above, last };
    } else doubts.push({ first, last, cause, isOpen: false });
  }
  return doubts;
}

function around(tokens: readonly Token[], leftovers: Leftovers): Doubt[] {
  const { brackets } = leftovers;
  const lost = unpaired(tokens, brackets);
  // Brackets that pair up by their order are only indented oddly.
  if (lost.length === 0) return [];
  const [one, two] = lost.map((index) => tokens[index]);
  // A closer and then an opener: this may be two tables, of which each has one of the pair.
  if (leftovers.opener >= 0 && one?.kind === 'closer' && two?.kind === 'opener')
    return [{ first: leftovers.opener, last: leftovers.closer, cause: one, isOpen: false }];
  const doubts = brackets.map((index) => entryAround(tokens, index, leftovers));
  if (lost.length === brackets.length) return doubts;
  // Then there is no telling which of them has lost its partner.
  const first = doubts.reduce((least, doubt) => Math.min(least, doubt.first), Infinity);
  const last = doubts.reduce((most, doubt) => Math.max(most, doubt.last), 0);
  return [{ first, last, cause: tokens[lost[0] as number] as Token, isOpen: true }];
}

/** The entry that a bracket belongs to: its line, and the deeper ones that it opens or closes. */
function entryAround(tokens: readonly Token[], index: number, pair: Leftovers): Doubt {
  const cause = tokens[index] as Token;
  const [least, most] = [pair.opener + 1, pair.closer - 1];
  const indentOf = (at: number): number => (tokens[at] as Token).line.indent;
  const { line } = cause;
  let [first, last] = [line.first, line.last];
  let isOpen: boolean;
  if (cause.kind === 'opener') {
    while (last < most && indentOf(last + 1) > line.indent) last++;
    isOpen = last === index && last < most && tokens[last + 1]?.kind !== 'comma';
    if (isOpen) last = most;
  } else {
    const level = line.first === index ? line.indent : indentOf(Math.min(least, index));
    const climbs = line.first === index || line.indent > level;
    while (climbs && first > least && indentOf(first - 1) > level) first--;
    const owner = climbs && first > least ? (tokens[first - 1] as Token) : undefined;
    if (owner && owner.kind !== 'comma') first = owner.line.first;
    // A closer below lines that are not indented for it: its opener may be anywhere above.
    isOpen = line.first === index && owner === tokens[index - 1] && owner?.kind !== 'comma';
    if (isOpen) first = least;
  }
  // The closers that a line starts with belong to the entry above.
  while (first < index && tokens[first]?.kind === 'closer' && !pair.brackets.includes(first))
    first++;
  return { first: Math.max(first, least), last: Math.min(last, most), cause, isOpen };
}

function joined(doubts: Doubt[]): Doubt[] {
  const all: Doubt[] = [];
  for (const doubt of doubts.sort((a, b) => a.first - b.first)) {
    const above = all.at(-1);
    if (!above || above.last < doubt.first) all.push(doubt);
    else {
      const last = Math.max(above.last, doubt.last);
      all[all.length - 1] = { ...above, last, isOpen: above.isOpen || doubt.isOpen };
    }
  }
  return all;
}
