import { indentAt, isLineBreak, onOneLine, startsLine } from '../../document/tree/lines.js';
import type { Block, Entry, Node, TableNode } from '../../document/tree/syntax.js';
import type { Scalar } from '../../model/value.js';
import { BRACKETS, BRACKETS_ON_ONE_LINE, LINES } from '../scanning/block-styles.js';
import { readCommaList, trimmed } from '../scanning/comma-list.js';
import { asciiSet, Cursor } from '../scanning/cursor.js';
import { skipDirective } from '../scanning/first-line.js';
import { skipGap } from '../scanning/gaps.js';
import { plainNumber } from '../scanning/plain-number.js';
import { strayHint } from '../scanning/strays.js';
import type { BracketRecovery } from '../skipping/brackets.js';
import { Recovery } from './recovery.js';
import { bareValue } from './scalars.js';
import { delimiterHint, iniHint, keyHint, trailerHint, valueHint } from './hints.js';
import { readString } from './strings.js';
import { Tables } from './tables.js';

const [QUOTE, HASH, APOSTROPHE] = [0x22, 0x23, 0x27];
const [DOT, EQUALS, BRACKET, BRACE] = [0x2e, 0x3d, 0x5b, 0x7b];

const BARE_KEY = asciiSet(/[\w-]/);
const BARE_VALUE = asciiSet(/[\w.:+-]/);
const DATE_LENGTH = 'YYYY-MM-DD'.length;
const TIME = / \d\d:[\w.:+-]*/y;
const COMMENT_TEXT = /[^\0-\x08\n-\x1f\x7f]*/y;

/** A key with its `=`, or a header whose name is no value. Neither can be an element of an array. */
const STATEMENT =
  /(?:[\w.-]+|"[^"\\\n]*")[ \t]*=|\[\[?(?!(?:true|false|inf|nan)\b)[A-Za-z_][\w.-]*\]\]?[ \t]*(?:#|$)/my;

export class TomlParser extends Cursor {
  readonly #tables = new Tables(this.tree);
  /** The table of the current section, and the length of its path. */
  #table = this.tree.root;
  #depth = 0;
  #hint: string | undefined;
  readonly #recovery = this.tree.isSkipping ? new Recovery(this) : undefined;

  parse(): void {
    const top = this.tree.block(undefined, 0, LINES);
    if (skipDirective(this.tree) > 0) this.skipCommentText();
    this.at = this.tree.top;
    let block = top;
    while (skipGap(this)) {
      if (this.peek() === BRACKET || this.#recovery?.seesHeader()) {
        if (block !== top) block.end = this.at;
        const header = this.#recovery ? this.#tryHeader(top, this.#recovery) : this.#header(top);
        block = this.tree.block(header, header.end, LINES);
      } else if (this.#recovery) this.#tryPair(block, this.#recovery);
      else this.#endLine(this.#pair(block, this.#table, this.#depth));
    }
  }

  #tryHeader(top: Block, recovery: Recovery): Entry {
    const start = this.at;
    this.tree.attempt(
      top,
      () => this.#header(top),
      () => {
        const skip = recovery.skipSection(start);
        if (skip.isElement) this.#tables.appendBlank(skip.key ?? []);
        return skip;
      },
    );
    return top.entries.at(-1) as Entry;
  }

