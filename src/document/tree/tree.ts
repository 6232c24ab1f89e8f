import { PrefsError } from '../../model/errors.js';
import { depthFault } from '../../model/limits.js';
import { ParseError, problemOf } from '../../model/parse-error.js';
import type { Path } from '../../model/path.js';
import { placed, Positions } from '../../model/position.js';
import type { Problem, ProblemCode } from '../../model/problem.js';
import { EMPTY_TABLE, type Table, type Value } from '../../model/value.js';
import type { Context, Surroundings } from '../context.js';
import { Budget, BYTES } from './budget.js';
import { indentAt, skipBlanks } from './lines.js';
import type {
  ArrayNode,
  Block,
  BlockStyle,
  Entry,
  Form,
  LeafNode,
  Node,
  Skip,
  Skipped,
  Span,
  TableNode,
} from './syntax.js';

/** The result of parsing one text. prefsmith creates it, and the codec's `read` fills it in. */
export class Tree {
  readonly root: TableNode;
  /** The blocks that hold the top level. Text that is embedded in prose may have several. */
  readonly blocks: Block[] = [];
  /** Every comment with its marker, in the order of the text. */
  readonly comments: Span[] = [];
  /** Lines that define something other than data, such as a variable, in order. They are kept when the table around them is deleted. */
  readonly definitions: Span[] = [];
  readonly problems: Problem[] = [];
  /** Values that refer to other values, with the keys that each depends on. */
  readonly references = new Map<Node, readonly Path[]>();
  /** Maps a reference that repeats one node exactly to that node, so that it shares the node's source text. */
  readonly originals = new Map<Node, Node>();
  /** The files that this text imports, by path, each with its text or `undefined` if it is missing. */
  readonly imports = new Map<string, string | undefined>();
  /** Information that the format stores outside the data. */
  metadata: Table = EMPTY_TABLE;
  /** Where the file's header comment would start: after a first line that must stay first. */
  top = 0;
  /** Where the file's last comment would end. */
  bottom: number;
  /** If true, a comment that is indented further than the entry below it belongs to the entry above. */
  nestsComments = false;
  /** If true, references use an anchor on their target, so they still work when an element's index changes. */
  hasAnchors = false;
  /** @internal The text that was skipped because of syntax errors, in order. */
  skipped: Skipped[] = [];
  /** @internal The number of syntax errors that were accepted because their meaning is unambiguous. */
  tolerated = 0;
  /** @internal */
  readonly positions: Positions;
  /** @internal */
  readonly budget: Budget;
  /** @internal */
  surroundings: Surroundings | undefined;

  /** @internal */
  constructor(
    /** The text to read, without a byte-order mark. */
    readonly text: string,
    readonly context: Context,
    /** True if the text has a syntax error, and is being parsed a second time to skip it. */
    readonly isSkipping = false,
  ) {
    this.bottom = text.length;
    this.positions = new Positions(text, context.path);
    this.budget = new Budget(text, context);
    this.root = this.table(undefined);
  }

  /** @internal The tree of an edited text, to which the nodes and blocks of this one have been moved. */
  continuedAs(text: string, comments: Span[]): Tree {
    const { root, blocks, top } = this;
    const tree = Object.assign(new Tree(text, this.context), { root, blocks, top, comments });
    tree.budget.widest = this.budget.widest;
    return tree;
  }

  /** Creates the body of `owner`, or a top-level block if there is no owner. */
  block(owner: Entry | undefined, start: number, style: BlockStyle): Block {
    const block: Block = { owner, start, end: this.text.length, style, entries: [] };
    if (owner) owner.body = block;
    else this.blocks.push(block);
    return block;
  }

  /** Adds an entry to a block. All its offsets are `start` until the parser updates them. */
  entry(block: Block, form: Form, start: number): Entry {
    const entry: Entry = {
      form,
      block,
      start,
      keyStart: start,
      keyEnd: start,
      valueStart: start,
      end: start,
      head: -1,
      separator: -1,
      depth: 1,
      body: undefined,
    };
    this.budget.widest = Math.max(this.budget.widest, block.entries.push(entry));
    return entry;
  }

