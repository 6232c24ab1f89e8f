// From lines to statements.
import {
  isBlank,
  lineEnd,
  nextLine,
  skipBlanks,
  skipBlanksBack,
} from '../../document/tree/lines.js';
import type { Span } from '../../document/tree/syntax.js';
import { strayHint } from '../scanning/strays.js';
import { deeperLines, joinedLine, type Joined } from './continuation.js';
import type { Dialect } from './dialect.js';
import { headerEnd } from './header-line.js';
import { readHeader, readKey } from './names.js';
import { plainLine } from './plain-line.js';
import { closesAtLineEnd } from './quoting.js';
import { search } from './runs.js';
import type { Assignment, BadLine, KeyName, Statement } from './statements.js';
import { isBareKey } from './words.js';

const INDENTED = /[\r\n][ \t]/g;
const DIRECTIVE = /^!include(?:dir)?[ \t]/;

export class Scanner {
  /** The line being read, where it starts, and where its text does. */
  #line = '';
  #offset = 0;
  #indent = 0;
  #next: number;
  /** Just after the first blank of the next indented line, once that has been looked for. */
  #indented = 0;

  constructor(
    private readonly text: string,
    private readonly dialect: Dialect,
    private readonly comments: Span[] = [],
    from = 0,
  ) {
    this.#next = from;
  }

