import { isBlank, isLineBreak, skipBlanksBack } from '../../document/tree/lines.js';
import type { Block, Entry, Form, Node, TableNode } from '../../document/tree/syntax.js';
import type { Segment } from '../../model/path.js';
import type { Scalar } from '../../model/value.js';
import { BRACKETS } from '../scanning/block-styles.js';
import { readCommaList, trimmed } from '../scanning/comma-list.js';
import { Cursor } from '../scanning/cursor.js';
import { checkDigits } from '../scanning/long-integers.js';
import { shadow } from '../scanning/repeats.js';
import { rootAt, seesMember, type Root } from './recovery.js';
import { keyHint, signHint, STRING_HINTS, valueHint } from './hints.js';
import { KIND, scannerOf } from './tokens.js';

const [QUOTE, BRACKET, BRACE] = [0x22, 0x5b, 0x7b];

/** Behind a number, these make it a word such as `007`, `0xFF`, `1.2.3` or `12px`. */
const MORE_OF_A_WORD = /[\w.]/;

export class JsonParser extends Cursor {
  readonly #scanner = scannerOf(this.text);
  /** That of the value at the cursor. */
  readonly #path: Segment[] = [];
  /** Only while errors are skipped. */
  #root: Root | undefined;

  parse(): void {
    const { tree, text } = this;
    if (!this.#hasMore()) return;
    if (tree.isSkipping) this.#root = rootAt(this);
    if (this.peek() !== BRACE) {
      const message = 'the file must hold one object: put its keys between { and }';
      if (seesMember(this)) this.tolerate(message, this.at--);
      else this.fail(message);
    }
    this.#members(undefined, tree.root);
    if (!this.#hasMore()) return;
    tree.attempt(
      undefined,
      () => this.fail('the object has ended: move this before its }, or remove it'),
      () => ({ start: this.at, end: text.trimEnd().length, isOpen: true }),
    );
  }

  /** The scalar at the cursor. */
  scalar(): Scalar {
    if (this.peek() === QUOTE) return this.#string();
    const start = this.at;
    const kind = this.#scan();
    if (kind === KIND.null) return null;
    if (kind === KIND.true || kind === KIND.false) return kind === KIND.true;
    const isNumber = kind === KIND.number && this.#scanner.getTokenError() === 0;
    if (!isNumber || MORE_OF_A_WORD.test(this.text.charAt(this.at))) {
      this.fail(valueHint(this.restOfLine(start)), start);
    }
    const token = this.text.slice(start, this.at);
    const number = Number(token);
    if (Number.isSafeInteger(number) || /[.e]/i.test(token)) return number;
    checkDigits(this.tree, start, token);
    return BigInt(token);
  }

  override fail(message: string, at = this.at): never {
    return super.fail(signHint(this.restOfLine(at)) ?? message, at);
  }

  #scan(): number {
    this.#scanner.setPosition(this.at);
    const kind = this.#scanner.scan();
    this.at = this.#scanner.getPosition();
    return kind;
  }

  #string(): string {
    const start = this.at;
    this.#scan();
    const hint = STRING_HINTS[this.#scanner.getTokenError()];
    return hint ? this.fail(hint, start) : this.#scanner.getTokenValue();
  }

  #members(owner: Entry | undefined, table: TableNode): TableNode {
    const depth = this.#path.length;
    this.#list(owner, '}', (block) => {
      if (!this.#root) return this.#member(block, table);
      const entry = this.#root.recovery.pair(block, () => this.#member(block, table));
      this.#path.length = depth;
      return entry;
    });
    return table;
  }

  #member(block: Block, table: TableNode): Entry {
    const entry = this.#entry(block, 'pair');
    if (this.peek() !== QUOTE) this.fail(keyHint(this.restOfLine()));
    const name = this.#string();
    entry.keyEnd = this.at;
    this.#hasMore();
    if (!this.eat(':')) this.fail('expected a colon between the key and its value');
    this.#hasMore();
    const node = this.#value(entry, name);
    const earlier = table.members.get(name);
    if (earlier) shadow(this.tree, node, earlier, [...this.#path, name]);
    table.members.set(name, node);
    return entry;
  }

  #array(owner: Entry): Node {
    const array = this.tree.array(owner);
    this.#list(owner, ']', (block) => {
      const entry = this.#entry(block, 'element');
      array.items.push(this.#value(entry, array.items.length));
      return entry;
    });
    return Object.assign(array, { items: trimmed(array.items) });
  }

  /** An entry starts with the comment that stands before it on its line. */
  #entry(block: Block, form: Form): Entry {
    const comment = this.tree.comments.at(-1);
    const leads = comment?.end === skipBlanksBack(this.text, this.at);
    const entry = this.tree.entry(block, form, leads ? comment.start : this.at);
    entry.keyStart = entry.keyEnd = this.at;
    return entry;
  }

  #value(entry: Entry, segment: Segment): Node {
    this.tree.checkDepth(this.#path.push(segment), this.at);
    this.#root?.recovery.assertTrusted();
    entry.valueStart = this.at;
    const code = this.peek();
    let node: Node;
    if (code === BRACKET) node = this.#array(entry);
    else if (code === BRACE) node = this.#members(entry, this.tree.table(entry));
    else node = this.tree.leaf(entry, this.scalar());
    entry.end = this.at;
    this.#path.pop();
    return node;
  }

  #list(owner: Entry | undefined, closer: string, readEntry: (block: Block) => Entry): void {
    const hasMore = (): boolean => this.#hasMore();
    const syntax = { closer, style: BRACKETS, hasMore, readEntry };
    readCommaList(this, owner, this.#root ? { ...syntax, ...this.#root.listSyntax } : syntax);
  }

  #hasMore(): boolean {
    for (;;) {
      while (isBlank(this.peek()) || isLineBreak(this.peek())) this.at++;
      if (!this.sees('//') && !this.sees('/*')) return !this.atEnd();
      // One that is not closed is skipped as an entry is.
      if (this.#root && this.sees('/*') && !this.text.includes('*/', this.at + 2)) return true;
      this.#comment();
    }
  }

  /** Comments with only blanks between them are one, since they describe the same thing. */
  #comment(): void {
    const { comments } = this.tree;
    const start = this.at;
    this.#scan();
    if (this.#scanner.getTokenError() !== 0)
      this.fail('this comment is not closed: end it with */', start);
    const joins = comments.at(-1)?.end === skipBlanksBack(this.text, start);
    const first = joins ? comments.pop() : undefined;
    comments.push({ start: first?.start ?? start, end: this.at });
  }
}
