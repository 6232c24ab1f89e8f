// Going on after a syntax error, in a format whose tables have an opener and a closer.
import { lineEnd } from '../../document/tree/lines.js';
import { firstFrom } from '../../document/tree/nodes.js';
import type { Block, Entry, Skip, Span } from '../../document/tree/syntax.js';
import type { Cursor } from '../scanning/cursor.js';
import { doubtAt, doubtsIn, type Doubt } from './doubts.js';
import { beforeComment, keyIn } from './lines.js';
import { isBracket, tokensOf, type Token } from './outline.js';

export interface BracketSyntax {
  /** Global, with the groups `comment`, `string`, `stray`, `opener`, `closer` and `comma`. */
  readonly tokens: RegExp;
  /** Sticky: what an entry starts with, also one that is spelt wrongly. */
  readonly entry: RegExp;
  /** Those of a table, for messages. */
  readonly brackets: readonly [opener: string, closer: string];
  readonly marker: string;
  readonly delimiters: string;
}

export class BracketRecovery {
  readonly #tokens: readonly Token[];
  readonly #doubts: readonly Doubt[];

  /** @param span The inside of the top level. */
  constructor(
    private readonly cursor: Cursor,
    private readonly syntax: BracketSyntax,
    span: Span,
    isIndented = true,
  ) {
    this.#tokens = tokensOf(cursor.text, span, syntax.tokens);
    this.#doubts = doubtsIn(cursor.text, this.#tokens, isIndented);
  }

  /** Reads the pair at the cursor with `read`, or skips it. */
  pair(block: Block, read: () => unknown): Entry {
    const { cursor } = this;
    const start = cursor.at;
    const checked = (): void => {
      this.assertTrusted();
      read();
      this.#assertEnded();
    };
    cursor.tree.attempt(block, checked, () => this.#skip(start));
    return block.entries.at(-1) as Entry;
  }

  /** Whether the token at the cursor is on a line that has lost a quote or a bracket, or inside one. */
  isInDoubt(): boolean {
    return doubtAt(this.#doubts, firstFrom(this.#tokens, this.cursor.at)) !== undefined;
  }

  assertTrusted(): void {
    const doubt = doubtAt(this.#doubts, firstFrom(this.#tokens, this.cursor.at));
    if (doubt) this.cursor.tree.fail(...this.#faultOf(doubt));
  }

  /** What follows a value on its line and is no entry may have been meant as a part of it. */
  #assertEnded(): void {
    const { cursor } = this;
    const index = firstFrom(this.#tokens, cursor.at);
    const last = this.#tokens[index - 1];
    const next = this.#tokens[this.#tokens[index]?.kind === 'comma' ? index + 1 : index];
    if (!next || next.line !== last?.line || last.kind === 'closer') return;
    if (next.kind === 'closer' || next.kind === 'comma' || this.#startsEntry(next)) return;
    cursor.fail('the value has ended: remove this, or put all of the value in quotes', next.start);
  }

  #skip(start: number): Skip {
    const { cursor, syntax } = this;
    const { text } = cursor;
    const first = firstFrom(this.#tokens, start);
    const { last, isOpen } = this.#extent(first);
    const token = this.#tokens[last];
    let end = token?.end ?? text.length;
    if (token?.kind === 'stray') {
      end = beforeComment(text, token.start + 1, end, syntax.marker);
      if (text[end - 1] === ',') end--;
    }
    cursor.at = end = Math.max(end, start + 1);
    const key = keyIn(text.slice(start, Math.min(end, lineEnd(text, start))), syntax.delimiters);
    return { start, end, isOpen, key: key === undefined ? undefined : [key] };
  }

  /** The last token of the entry that starts with the token at `first`. */
  #extent(first: number): { last: number; isOpen: boolean } {
    const tokens = this.#tokens;
    const indent = tokens[first]?.line.indent ?? 0;
    let [depth, isOpen, at] = [0, false, first];
    for (; at < tokens.length; at++) {
      const token = tokens[at] as Token;
      const doubt = doubtAt(this.#doubts, at);
      if (at > first && depth === 0 && this.#endsEntry(at, indent, doubt)) break;
      if (doubt) {
        const sharesLine = at === first && first > token.line.first;
        isOpen ||= depth === 0 && (doubt.isOpen || sharesLine);
        at = doubt.last;
      } else if (isBracket(token)) depth = Math.max(0, depth + (token.kind === 'opener' ? 1 : -1));
    }
    const endsInComma = at - 1 > first && tokens[at - 1]?.kind === 'comma';
    return { last: at - (endsInComma ? 2 : 1), isOpen };
  }

  /** Whether the token, which stands outside the entry's brackets, is no part of it. */
  #endsEntry(index: number, indent: number, doubt: Doubt | undefined): boolean {
    const [before, token] = this.#tokens.slice(index - 1, index + 1) as [Token, Token];
    if (token.kind === 'closer' && !doubt) return true;
    if (token.line === before.line) return before.kind === 'comma' && this.#startsEntry(token);
    if (token.kind === 'opener') return false;
    return token.line.indent <= indent || (before.kind === 'comma' && this.#startsEntry(token));
  }

  #startsEntry({ start }: Token): boolean {
    this.syntax.entry.lastIndex = start;
    return this.syntax.entry.test(this.cursor.text);
  }

  #faultOf({ cause, first }: Doubt): [offset: number, message: string] {
    const { tree, text } = this.cursor;
    const [opener, closer] = cause.isSquare ? '[]' : this.syntax.brackets;
    if (cause.kind === 'opener') {
      return [cause.start, `this ${String(opener)} is not closed: end it with ${String(closer)}`];
    }
    if (cause.kind === 'closer') {
      const line = String(tree.lineOf(cause.start));
      const fault = `the ${String(closer)} on line ${line} closes nothing`;
      return [
        (this.#tokens[first] ?? cause).start,
        `${fault}: add its ${String(opener)}, or remove it`,
      ];
    }
    return text.startsWith('/*', cause.start)
      ? [cause.start, 'this comment is not closed: end it with */']
      : [cause.start, 'a quote on this line is unmatched: add the one that is missing'];
  }
}
