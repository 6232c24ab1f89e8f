// Where the TOML parser goes on after a syntax error.
import type { Skip, Span } from '../../document/tree/syntax.js';
import type { Cursor } from '../scanning/cursor.js';
import { BracketRecovery, type BracketSyntax } from '../skipping/brackets.js';
import { beforeComment, keyIn, lineAt, lineBelow, type Line } from '../skipping/lines.js';
import { LongStrings } from '../skipping/long-strings.js';
import { assertEnded, statementAt, type StatementSyntax } from '../skipping/statements.js';
import { spellKey } from './spelling.js';

const NAME = String.raw`(?:[\w-]+|"(?:[^"\\]|\\.)*"|'[^']*')`;
const KEY = String.raw`${NAME}(?:[ \t]*\.[ \t]*${NAME})*`;
const KEYED = new RegExp(String.raw`^${KEY}[ \t]*=`);
const HEADER = new RegExp(String.raw`^\[\[?[ \t]*${KEY}[ \t]*\]\]?$`);
const LEADING_KEY = new RegExp(String.raw`^${KEY}(?=[ \t]*(?:[=:"'[{]|$)|[ \t]+[^\s=]+$)`);

/** A header that has lost its opener. */
const HEADER_END = /^(?:"[^"]*"|'[^']*'|[^=[\]#"'])+\]\]?(?:#.*)?$/;

const INLINE: BracketSyntax = {
  tokens:
    /(?<string>(?<!\w)(?:"[^"\\]*(?:\\.[^"\\]*)*"|'[^']*')(?!\w))|(?<stray>["'].*)|(?<opener>[[{])|(?<closer>[\]}])|(?<comma>,)|\w+|\S/g,
  entry: new RegExp(String.raw`${KEY}[ \t]*(?:[=:]|[ \t][^\s,}])`, 'y'),
  brackets: ['{', '}'],
  marker: '#',
  delimiters: '=:',
};
/** So much of a line is searched for the end of an inline table. */
const LONGEST_INLINE = 2000;

export class Recovery {
  readonly strings: LongStrings;
  readonly #syntax: StatementSyntax;

  constructor(private readonly cursor: Cursor) {
    this.strings = new LongStrings(cursor.text);
    this.#syntax = { keyed: KEYED, header: HEADER, strings: this.strings };
  }

  seesHeader(): boolean {
    return isHeader(lineAt(this.cursor.text, this.cursor.at, '#'));
  }

  assertEnded(pair: Span): void {
    assertEnded(this.cursor, pair, this.#syntax);
  }

  /** For the members of the inline table at the cursor, if that clearly ends with its line. */
  inlineTable(): BracketRecovery | undefined {
    const { text, at } = this.cursor;
    const [line = ''] = text.slice(at, at + LONGEST_INLINE).split(/[\r\n]/, 1);
    const end = line.length < LONGEST_INLINE ? beforeComment(line, 0, line.length, '#') : 0;
    const inside = /^\{(.*)\}[ \t]*,?$/.exec(line.slice(0, end))?.[1];
    if (inside === undefined || !hasPairedBraces(inside)) return undefined;
    return new BracketRecovery(this.cursor, INLINE, { start: at + 1, end: at + 1 + inside.length });
  }

  /** Steps over the broken pair at `start`. */
  skipPair(start: number): Skip {
    const { text } = this.cursor;
    const line = lineAt(text, start, '#').text;
    const written = LEADING_KEY.exec(line)?.[0];
    const guessed = written === undefined ? keyIn(line, '=') : undefined;
    const key = written === undefined ? guessed && [guessed] : namesIn(written);
    const { end, isOpen, hidesHeader } = statementAt(text, start, this.#syntax);
    // The keys that follow may belong to a header inside the broken text.
    this.cursor.at = hidesHeader ? this.#sectionEnd(end) : end;
    return { start, end: this.cursor.at, key: key || undefined, isOpen: isOpen || hidesHeader };
  }

  /** Steps over the broken header at `start`, and the keys below it. */
  skipSection(start: number): Skip & { readonly isElement: boolean } {
    const line = lineAt(this.cursor.text, start, '#');
    const key = namesIn(/^\[*([^\]]*)/.exec(line.text)?.[1] ?? '');
    const isElement = /^\[\[|^[^\]]*\]\]/.test(line.text);
    const [opener, closer] = isElement ? ['[[', ']]'] : '[]';
    const end = (this.cursor.at = this.#sectionEnd(line.end));
    if (key.length === 0) return { start, end, header: '', isOpen: true, isElement };
    return { start, end, key, header: String(opener) + spellKey(key) + String(closer), isElement };
  }

  /** Where the last statement ends that follows `offset` before the next header. */
  #sectionEnd(offset: number): number {
    const { text } = this.cursor;
    let end = offset;
    for (let line = lineBelow(text, end, '#'); line && !isHeader(line);) {
      end = statementAt(text, line.start, this.#syntax).end;
      line = lineBelow(text, end, '#');
    }
    return end;
  }
}

function isHeader({ text }: Line): boolean {
  return text.startsWith('[') || HEADER_END.test(text);
}

/** The names of a dotted key, in which a quote may be missing. */
function namesIn(key: string): string[] {
  const names = key.match(/"[^"]*"?|'[^']*'?|[^.\s"'][^."']*["']?/g) ?? [];
  return names.map((name) => name.trim().replace(/^["']|["']$/g, ''));
}

/** Strings are not told apart here, since one of them may be broken. */
function hasPairedBraces(text: string): boolean {
  let depth = 0;
  for (const [brace] of text.matchAll(/[{}]/g)) if ((depth += brace === '{' ? 1 : -1) < 0) break;
  return depth === 0;
}
