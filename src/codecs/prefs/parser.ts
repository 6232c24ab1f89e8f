import { valueOf } from '../../document/tree/nodes.js';
import type { ArrayNode, Block, Entry, Node, TableNode } from '../../document/tree/syntax.js';
import type { Segment } from '../../model/path.js';
import type { Scalar, Value } from '../../model/value.js';
import { BRACKETS_ON_ONE_LINE, INDENTED, LINES } from '../scanning/block-styles.js';
import { readCommaList } from '../scanning/comma-list.js';
import { Cursor } from '../scanning/cursor.js';
import { skipDirective } from '../scanning/first-line.js';
import { lineGoesOn, skipGap } from '../scanning/gaps.js';
import { Indentation } from '../scanning/indentation.js';
import { shadow } from '../scanning/repeats.js';
import { strayHint, strayInKeyHint } from '../scanning/strays.js';
import { tryStatement, type IndentedSyntax } from '../skipping/indented.js';
import { readKey } from './keys.js';
import { Ranges } from './ranges.js';
import { bareValue, readToken } from './scalars.js';
import { isInSet, withoutRepeats } from './sets.js';
import { keyHint, propertiesHint, trailerHint, valueHint } from './hints.js';
import { readString } from './strings.js';

const TAB_WIDTH = 4;
const EMPTY_SET = /set\([ \t]*\)/y;
const MUTABLE = /[[{]|set\(/y;
const SYNTAX: IndentedSyntax = { keyed: /^[^='"]+=/, delimiters: '=>' };

export class PrefsParser extends Cursor {
  readonly #indentation = new Indentation(this, TAB_WIDTH);
  readonly #ranges = new Ranges(this);
  /** That of the value being read. */
  readonly #path: Segment[] = [];
  /** The message for all errors, if the text is of another format. */
  #foreign: [string | undefined] | undefined;

  parse(): void {
    this.at = skipDirective(this.tree);
    this.#lines(this.tree.block(undefined, 0, LINES), this.tree.root);
    this.#ranges.expand();
  }

  /** The scalar at the cursor. */
  scalar(isNested: boolean): Scalar {
    const start = this.at;
    const value = readString(this) ?? bareValue(readToken(this));
    if (value !== undefined) return value;
    return this.fail(valueHint(this.restOfLine(start), isNested), start);
  }

  override fail(message: string, at = this.at): never {
    this.#foreign ??= [propertiesHint(this.text)];
    return super.fail(this.#foreign[0] ?? message, at);
  }

  /** The entries of the innermost level of indentation. */
  #lines(block: Block, table: TableNode): void {
    const [indentation, depth] = [this.#indentation, this.#path.length];
    const read = (): void => {
      this.#pair(block, table);
    };
    while (skipGap(this) && !indentation.isOuter) {
      if (this.tree.isSkipping) tryStatement(this, block, SYNTAX, indentation.isInner, read);
      else read();
      this.#path.length = depth;
    }
  }

  #pair(block: Block, table: TableNode): void {
    this.#indentation.assertInner('end the line above with =>');
    const entry = this.tree.entry(block, 'pair', this.at);
    const key = this.#key(entry);
    this.#path.push(key);
    this.#put(table, key, this.eat('>') ? this.#block(entry) : this.#lineValue(entry));
  }

  /** Steps over a key and its =. */
  #key(entry: Entry): string {
    const key = readKey(this);
    entry.keyEnd = this.at;
    this.skipBlanks();
    const stray = strayInKeyHint(key);
    if (stray) this.fail(stray, strayHint(key) ? entry.start : entry.keyEnd - 1);
    if (key === '' || !this.eat('=')) {
      const rest = this.restOfLine(entry.keyEnd);
      this.fail(keyHint(key, rest), entry.start);
    }
    return key;
  }

  #block(owner: Entry): Node {
    this.tree.checkDepth(this.#path.length, owner.start);
    owner.valueStart = owner.head = this.at;
    if (lineGoesOn(this)) {
      this.fail('=> opens a block: put its keys on the lines below, or write = before a value');
    }
    if (!skipGap(this) || !this.#indentation.open()) {
      this.fail('this block has no keys: indent some below it, or write ={}', owner.head - 2);
    }
    const table = this.tree.table(owner);
    const block = this.tree.block(owner, owner.head, INDENTED);
    this.#lines(block, table);
    this.#indentation.close();
    owner.end = block.end = (block.entries.at(-1) as Entry).end;
    return table;
  }

  #lineValue(entry: Entry): Node {
    this.skipBlanks();
    const node = this.#value(entry);
    if (!lineGoesOn(this)) return node;
    const { valueStart, end } = entry;
    const [message, offset] = trailerHint(this.restOfLine(valueStart), end - valueStart);
    const stray = strayHint(this.restOfLine());
    return stray ? this.fail(stray) : this.fail(message, valueStart + offset);
  }

  #value(entry: Entry): Node {
    this.tree.checkDepth(this.#path.length, this.at);
    entry.valueStart = this.at;
    const node =
      this.#collection(entry) ?? this.tree.leaf(entry, this.scalar(entry.block.style.closed));
    entry.end = this.at;
    return node;
  }

  #collection(entry: Entry): Node | undefined {
    if (this.match(MUTABLE) !== undefined && isInSet(this.text, entry.block)) {
      const message = 'a set cannot hold a list, a set or a table: use a tuple, or [ ] for the set';
      this.fail(message, entry.valueStart);
    }
    this.at = entry.valueStart;
    if (this.sees('[')) return this.#sequence(entry, ']');
    if (this.sees('(')) return this.#sequence(entry, ')');
    if (this.sees('{')) return this.#opensTable() ? this.#inlineTable(entry) : this.#set(entry);
    if (this.eat('range(')) return this.#ranges.read(entry, this.#path.length);
    return this.match(EMPTY_SET) === undefined ? undefined : this.tree.array(entry);
  }

  #sequence(owner: Entry, closer: string): ArrayNode {
    const array = this.tree.array(owner);
    this.#list(owner, closer, (block) => {
      const entry = this.tree.entry(block, 'element', this.at);
      this.#path.push(array.items.length);
      array.items.push(this.#value(entry));
      this.#path.pop();
      return entry;
    });
    return array;
  }

  /** A set that has repeats, or whose ranges may turn out to be such, is edited as a whole. */
  #set(owner: Entry): Node {
    const array = this.#sequence(owner, '}');
    const distinct = (): readonly Value[] =>
      Object.freeze(withoutRepeats(array.items.map(valueOf)));
    if (this.#ranges.lastOffset > owner.valueStart) return this.#ranges.defer(owner, distinct);
    const values = distinct();
    return values.length < array.items.length ? this.tree.leaf(owner, values) : array;
  }

  /** Whether the brace at the cursor opens a table, and not a set. */
  #opensTable(): boolean {
    const brace = this.at++;
    this.skipBlanks();
    const isEmpty = this.sees('}');
    if (readString(this) === undefined) readToken(this);
    this.skipBlanks();
    const isTable = isEmpty || this.sees(':');
    this.at = brace;
    return isTable;
  }

  #inlineTable(owner: Entry): Node {
    const table = this.tree.table(owner);
    this.#list(owner, '}', (block) => {
      const entry = this.tree.entry(block, 'pair', this.at);
      const key = readString(this);
      if (typeof key !== 'string') {
        return this.fail("a key in braces is a string: write {'key': value}", entry.start);
      }
      entry.keyEnd = this.at;
      this.skipBlanks();
      if (!this.eat(':')) this.fail("expected : after the key: write {'key': value}");
      this.skipBlanks();
      this.#path.push(key);
      this.#put(table, key, this.#value(entry));
      this.#path.pop();
      return entry;
    });
    return table;
  }

  #list(owner: Entry, closer: string, readEntry: (block: Block) => Entry): void {
    const hasMore = (): boolean => lineGoesOn(this);
    readCommaList(this, owner, { closer, style: BRACKETS_ON_ONE_LINE, hasMore, readEntry });
  }

  /** The last of a repeated key wins. */
  #put(table: TableNode, key: string, node: Node): void {
    const earlier = table.members.get(key);
    table.members.set(key, node);
    if (earlier) shadow(this.tree, node, earlier, [...this.#path]);
  }
}
