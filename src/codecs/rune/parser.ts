import type { Block, BlockStyle, Entry, Node, TableNode } from '../../document/tree/syntax.js';
import type { Tree } from '../../document/tree/tree.js';
import type { Path } from '../../model/path.js';
import type { Expansion } from '../resolving/expansion.js';
import { nameStart } from '../resolving/file-paths.js';
import { Cursor } from '../scanning/cursor.js';
import { skipDirective } from '../scanning/first-line.js';
import { skipGap } from '../scanning/gaps.js';
import { shadow } from '../scanning/repeats.js';
import { BracketRecovery } from '../skipping/brackets.js';
import { Leaves } from './leaves.js';
import { nameAt } from './names.js';
import type { Settings } from './options.js';
import { RUNE } from './recovery.js';
import { readString } from './scalars.js';
import type { Source } from './source.js';
import { Variables } from './variables.js';

const TOP: BlockStyle = { closed: false, separator: '', lines: 'any' };
const BLOCK: BlockStyle = { ...TOP, closed: true };
const ARRAY: BlockStyle = { ...BLOCK, separator: ',' };

/** Reads one file, and leaves its references and its `gather` lines to the resolver. */
export class RuneParser extends Cursor {
  readonly #source: Source;
  readonly #leaves: Leaves;
  /** Only while errors are skipped. */
  #recovery: BracketRecovery | undefined;