  #tryPair(block: Block, recovery: Recovery): void {
    const start = this.at;
    this.tree.attempt(
      block,
      () => {
        const entry = this.#pair(block, this.#table, this.#depth);
        this.#endLine(entry);
        recovery.assertEnded(entry);
      },
      () => recovery.skipPair(start),
    );
  }

  /** The scalar at the cursor. */
  scalar(isNested: boolean): Scalar {
    const start = this.at;
    const code = this.peek();
    this.#recovery?.strings.assertSound(this);
    if (code === QUOTE || code === APOSTROPHE) return readString(this, true);
    this.skipAll(BARE_VALUE);
    const number = plainNumber(this.text, start, this.at);
    if (number !== undefined) return number;
    const word = this.text.slice(start, this.at);
    // A space may stand between a date and its time.
    const token =
      word.length === DATE_LENGTH && word[4] === '-' ? word + (this.match(TIME) ?? '') : word;
    return bareValue(token) ?? this.fail(valueHint(token, this.restOfLine(start), isNested), start);
  }

  override fail(message: string, at = this.at): never {
    this.#hint ??= iniHint(this.text, this.tree.context.path);
    return super.fail(message + this.#hint, at);
  }

  #header(top: Block): Entry {
    const entry = this.tree.entry(top, 'header', this.at);
    const closer = this.eat('[[') ? ']]' : ']';
    if (closer === ']' && !this.eat('[')) this.fail('this header has no opening bracket: add a [');
    this.skipBlanks();
    entry.keyStart = this.at;
    let table = this.tree.root;
    let name = this.#name(entry);
    for (this.#depth = 1; this.#dot(); name = this.#name(entry)) {
      const isArray = table.members.get(name)?.kind === 'array';
      table = this.#tables.enterHeader(table, name, entry);
      this.tree.checkDepth((this.#depth += isArray ? 2 : 1), entry.start);
    }
    if (!this.eat(closer))
      this.fail(`expected ${closer} here; a name with spaces or other signs needs quotes`);
    entry.valueStart = entry.end = this.at;
    if (closer === ']]') this.#depth++;
    this.tree.checkDepth(this.#depth, entry.start);
    // A broken header must not open its table.
    if (this.#recovery) this.#endLine(entry);
    this.#table = this.#tables[closer === ']' ? 'open' : 'append'](table, name, entry);
    this.#endLine(entry);
    return entry;
  }

  #pair(block: Block, owner: TableNode, depth: number): Entry {
    const entry = this.tree.entry(block, 'pair', this.at);
    let table = owner;
    let name = this.#name(entry);
    for (; this.#dot(); name = this.#name(entry)) {
      this.tree.checkDepth(depth + ++entry.depth, entry.start);
      table = this.#tables.enterDotted(table, name, entry);
    }
    if (this.peek() !== EQUALS) {
      this.fail(delimiterHint(this.text.slice(entry.start, this.at), this.restOfLine()));
    }
    const earlier = table.members.get(name);
    if (earlier && !this.#recovery) this.#tables.failRepeated(name, earlier, entry);
    this.at++;
    this.skipBlanks();
    const node = this.#value(entry, depth + entry.depth);
    if (earlier) this.#tables.replace(table, name, node, entry);
    else table.members.set(name, node);
    return entry;
  }

  #name(entry: Entry): string {
    const code = this.peek();
    const isQuoted = code === QUOTE || code === APOSTROPHE;
    const name = isQuoted ? readString(this, false) : this.span(BARE_KEY);
    if (name === undefined) this.fail(keyHint(this.restOfLine()));
    entry.keyEnd = this.at;
    return name;
  }

  #dot(): boolean {
    this.skipBlanks();
    if (this.peek() !== DOT) return false;
    this.at++;
    this.skipBlanks();
    return true;
  }

  #value(entry: Entry, depth: number): Node {
    this.tree.checkDepth(depth, this.at);
    entry.valueStart = this.at;
    const code = this.peek();
    let node: Node;
    if (code === BRACKET) node = this.#array(entry, depth);
    else if (code === BRACE) node = this.#inlineTable(entry, depth);
    else node = this.tree.leaf(entry, this.scalar(entry.block.style.closed));
    entry.end = this.at;
    return node;
  }

  #array(owner: Entry, depth: number): Node {
    const array = this.tree.array(owner);
    this.#list(owner, ']', (block) => {
      const entry = this.tree.entry(block, 'element', this.at);
      array.items.push(this.#value(entry, depth + 1));
      return entry;
    });
    return Object.assign(array, { items: trimmed(array.items) });
  }

  #inlineTable(owner: Entry, depth: number): Node {
    const table = this.tree.table(owner);
    const read = (body: Block): Entry => this.#pair(body, table, depth);
    const inside = this.#recovery?.inlineTable();
    const block = inside
      ? this.#list(owner, '}', (body) => inside.pair(body, () => read(body)), inside)
      : this.#list(owner, '}', read);
    const gaps = [...block.entries, { start: block.end }];
    const isOneLine = gaps.every(({ start }, i) =>
      onOneLine(this.text, block.entries[i - 1]?.end ?? block.start, start),
    );
    // TOML 1.0 has no line breaks in an inline table, so we add none where there are none.
    if (isOneLine) block.style = BRACKETS_ON_ONE_LINE;
    return table;
  }

  #list(
    owner: Entry,
    closer: string,
    readEntry: (block: Block) => Entry,
    inside?: BracketRecovery,
  ): Block {
    const hasMore = (): boolean => skipGap(this);
    const isPastEnd = closer === ']' ? (): boolean => this.#seesStatement(owner) : undefined;
    const isStray = inside && ((): boolean => inside.isInDoubt());
    const syntax = { closer, style: BRACKETS, hasMore, readEntry, isPastEnd, isStray };
    return readCommaList(this, owner, syntax);
  }

  /** Whether a statement starts here, no further right than the line of the array's owner. */
  #seesStatement(owner: Entry): boolean {
    if (!startsLine(this.text, this.at)) return false;
    STATEMENT.lastIndex = this.at;
    if (!STATEMENT.test(this.text)) return false;
    return indentAt(this.text, this.at).length <= indentAt(this.text, owner.start).length;
  }

  #endLine(entry: Entry): void {
    this.skipBlanks();
    if (isLineBreak(this.peek()) || this.peek() === HASH || this.atEnd()) return;
    if (entry.form === 'header')
      this.fail('the header has ended: put what follows on a line of its own');
    const start = onOneLine(this.text, entry.valueStart, entry.end)
      ? entry.valueStart
      : entry.end - 1;
    const stray = strayHint(this.restOfLine());
    if (stray) this.fail(stray);
    const [message, offset] = trailerHint(this.restOfLine(start), entry.end - start);
    this.fail(message, start + offset);
  }

  protected override skipCommentText(): void {
    this.skip(COMMENT_TEXT);
    if (this.atLineEnd()) return;
    this.tolerate('a control character cannot stand in a comment: remove it');
    super.skipCommentText();
  }
}
