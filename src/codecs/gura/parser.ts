import { isLineBreak, startsLine } from '../../document/tree/lines.js';
import type { Block, BlockStyle, Entry, Node, TableNode } from '../../document/tree/syntax.js';
import type { Tree } from '../../document/tree/tree.js';
import { showPath } from '../../model/path.js';
import { BRACKETS, INDENTED, LINES } from '../scanning/block-styles.js';
import { readCommaList } from '../scanning/comma-list.js';
import { Cursor } from '../scanning/cursor.js';
import { skipDirective } from '../scanning/first-line.js';
import { lineGoesOn, skipGap } from '../scanning/gaps.js';
import { tryStatement } from '../skipping/indented.js';
import { LongStrings } from '../skipping/long-strings.js';
import { Columns, refuseTabs } from './columns.js';
import { markImported } from './imported.js';
import { readScalar } from './scalars.js';
import type { Scope } from './scope.js';
import { KEY_HINT } from './hints.js';
import { KEY, PATH, readQuoted, readString } from './strings.js';

const ARRAY: BlockStyle = { ...BRACKETS, separatesComments: true };

const IMPORT = /import(?=[ \t]*["'])/y;
const KEYED = /^(?:\$?\w+|`[^`]*`)[ \t]*:/;
const EMPTY = /empty(?![\w.+-])/y;

export class GuraParser extends Cursor {
  /** How many arrays are open. */
  #arrays = 0;
  #depth = 0;
  /** Only while errors are skipped. */
  readonly #syntax = this.tree.isSkipping
    ? { keyed: KEYED, delimiters: ':=', strings: new LongStrings(this.text) }
    : undefined;

  /** @param importers How many files lie between this one and the main one, that included. */
  constructor(
    tree: Tree,
    private readonly scope: Scope,
    private readonly importers = 0,
  ) {
    super(tree);
  }

  parse(): void {
    const { tree } = this;
    this.at = skipDirective(tree);
    while (this.#skipToPair() && this.#inFirstColumn() && this.#seesImport()) {
      this.#try(undefined, true, () => {
        this.#import();
      });
    }
    this.#pairs(tree.block(undefined, 0, LINES), tree.root, this.#columnsFrom(0));
  }

  override fail(message: string, at = this.at, kind = 'ParseError'): never {
    return super.fail(message, at, kind);
  }

  /** Reads a statement with `read`. While errors are skipped, tells whether it was sound. */
  #try(block: Block | undefined, isInPlace: boolean, read: () => void): boolean {
    if (!this.#syntax) {
      read();
      return true;
    }
    const depth = this.#depth;
    const isRead = tryStatement(this, block, this.#syntax, isInPlace, read);
    [this.#depth, this.#arrays] = [depth, 0];
    return isRead;
  }

  #seesImport(): boolean {
    IMPORT.lastIndex = this.at;
    return IMPORT.test(this.text);
  }

  #import(): void {
    const { tree, scope } = this;
    const { imports, lenient } = scope.settings;
    const start = this.at;
    this.eat('import');
    if (!imports) {
      const message = 'imports are turned off: move the keys of that file into this one';
      this.fail(message, start, 'ImportDisabledError');
    }
    const isSpaced = this.eat(' ') && (lenient || this.sees('"'));
    const path = isSpaced && (lenient ? readString(this, scope) : readQuoted(this, PATH, scope));
    if (typeof path !== 'string') this.fail('write `import "path"`, with one space', start);
    this.#endLine();
    tree.checkDepth(this.importers + 1, start);
    const other = scope.load(path, tree, start);
    new GuraParser(other, scope, this.importers + 1).parse();
    for (const [key, node] of other.root.members) {
      this.#refuseRepeat(tree.root, key, start);
      tree.root.members.set(key, markImported(node, other));
    }
  }

  #definition(): void {
    if (!this.#inFirstColumn())
      this.fail('a variable definition must start in the first column: move it');
    const start = this.at++;
    const name = this.scope.readWord(this);
    if (name === undefined || !this.#colon()) this.fail('write a variable as $name: value', start);
    const hint = 'a variable holds a string or a number: write other values where they are used';
    const from = this.at;
    const value = this.sees('[') || this.match(EMPTY) ? null : readScalar(this, this.scope);
    if (typeof value === 'object' || typeof value === 'boolean') this.fail(hint, from);
    this.tree.definitions.push({ start, end: this.at });
    this.#endLine();
    this.scope.define(name, value, this.tree, start);
  }

  /** Steps over gaps and variables, and tells whether the open objects can go on there. */
  #skipToPair(): boolean {
    while (skipGap(this)) {
      if (this.#arrays > 0) return this.#seesKey();
      if (!this.sees('$')) return true;
      const start = this.at;
      const isRead = this.#try(undefined, true, () => {
        this.#definition();
      });
      if (!isRead) this.scope.withdraw(this.restOfLine(start));
    }
    return false;
  }

  #pairs(block: Block, table: TableNode, columns: Columns): void {
    const { indentation } = columns;
    while (this.#skipToPair()) {
      if (!this.#syntax || this.#arrays > 0) {
        if (!this.#nextPair(block, table, columns)) return;
      } else if (indentation.isOuter) return;
      else this.#try(block, indentation.isInner, () => this.#nextPair(block, table, columns));
    }
  }

  /** Reads the pair at the cursor, unless it belongs to an outer object. */
  #nextPair(block: Block, table: TableNode, columns: Columns): boolean {
    if (!this.#seesKey()) {
      const hint = 'an import must start in the first column, above all keys: move it there';
      this.fail(this.#seesImport() ? hint : KEY_HINT);
    }
    if (!startsLine(this.text, this.at)) this.fail('put this key on a line of its own');
    if (!columns.continues()) return false;
    this.#pair(block, table, columns);
    return true;
  }

  #pair(block: Block, table: TableNode, columns: Columns): void {
    const entry = this.tree.entry(block, 'pair', this.at);
    const key = this.#key() ?? '';
    const earlier = table.members.get(key);
    // In an array, a repeat more likely starts an element whose comma is lost.
    const isShadowed = earlier && this.#syntax && this.#arrays === 0 && !earlier.imported;
    if (!isShadowed) this.#refuseRepeat(table, key, entry.start);
    entry.keyEnd = this.at;
    this.#colon();
    this.tree.checkDepth(++this.#depth, entry.start);
    const node = lineGoesOn(this) ? this.#value(entry) : this.#object(entry, columns);
    table.members.set(key, node);
    if (isShadowed) {
      node.shadowed = [earlier];
      this.tree.tolerate(entry.start, this.#repeated(earlier, key), 'SHADOWED');
    }
    this.#depth--;
    if (entry.head < 0 && this.#arrays === 0) this.#endLine();
  }

  #object(owner: Entry, columns: Columns): Node {
    owner.valueStart = owner.head = this.text.indexOf(':', owner.keyEnd) + 1;
    if (!this.#skipToPair() || !(this.#seesKey() || this.#seesBrokenMember(columns))) {
      const hint = 'put one on its line, such as empty, or indent keys below it';
      this.fail(`this key has no value: ${hint}`, owner.start);
    }
    const table = this.tree.table(owner);
    const block = this.tree.block(owner, owner.head, INDENTED);
    columns.open();
    this.#pairs(block, table, columns);
    columns.close();
    owner.end = block.end = (block.entries.at(-1) as Entry).end;
    return table;
  }

  #seesBrokenMember({ indentation }: Columns): boolean {
    const isDeeper = indentation.width > indentation.level;
    return this.#syntax !== undefined && isDeeper && /^[\w`]/.test(this.restOfLine());
  }

  #value(entry: Entry): Node {
    const { tree } = this;
    this.#syntax?.strings.assertSound(this);
    entry.valueStart = this.at;
    let node: Node;
    if (this.sees('[')) node = this.#array(entry);
    else if (this.match(EMPTY)) node = tree.table(entry);
    else node = tree.leaf(entry, readScalar(this, this.scope));
    entry.end = this.at;
    return node;
  }

  #array(owner: Entry): Node {
    const array = this.tree.array(owner);
    const readEntry = (block: Block): Entry => {
      const entry = this.tree.entry(block, 'element', this.at);
      this.tree.checkDepth(++this.#depth, this.at);
      array.items.push(this.#seesKey() ? this.#objectElement(entry) : this.#value(entry));
      this.#depth--;
      return entry;
    };
    const hasMore = (): boolean => skipGap(this);
    const mayOmitComma = (last: Entry): boolean =>
      this.scope.settings.lenient && this.at > last.end;
    this.#arrays++;
    readCommaList(this, owner, { closer: ']', style: ARRAY, hasMore, readEntry, mayOmitComma });
    this.#arrays--;
    return array;
  }

  #objectElement(owner: Entry): Node {
    const { tree, at: start } = this;
    if (startsLine(this.text, start)) refuseTabs(this);
    const table = tree.table(owner);
    const block = tree.block(owner, start, INDENTED);
    const columns = this.#columnsFrom(tree.positions.locate(start).column - 1);
    this.#pair(block, table, columns);
    this.#pairs(block, table, columns);
    owner.end = block.end = (block.entries.at(-1) as Entry).end;
    if (this.sees(',')) tree.shareSeparator(owner, this.at);
    return table;
  }

  #refuseRepeat(table: TableNode, key: string, offset: number): void {
    const earlier = table.members.get(key);
    if (earlier) this.fail(this.#repeated(earlier, key), offset, 'DuplicatedKeyError');
  }

  #repeated({ imported, entry }: Node, key: string): string {
    const where = imported?.file ?? `line ${String(this.tree.lineOf(entry?.start ?? 0))}`;
    const hint = this.#arrays > 0 ? ', or end the element above with a comma' : '';
    return `${showPath([key])} is already in ${where}: remove one of the two${hint}`;
  }

  #key(): string | undefined {
    return this.sees('`') ? readQuoted(this, KEY, this.scope) : this.scope.readWord(this);
  }

  #seesKey(): boolean {
    const start = this.at;
    const found = this.#key() !== undefined && this.#colon();
    this.at = start;
    return found;
  }

  /** Steps over a colon and the blanks around it. */
  #colon(): boolean {
    this.skipBlanks();
    const found = this.eat(':');
    this.skipBlanks();
    return found;
  }

  #columnsFrom(first: number): Columns {
    return new Columns(this, this.scope.settings.lenient, first);
  }

  #inFirstColumn(): boolean {
    return this.at === 0 || isLineBreak(this.text.charCodeAt(this.at - 1));
  }

  #endLine(): void {
    if (!lineGoesOn(this)) return;
    this.fail('the line should end here: remove the rest, or put the whole value in quotes');
  }
}
