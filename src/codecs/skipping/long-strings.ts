// Strings in triple quotes. One that is missing a quote turns all that follow inside out.
import { lineEnd, lineStart, previousLineEnd } from '../../document/tree/lines.js';
import { firstFrom } from '../../document/tree/nodes.js';
import type { Span } from '../../document/tree/syntax.js';
import type { Cursor } from '../scanning/cursor.js';

/** From its opening quotes to its closing ones, or to where it is taken to end. */
export interface LongString extends Span {
  readonly damage?: { readonly quotes: string; readonly isOpen: boolean };
}

const TOKEN = /#.*|"""|'''|"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"(?!")|'[^'\r\n]*'(?!')|\\./g;
const CLOSERS: Readonly<Record<string, RegExp>> = { '"""': /\\[^]|"{3,5}/g, "'''": /'{3,5}/g };
const TRAILER = /[ \t]*(?:[,\]}#\r\n]|$)/y;
/** A line up to where its value starts. */
const KEY = /^[ \t]*[\w."'`-]+[ \t]*[=:][ \t]*$/;

export class LongStrings {
  readonly #all: LongString[] = [];

  constructor(private readonly text: string) {
    const tokens = new RegExp(TOKEN);
    for (let token = tokens.exec(text); token; token = tokens.exec(text)) {
      if (!Object.hasOwn(CLOSERS, token[0])) continue;
      const string = this.#stringAt(token.index, token[0]);
      this.#all.push(string);
      tokens.lastIndex = string.end;
    }
  }

  /** The first that starts within `span`. */
  within({ start, end }: Span): LongString | undefined {
    const string = this.#all[firstFrom(this.#all, start)];
    return string && string.start <= end ? string : undefined;
  }

  /** Fails if the string at the cursor is one that is missing a quote. */
  assertSound(cursor: Cursor): void {
    const quotes = this.within({ start: cursor.at, end: cursor.at })?.damage?.quotes;
    if (quotes)
      cursor.fail(`this string is missing a quote: put it between ${quotes} and ${quotes}`);
  }

  #stringAt(start: number, quotes: string): LongString {
    const { text } = this;
    const closer = this.#closerAfter(start, quotes);
    TRAILER.lastIndex = closer?.end ?? 0;
    const isSound = closer && TRAILER.test(text) && !this.#followsKey(closer.start);
    const lead = text.slice(lineStart(text, start), start);
    if (isSound && /(?:^|[=:[,])[ \t]*$/.test(lead)) return { start, end: closer.end };
    if (!KEY.test(lead)) {
      const damage = { quotes, isOpen: false };
      return { start: this.#lostOpener(start, quotes), end: lineEnd(text, start), damage };
    }
    // These quotes open a string, and the next open another.
    const limit = closer ? Math.max(lineEnd(text, start), this.#endAbove(closer)) : text.length;
    const inside = text.slice(start + quotes.length, limit);
    const short = new RegExp(`(?<![=:][ \\t]*)${quotes.slice(1)}[ \\t]*$`, 'm').exec(inside);
    const end = short ? start + quotes.length + short.index + quotes.length - 1 : limit;
    return { start, end, damage: { quotes, isOpen: !short && end > lineEnd(text, start) } };
  }

  #closerAfter(start: number, quotes: string): Span | undefined {
    const pattern = CLOSERS[quotes] as RegExp;
    pattern.lastIndex = start + quotes.length;
    for (let found = pattern.exec(this.text); found; found = pattern.exec(this.text)) {
      if (found[0].startsWith(quotes)) return { start: found.index, end: pattern.lastIndex };
    }
    return undefined;
  }

  /** Where the text ends that is certainly not of the entry which has `quotes`. */
  #endAbove(quotes: Span): number {
    const { text } = this;
    if (!this.#followsKey(quotes.start)) return lineEnd(text, quotes.start);
    return previousLineEnd(text, lineStart(text, quotes.start));
  }

  #followsKey(offset: number): boolean {
    return KEY.test(this.text.slice(lineStart(this.text, offset), offset));
  }

  /** The nearest value above a stray closer that starts with too few quotes. */
  #lostOpener(closer: number, quotes: string): number {
    const from = this.#all.at(-1)?.end ?? 0;
    const quote = quotes.charAt(0);
    const value = `(?:${quote}${quote}|${quote}[^${quote}\\r\\n]*$|$)`;
    const candidates = new RegExp(`[=:][ \\t]*(?=${value})`, 'gm');
    const above = this.text.slice(from, closer);
    const all = [...above.matchAll(candidates)].map((found) => found.index + found[0].length);
    const last = all.findLast((at) => above.startsWith(quote, at)) ?? all.at(-1);
    return last === undefined ? closer : from + last;
  }
}
