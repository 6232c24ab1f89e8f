import { isLineBreak, lineEnd, skipBlanks } from '../../document/tree/lines.js';
import type { Tree } from '../../document/tree/tree.js';
import { strayHint } from './strays.js';

/** The ASCII characters that a pattern matches, as a table for `span`. */
export function asciiSet(pattern: RegExp): Uint8Array {
  return Uint8Array.from({ length: 0x80 }, (_, code) =>
    Number(pattern.test(String.fromCharCode(code))),
  );
}

/** A position in the text of a tree. Parsers extend it. */
export class Cursor {
  readonly text: string;
  at = 0;

  constructor(
    readonly tree: Tree,
    text = tree.text,
  ) {
    this.text = text;
  }

  /** The character code here, or `NaN` at the end. */
  peek(): number {
    return this.text.charCodeAt(this.at);
  }

  atEnd(): boolean {
    return this.at >= this.text.length;
  }

  atLineEnd(): boolean {
    return this.atEnd() || isLineBreak(this.peek());
  }

  sees(token: string): boolean {
    return this.text.startsWith(token, this.at);
  }

  /** Steps over `token`, if it is next. */
  eat(token: string): boolean {
    const found = this.sees(token);
    if (found) this.at += token.length;
    return found;
  }

  /** Steps over what a sticky pattern matches here, and gives it. */
  match(pattern: RegExp): string | undefined {
    const start = this.at;
    return this.skip(pattern) ? this.text.slice(start, this.at) : undefined;
  }

  /** Steps over what a sticky pattern matches here, and tells whether it does. */
  skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    const found = pattern.test(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  /** Steps over the characters of a set, and gives them. For a short word it is quicker than `match`. */
  span(set: Uint8Array): string | undefined {
    const start = this.at;
    this.skipAll(set);
    return this.at > start ? this.text.slice(start, this.at) : undefined;
  }

  skipAll(set: Uint8Array): void {
    const { text } = this;
    let { at } = this;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code >= set.length || set[code] === 0) break;
    }
    this.at = at;
  }

  skipBlanks(): void {
    this.at = skipBlanks(this.text, this.at);
  }

  /** Records the rest of the line as a comment, and steps over it. */
  lineComment(): void {
    const start = this.at;
    this.skipCommentText();
    this.tree.comments.push({ start, end: this.at });
  }

  /** Steps to the end of the line. A format that forbids some characters there fails on them. */
  protected skipCommentText(): void {
    this.at = lineEnd(this.text, this.at);
  }

  /** The text from `start` to the end of its line. */
  restOfLine(start = this.at): string {
    return this.text.slice(start, lineEnd(this.text, start));
  }

  /** Fails, or only reports while errors are skipped. For a syntax error that has one reading. */
  tolerate(message: string, at = this.at): void {
    if (this.tree.isSkipping) this.tree.tolerate(at, message);
    else this.fail(message, at);
  }

  fail(message: string, at = this.at, kind?: string): never {
    return this.tree.fail(at, strayHint(this.restOfLine(at)) ?? message, kind);
  }
}
