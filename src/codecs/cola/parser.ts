import { isBlank, isLineBreak, lineEnd } from '../../document/tree/lines.js';
import type {
  Block,
  BlockStyle,
  Entry,
  Node,
  Span,
  TableNode,
} from '../../document/tree/syntax.js';
import type { Tree } from '../../document/tree/tree.js';
import { BRACKETS } from '../scanning/block-styles.js';
import { readCommaList } from '../scanning/comma-list.js';
import { Cursor } from '../scanning/cursor.js';
import { BracketRecovery } from '../skipping/brackets.js';
import type { Members } from './members.js';
import { COLA } from './recovery.js';
import { NAME, readScalar } from './scalars.js';
import { valueHint } from './hints.js';

const TOP: BlockStyle = { closed: false, separator: ',', lines: 'any', bareTables: true };
const ENTITY: BlockStyle = { ...TOP, closed: true };

/** Reads one fence, or a whole bare file. */
export class ColaParser extends Cursor {
  /** Only while errors are skipped. */
  readonly #recovery: BracketRecovery | undefined;

  constructor(
    tree: Tree,
    { start, end }: Span,
    private readonly members: Members,
    private readonly strict: boolean,
  ) {
    super(tree, tree.text.slice(0, end));
    this.at = start;
    if (tree.isSkipping) this.#recovery = new BracketRecovery(this, COLA, { start, end });
  }

  parse(): void {
    this.#body(this.tree.block(undefined, this.at, TOP), this.tree.root, []);
    if (!this.atEnd()) this.fail('this ; closes no entity: remove it');
  }