  /** For an element without a closing bracket: copies its separator to its last pairs, if it directly follows them. */
  shareSeparator(element: Entry, separator: number): void {
    if (skipBlanks(this.text, element.end) !== separator) return;
    let last = element.body?.entries.at(-1);
    for (; last?.end === element.end; last = last.body?.entries.at(-1)) last.separator = separator;
  }

  leaf(entry: Entry | undefined, value: Value): LeafNode {
    this.budget.addNode('scalar');
    return { kind: 'leaf', entry, value };
  }

  table(entry: Entry | undefined): TableNode {
    this.budget.addNode('container');
    return { kind: 'table', entry, members: new Map() };
  }

  array(entry: Entry | undefined): ArrayNode {
    this.budget.addNode('container');
    return { kind: 'array', entry, items: [] };
  }

  /** The number of the line that an offset is in, counted from 1. */
  lineOf(offset: number): number {
    return this.positions.locate(offset).line;
  }

  /** @internal */
  indentAt(offset: number): string {
    return indentAt(this.text, offset, this.positions.lineStart(offset));
  }

  /** Throws a `ParseError`. The message should say how to fix the text. */
  fail(offset: number, message: string, kind?: string): never {
    const location = this.positions.locate(offset);
    throw new ParseError(this.positions.framed(offset, message), { ...location, kind });
  }

  /** Records a problem that does not stop the parser. */
  report(code: ProblemCode, offset: number, message: string, path?: Path): void {
    const problem = this.problemAt(code, offset, message);
    this.problems.push(Object.freeze(path ? { ...problem, path } : problem));
  }

  /**
   * Calls `read`, which reads one entry of `block`. If that throws a `ParseError` while the tree
   * `isSkipping`, everything it added is removed, and `skip` returns the text to skip. The parser
   * continues after that text. Returns the entry for the skipped text, if there was an error.
   */
  attempt(block: Block | undefined, read: () => unknown, skip: () => Skip): Entry | undefined {
    const lists = [block?.entries, this.comments, this.definitions, this.problems, this.skipped];
    const lengths = lists.map((list) => list?.length ?? 0);
    const { tolerated } = this;
    try {
      read();
      return undefined;
    } catch (error) {
      if (!this.isSkipping || !(error instanceof ParseError)) throw error;
      lists.forEach((list, index) => list?.splice(lengths[index] as number));
      this.tolerated = tolerated;
      return this.skip(block, skip(), problemOf(error));
    }
  }

  /** @internal Records skipped text and creates an entry for it, so that edits treat it as a unit. */
  skip(block: Block | undefined, skip: Skip, problem: Problem): Entry | undefined {
    this.budget.reserve(BYTES.problem);
    const isSection = skip.header !== undefined;
    const entry = block && this.entry(block, isSection ? 'header' : 'pair', skip.start);
    if (entry) {
      entry.valueStart = entry.end = skip.end;
      entry.isSkipped = true;
      if (isSection) this.block(entry, skip.end, entry.block.style).end = skip.end;
    }
    this.skipped.push({ ...skip, entry, problem });
    return entry;
  }

  /** For a syntax error whose meaning is unambiguous. Throws, or only reports it if the tree `isSkipping`. */
  tolerate(offset: number, message: string, code: ProblemCode = 'PARSE'): void {
    if (!this.isSkipping) this.fail(offset, message);
    this.tolerated++;
    this.report(code, offset, message);
  }

  /** @internal */
  problemAt(code: ProblemCode, offset: number, message: string): Problem {
    this.budget.reserve(BYTES.problem);
    const location = this.positions.locate(offset);
    return { code, message: placed(location, message), ...location };
  }

  /** Throws `LIMIT` if a value whose path has `depth` segments is nested too deeply. */
  checkDepth(depth: number, offset: number): void {
    const fault = depthFault(depth, this.context.limits.depth);
    if (fault) throw new PrefsError('LIMIT', this.positions.framed(offset, `this ${fault}`));
  }

  /** Throws `LIMIT` if references or imports expand the text to `size` characters, and that is over the limit. */
  checkExpansion(size: number, offset: number): void {
    const most = this.context.limits.bytes;
    if (size <= most) return;
    const message = `this makes the file expand to more than ${String(most)} bytes: repeat less, or raise limits.bytes`;
    throw new PrefsError('LIMIT', this.positions.framed(offset, message));
  }
}