  /** The next statement, or nothing at the end of the text. */
  next(): Statement | undefined {
    const { text } = this;
    while (this.#next < text.length) {
      const plain = this.dialect.hasPlainLines ? plainLine(text, this.#next) : undefined;
      if (plain && !this.#mayGoOn(plain.end)) {
        this.#next = nextLine(text, plain.end);
        return plain;
      }
      const end = lineEnd(text, this.#next);
      const line = text.slice(this.#next, end);
      const indent = skipBlanks(line, 0);
      [this.#line, this.#offset, this.#indent] = [line, this.#next, indent];
      this.#next = nextLine(text, end);
      if (indent === line.length) continue;
      if (this.dialect.comments.at(line, indent)) this.#comment(indent);
      else if (line[indent] === '[') return this.#header();
      else if (line[indent] !== '!' || !DIRECTIVE.test(line.slice(indent))) return this.#entry();
    }
    return undefined;
  }

  /** Whether an indented line comes after `from`, and before the next line that starts a statement. */
  #mayGoOn(from: number): boolean {
    if (this.#indented <= from) {
      INDENTED.lastIndex = from;
      this.#indented = INDENTED.test(this.text) ? INDENTED.lastIndex : Infinity;
    }
    if (this.#indented === Infinity) return false;
    const { text, dialect } = this;
    for (let at = nextLine(text, from); at < this.#indented - 1; at = nextLine(text, at)) {
      const line = text.slice(at, lineEnd(text, at));
      if (line !== '' && !dialect.comments.at(line, 0)) return false;
    }
    return true;
  }

  #header(): Statement {
    const [line, start] = [this.#line, this.#indent];
    const end = headerEnd(line, start, this.dialect);
    if (end < 0) {
      const stray = strayHint(line.slice(skipBlanks(line, line.lastIndexOf(']') + 1)));
      return this.#bad(stray ?? 'a header ends with ], and only a comment may follow it', true);
    }
    const path = readHeader(line.slice(start + 1, end - 1), this.dialect);
    if (!path) return this.#bad('this header has no name: write one between the brackets', true);
    this.#comment(skipBlanks(line, end));
    return { kind: 'header', start: this.#offset + start, end: this.#offset + end, path };
  }

  #entry(): Statement {
    const line = this.#line;
    const { delimiters, inlineComments, quoting, padsEntries } = this.dialect;
    const isEnd = (at: number): boolean =>
      (delimiters.at(line, at) ?? inlineComments.at(line, at)) !== undefined;
    const at = search(line, this.#indent, quoting.runs, isEnd);
    const delimiter = delimiters.at(line, at);
    const keepsBlanks = padsEntries && delimiter !== undefined;
    const [start, keyEnd] = keepsBlanks ? [0, at] : [this.#indent, skipBlanksBack(line, at)];
    const key = line.slice(start, keyEnd);
    if (at === this.#indent) return this.#bad('this line has no key: write one before the value');
    const stray = key.charCodeAt(0) > 0x7f || key.startsWith('<') ? strayHint(key) : undefined;
    if (!delimiter && !isBareKey(key)) {
      const sign = delimiters.all[0]?.sign ?? '=';
      this.#comment(at);
      const hint =
        stray ?? `this line is not a setting: write it as key ${sign} value, or make it a comment`;
      return { ...this.#bad(hint), end: this.#offset + keyEnd };
    }
    const name = readKey(key, this.dialect);
    if (delimiter) return this.#value(name, start, keyEnd, at + delimiter.sign.length);

    this.#comment(at);
    const end = this.#offset + keyEnd;
    return {
      kind: 'assignment',
      start: this.#offset + start,
      keyEnd: end,
      valueStart: end,
      end,
      head: -1,
      path: name.path,
      suffix: '',
      text: '',
      quoted: false,
      isBare: true,
    };
  }

  #value({ path, suffix }: KeyName, start: number, keyEnd: number, from: number): Statement {
    const { dialect, text } = this;
    const isJson = suffix === '[json]';
    const own: Joined = {
      line: this.#line,
      end: this.#offset + this.#line.length,
      offsetOf: (at) => this.#offset + at,
    };
    const { line, end: lastEnd, offsetOf } = isJson ? own : joinedLine(text, own, from, dialect);
    const isComment = (at: number): boolean => dialect.inlineComments.at(line, at) !== undefined;
    const stop = isJson ? line.length : search(line, from, dialect.quoting.runs, isComment);
    const [first, last] = dialect.padsEntries ? [from, stop] : valueSpan(line, keyEnd, from, stop);
    const spelled = line.slice(first, last);

    this.#next = nextLine(text, lastEnd);
    if (stop < line.length) this.comments.push({ start: offsetOf(stop), end: lastEnd });
    const more =
      isJson || !this.#mayGoOn(lastEnd)
        ? undefined
        : deeperLines(text, this.#next, this.#line.slice(0, this.#indent), spelled, dialect);
    for (const comment of more?.comments ?? []) this.comments.push(comment);
    if (more) this.#next = nextLine(text, more.end);

    const read =
      more || isJson
        ? { text: more?.text ?? spelled, quoted: false }
        : dialect.quoting.read(spelled);
    const end = last > first ? offsetOf(last - 1) + 1 : offsetOf(last);
    if (typeof read === 'string') return { ...this.#bad(read), end, path };
    if (read.quoted && last < line.length && closesAtLineEnd(spelled, dialect.quoting)) {
      const hint = 'a backslash hides the closing quote: end the value with \\\\"';
      return { ...this.#bad(hint), end, path };
    }
    return {
      kind: 'assignment',
      start: this.#offset + start,
      keyEnd: this.#offset + keyEnd,
      valueStart: offsetOf(first),
      end: more?.end ?? end,
      head: more ? end : -1,
      path,
      suffix,
      text: read.text,
      quoted: read.quoted,
      isBare: false,
    } satisfies Assignment;
  }

  #comment(at: number): void {
    const { length } = this.#line;
    if (at < length) this.comments.push({ start: this.#offset + at, end: this.#offset + length });
  }

  #bad(hint: string, isHeader = false): BadLine {
    const [start, end] = [this.#indent, skipBlanksBack(this.#line, this.#line.length)];
    return { kind: 'bad', start: this.#offset + start, end: this.#offset + end, hint, isHeader };
  }
}

/** The value without its blanks. An empty one lies where text would be written. */
function valueSpan(line: string, keyEnd: number, from: number, stop: number): [number, number] {
  const first = skipBlanks(line, from);
  if (first < stop) return [first, skipBlanksBack(line, stop)];
  const isSpaced = isBlank(line.charCodeAt(keyEnd)) || line[from - 1] === ':';
  const hasSpare = first - from > (stop < line.length ? 1 : 0);
  return isSpaced && hasSpare ? [from + 1, from + 1] : [from, from];
}