  #body(block: Block, table: TableNode, path: readonly string[]): void {
    /** The member before, if it is a field. */
    let field: Entry | undefined;
    let [hasComma, lacksComma] = [false, false];
    const read = (): Entry => this.#member(this.tree.entry(block, 'pair', this.at), table, path);
    while (this.#hasMore() && (!this.sees(';') || this.#recovery?.isInDoubt())) {
      if (this.sees(',')) {
        if (field && field.separator < 0) field.separator = this.at;
        else this.tolerate('a comma follows only a field: remove this one');
        this.at++;
        hasComma = true;
        continue;
      }
      const entry = this.#recovery?.pair(block, read) ?? read();
      const isField = entry.body?.style.bareTables !== true;
      if (!isField) this.#checkLast(field);
      else if (field && field.separator < 0) lacksComma = true;
      field = isField ? entry : undefined;
    }
    this.#checkLast(field);
    block.end = this.at;
    if (lacksComma && !hasComma) block.style = { ...block.style, separator: '' };
  }

  /** Reads a field or an entity. */
  #member(entry: Entry, parent: TableNode, above: readonly string[]): Entry {
    this.tree.checkDepth(above.length + 1, this.at);
    const name = this.match(NAME) ?? this.#failName();
    entry.keyEnd = this.at;
    const plural = this.#plural();
    const label = { start: entry.keyEnd, end: plural ? this.at : entry.keyEnd };
    this.#hasMore();
    if (!this.sees(':')) this.#failColon(entry, name);
    const colon = this.at++;
    this.#hasMore();

    if (this.#seesValue()) {
      if (plural) this.fail(`only an entity has a plural: remove "plural ${plural}"`, entry.start);
      if (above.length === 0)
        this.#extension('fields at the top level', 'put it in an entity', entry.start);
      this.members.field(parent, above, name, this.#value(entry, above.length + 1));
      return entry;
    }
    const path = [...above, name];
    const table = this.members.entity(parent, name, entry);
    if (plural) this.members.plural(table, path, plural, label);
    // The colon counts as the entity's opening bracket.
    entry.valueStart = colon;
    this.#body(this.tree.block(entry, colon + 1, ENTITY), table, path);
    if (!this.eat(';')) {
      const where = this.text.length < this.tree.text.length ? ' within its fence' : '';
      this.fail(`the entity ${name} is not closed: end it with a ;${where}`, entry.start);
    }
    entry.end = this.at;
    return entry;
  }

  #plural(): string | undefined {
    this.#hasMore();
    if (this.#wordAt(this.at) !== 'plural') return undefined;
    this.eat('plural');
    this.#hasMore();
    return (
      this.match(NAME) ?? this.fail('expected the plural name here, as in "shelf plural shelves:"')
    );
  }

  /** After a colon: whether a value follows, and not the inside of an entity. */
  #seesValue(): boolean {
    const word = this.#wordAt(this.at);
    if (word === '') return !this.atEnd() && !this.sees(';');
    if (word !== 'true' && word !== 'false') return false;
    let at = this.#nextToken(this.at + word.length);
    if (this.#wordAt(at) === 'plural') {
      at = this.#nextToken(at + 'plural'.length);
      const plural = this.#wordAt(at);
      if (plural === '') return true;
      at = this.#nextToken(at + plural.length);
    }
    return this.text[at] !== ':';
  }

  #value(entry: Entry, depth: number): Node {
    this.tree.checkDepth(depth, this.at);
    this.#recovery?.assertTrusted();
    entry.valueStart = this.at;
    const node = this.sees('[')
      ? this.#array(entry, depth)
      : this.tree.leaf(entry, readScalar(this));
    entry.end = this.at;
    return node;
  }

  #array(owner: Entry, depth: number): Node {
    this.#extension('arrays', 'write an entity with a field for each element');
    const array = this.tree.array(owner);
    readCommaList(this, owner, {
      closer: ']',
      style: BRACKETS,
      hasMore: () => this.#hasMore() && !this.sees(';'),
      isStray: () => this.#recovery?.isInDoubt() === true,
      readEntry: (block) => {
        const entry = this.tree.entry(block, 'element', this.at);
        array.items.push(this.#value(entry, depth + 1));
        return entry;
      },
    });
    return array;
  }

  /** Steps over whitespace and comments, and tells whether anything follows. */
  #hasMore(): boolean {
    for (;;) {
      while (isSpace(this.peek())) this.at++;
      if (!this.sees('#')) return !this.atEnd();
      this.#extension('comments', 'move it into the prose around the fence');
      this.lineComment();
    }
  }

  /** Looks ahead as `#hasMore` steps, recording nothing. */
  #nextToken(from: number): number {
    for (let at = from; ; at = lineEnd(this.text, at)) {
      while (isSpace(this.text.charCodeAt(at))) at++;
      if (this.text[at] !== '#') return at;
    }
  }

  #wordAt(offset: number): string {
    NAME.lastIndex = offset;
    return NAME.exec(this.text)?.[0] ?? '';
  }

  /** Checks a field that no other field follows. */
  #checkLast(field: Entry | undefined): void {
    if (field && field.separator >= 0)
      this.#extension('trailing commas', 'remove this one', field.separator);
  }

  #extension(what: string, hint: string, at = this.at): void {
    if (this.strict) this.tolerate(`strict cola has no ${what}: ${hint}, or turn strict off`, at);
  }

  #failName(): never {
    if (this.sees('//')) this.fail('a comment starts with #');
    return this.fail(
      'expected a name here: it has no quotes, starts with an ASCII letter or _, and continues with those, digits, . and -',
    );
  }

  /** A word without a colon that directly follows one was meant as a value. */
  #failColon({ block, start, keyEnd }: Entry, name: string): never {
    const rest = this.restOfLine(start);
    if (block.owner && block.entries.length === 1 && !/^\S+[ \t]*=/.test(rest))
      this.fail(valueHint(name, rest), start);
    return this.fail(`expected a colon after ${name}`, this.atEnd() ? keyEnd : this.at);
  }
}

function isSpace(code: number): boolean {
  return isBlank(code) || isLineBreak(code);
}