  constructor(
    tree: Tree,
    expansion: Expansion,
    private readonly settings: Settings,
  ) {
    super(tree);
    this.#source = {
      tree,
      variables: new Variables(tree, expansion, settings.env),
      metadata: tree.table(undefined),
      gathers: [],
      references: new Map(),
      negatives: new Map(),
    };
    this.#leaves = new Leaves(this, this.#source);
  }

  parse(): Source {
    this.at = skipDirective(this.tree);
    if (this.tree.isSkipping) {
      this.#recovery = new BracketRecovery(this, RUNE, { start: this.at, end: this.text.length });
    }
    this.#body(this.tree.block(undefined, this.at, TOP), this.tree.root, []);
    if (!this.atEnd()) this.fail('this end closes no block: remove it, or open one with "name:"');
    return this.#source;
  }

  #body(block: Block, table: TableNode, path: Path): void {
    while (this.#hasMore(block)) {
      const word = nameAt(this.text, this.at);
      if (word === 'end' && !this.#recovery?.isInDoubt()) break;
      if (!this.#recovery) this.#statement(word, block, table, path);
      else this.#recovery.pair(block, () => this.#statement(word, block, table, path));
    }
    this.#close(block);
  }

  /** @param word The name at the cursor. */
  #statement(word: string, block: Block, table: TableNode, path: Path): void {
    const entry = this.tree.entry(block, 'pair', this.at);
    if (word !== 'gather' && !this.sees('@')) this.#member(entry, table, path);
    else if (block.owner)
      this.fail(
        `${word || '@'} is allowed only at the top level: move it there, or end the block above`,
      );
    else if (this.eat('@')) this.#metadata(entry);
    else this.#gather(entry);
  }

  #member(entry: Entry, table: TableNode, above: Path): void {
    this.tree.checkDepth(above.length + 1, this.at);
    const name = this.#key(entry, 'a key');
    const path = [...above, name];
    if (this.sees(':')) {
      this.#put(table, name, this.#block(entry, path), path);
      return;
    }
    if (this.eat('=')) this.#skipWithin();
    this.#put(table, name, this.#value(entry, path), path);
  }

  #metadata(entry: Entry): void {
    this.#skipWithin();
    const name = this.#key(entry, 'a name');
    const path = [`@${name}`];
    this.#put(this.#source.metadata, name, this.#value(entry, path), path);
  }

  #key(entry: Entry, what: string): string {
    const name = this.#leaves.name(what);
    entry.keyEnd = this.at;
    this.#skipWithin();
    return name;
  }

  /** The first of a name counts, except that at the top level a block beats a value. */
  #put(table: TableNode, name: string, node: Node, path: Path): void {
    const earlier = table.members.get(name);
    const wins =
      !earlier || (path.length === 1 && node.kind === 'table' && earlier.kind !== 'table');
    if (wins) table.members.set(name, node);
    if (earlier) shadow(this.tree, wins ? node : earlier, wins ? earlier : node, path);
  }

  #gather(entry: Entry): void {
    if (!this.settings.imports)
      this.fail('gather is turned off: write the values into this file, or turn imports on');
    this.eat('gather');
    entry.keyEnd = this.at;
    this.#skipWithin();
    entry.valueStart = this.at;
    const file = readString(this) ?? this.fail('expected the path of a file here, in quotes');
    entry.end = this.at;
    const commentCount = this.tree.comments.length;
    this.#skipWithin();
    let alias = stemOf(file);
    if (nameAt(this.text, this.at) === 'as') {
      this.eat('as');
      this.#skipWithin();
      alias = this.#leaves.name('an alias');
      entry.end = this.at;
    } else {
      // What was stepped over in search of an alias lies between entries, and is read again.
      this.at = entry.end;
      this.tree.comments.length = commentCount;
    }
    this.#source.gathers.push({ offset: entry.start, file, alias });
  }

  #block(entry: Entry, path: Path): TableNode {
    const table = this.tree.table(entry);
    // The colon counts as the block's opening bracket.
    entry.valueStart = this.at++;
    this.#checkOpener();
    this.#body(this.tree.block(entry, this.at, BLOCK), table, path);
    if (!this.eat('end')) this.fail('this block is not closed: put "end" below it', entry.start);
    entry.end = this.at;
    return table;
  }

  #checkOpener(): void {
    const start = this.at;
    this.skipBlanks();
    if (/["'[\d]/.test(this.text.charAt(this.at)))
      this.fail('a colon opens a block: remove it, to give the key a value', start - 1);
    this.at = start;
  }

  #value(entry: Entry, path: Path): Node {
    this.tree.checkDepth(path.length, this.at);
    this.#recovery?.assertTrusted();
    entry.valueStart = this.at;
    const node = this.sees('[') ? this.#array(entry, path) : this.#leaves.read(entry, path);
    entry.end = this.at;
    return node;
  }

  #array(owner: Entry, path: Path): Node {
    const array = this.tree.array(owner);
    const block = this.tree.block(owner, ++this.at, ARRAY);
    while (this.#hasMore(block) && !this.sees(']') && nameAt(this.text, this.at) !== 'end') {
      const entry = this.tree.entry(block, 'element', this.at);
      array.items.push(this.#value(entry, [...path, array.items.length]));
      if (this.sees(':'))
        this.fail('an array holds no blocks: close it with ] before this one', entry.start);
    }
    this.#close(block);
    if (!this.eat(']')) this.fail('this bracket is not closed: end it with ]', owner.valueStart);
    return array;
  }

  /** Commas mean nothing, so new entries get them where all the others are parted by one. */
  #close(block: Block): void {
    const { entries, style } = block;
    block.end = this.at;
    if (entries.length < 2) return;
    const hasCommas = entries.every(
      ({ separator }, i) => separator >= 0 || i === entries.length - 1,
    );
    block.style = { ...style, separator: hasCommas ? ',' : '' };
  }

  /** Steps over what stands between the entries of a block, and tells whether anything follows. */
  #hasMore({ entries }: Block): boolean {
    const last = entries.at(-1);
    for (; skipGap(this) && this.sees(','); this.at++) {
      if (last && last.separator < 0) last.separator = this.at;
    }
    return !this.atEnd();
  }

  /** Steps over what may stand inside an entry. A comment hides the line break behind it. */
  #skipWithin(): void {
    do {
      this.skipBlanks();
    } while (this.eat(',') || this.#eatComment());
  }

  #eatComment(): boolean {
    if (!this.sees('#')) return false;
    this.lineComment();
    return this.eat('\n') || this.eat('\r\n');
  }
}

function stemOf(file: string): string {
  const name = file.slice(nameStart(file));
  const dot = name.lastIndexOf('.');
  return dot > 0 ? name.slice(0, dot) : name;
}
