// Filling the tree from the package's nodes and tokens.
import {
  isAlias,
  isMap,
  isScalar,
  type CST,
  type Pair,
  type ParsedNode,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import type { Block, Entry, Label, Node, TableNode, Tree } from '../codec.js';
import type { Segment } from '../index.js';
import { Anchors, type Anchor } from './anchors.js';
import { allowEmpty, endBlock, FLOW, LINES, openBlock, separate } from './blocks.js';
import { frame } from './frame.js';
import { inherit, withhold } from './merging.js';
import type { Damage } from './recovery.js';
import { isCoreTag, scalarOf } from './scalars.js';
import { Skipping } from './skipping.js';
import { checkEmpty, checkKey } from './suspicions.js';
import type { Syntax } from './syntax.js';
import { endOf, isEmpty, marksIn, textBlockEnd } from './tokens.js';
import { defaultAt, isArray, isTable, valueOf } from './values.js';

type YamlPair = Pair<ParsedNode, ParsedNode | null>;
type Marks = readonly CST.SourceToken[];

export class Reader {
  readonly #anchors: Anchors;
  readonly #path: Segment[] = [];
  readonly #skipping: Skipping;
  /** While the value of a `<<` is read: the length of its table's path. */
  #mergeDepth: number | undefined;

  constructor(
    private readonly tree: Tree,
    damage: readonly Damage[],
  ) {
    this.#anchors = new Anchors(tree);
    this.#skipping = new Skipping(tree, this.#anchors, damage);
  }

  read(syntax: Syntax): void {
    const { tree } = this;
    const { root, comments } = syntax;
    frame(tree, syntax);
    tree.nestsComments = tree.hasAnchors = true;
    if (isMap(root)) this.#members(root, tree.root, openBlock(tree, root, undefined));
    else Object.assign(tree.block(undefined, 0, LINES), { end: tree.bottom, margin: 0 });
    this.#skipping.passStrays(Infinity);
    for (const comment of this.#skipping.outside(comments))
      if (comment.start >= tree.top) tree.comments.push(comment);
  }

  #members(map: YAMLMap.Parsed, table: TableNode, block: Block): void {
    const [depth, mergeDepth] = [this.#path.length, this.#mergeDepth];
    const broken: Segment[] = [];
    for (const pair of map.items) {
      const start = marksIn(pair.srcToken?.start)[0]?.offset ?? pair.key.range[0];
      const read = (): void => this.#pair(pair, table, block, start);
      if (!this.tree.isSkipping || block.style.closed) read();
      else {
        broken.push(...(this.#skipping.attempt(block, start, read)?.key ?? []));
        [this.#path.length, this.#mergeDepth] = [depth, mergeDepth];
      }
    }
    if (broken.length > 0) withhold(table, broken.map(String));
    if (block.style.closed) separate(block, map.srcToken as CST.FlowCollection);
  }

  #pair(pair: YamlPair, table: TableNode, block: Block, start: number): void {
    const { tree } = this;
    const { key, value } = pair;
    const entry = tree.entry(block, 'pair', start);
    const name = this.#nameOf(key);
    const token = key.srcToken;
    entry.keyStart = key.range[0];
    entry.keyEnd =
      isScalar(key) && token?.type === 'block-scalar'
        ? textBlockEnd(tree.text, key, token)
        : key.range[1];
    entry.valueStart = entry.keyEnd;
    const valueMarks = marksIn(pair.srcToken?.sep);
    if (name === '<<' && isScalar(key) && key.type === 'PLAIN') {
      this.#merge(table, entry, value, valueMarks);
      return;
    }
    this.#path.push(name);
    checkKey(tree, entry, this.#path);
    if (key.anchor !== undefined && isScalar(key))
      this.#openAnchor(key.anchor).node = tree.leaf(undefined, scalarOf(tree, key));
    const node = this.#value(value, entry, valueMarks);
    this.#path.pop();
    const earlier = table.members.get(name);
    if (earlier?.entry) {
      const line = tree.lineOf(earlier.entry.start);
      const message = `${JSON.stringify(name)} is already in line ${line}: remove one of the two`;
      tree.tolerate(start, message, 'SHADOWED');
      node.shadowed = [earlier];
    }
    table.members.set(name, node);
  }

  #nameOf(key: ParsedNode): string {
    if (isScalar(key)) return key.source;
    const [offset] = key.range;
    const value = isAlias(key) ? this.#anchors.resolve(key.source, offset, 0).value : {};
    if (typeof value !== 'object' || value === null) return String(value);
    return this.tree.fail(offset, 'a mapping or a sequence cannot be a key: put text in quotes');
  }

  #merge(table: TableNode, entry: Entry, value: ParsedNode | null, marks: Marks): void {
    if (table.inheritance) this.tree.fail(entry.start, '<< is repeated: write <<: [*one, *other]');
    const [outer, skips] = [this.#mergeDepth, this.#skipping.count];
    this.#mergeDepth ??= this.#path.length;
    this.#path.push('<<');
    const node = this.#value(value, entry, marks);
    this.#path.pop();
    this.#mergeDepth = outer;
    if (this.#skipping.count > skips)
      this.tree.fail(entry.start, 'the value that << merges has a syntax error: fix that');
    inherit(this.tree, table, entry, node);
  }

  #openAnchor(name: string): Anchor {
    return this.#anchors.open(name, this.#path.slice(0, this.#mergeDepth));
  }

  /** @param marks The colon or the dash before the value, and its anchor and tag. */
  #value(value: ParsedNode | null, entry: Entry, marks: Marks): Node {
    const last = marks.at(-1);
    if (last) entry.valueStart = endOf(last);
    const marksEnd = entry.valueStart;
    this.tree.checkDepth(this.#path.length, entry.start);
    const anchor = value?.anchor === undefined ? undefined : this.#openAnchor(value.anchor);
    const skips = this.#skipping.count;
    const node = value && !isEmpty(value) ? this.#written(value, entry) : this.#empty(value, entry);
    this.#skipping.passStrays(entry.end);
    if (anchor) this.#anchors.refuseCycle(anchor);
    if (anchor && this.#skipping.count === skips) anchor.node = node;
    const isCompact = entry.head < 0 && entry.body?.style.closed === false;
    const isBare = entry.form === 'element' && entry.block.style.closed;
    if (last && !isCompact && !isBare) node.label = labelOf(marks, marksEnd);
    return node;
  }

  #empty(value: ParsedNode | null, entry: Entry): Node {
    const { tree } = this;
    entry.end = entry.valueStart;
    if (!entry.block.style.closed) checkEmpty(tree, entry, this.#path);
    if (!this.#wantsTable(entry) || value?.tag !== undefined) {
      // A blank that an editor has left behind the colon serves the next value.
      const hasBlank =
        entry.keyEnd < entry.end && /^ [\r\n]/.test(tree.text.slice(entry.end, entry.end + 2));
      if (hasBlank) entry.end = ++entry.valueStart;
      // As when a person has commented out its last item.
      const isList =
        value?.tag === undefined && isArray(defaultAt(tree.context.defaults, this.#path));
      return tree.leaf(
        entry,
        isList ? Object.freeze([]) : isScalar(value) ? scalarOf(tree, value) : null,
      );
    }
    if (!entry.block.style.closed && entry.keyEnd < entry.valueStart) {
      entry.head = entry.valueStart;
      allowEmpty(tree.text, tree.block(entry, entry.head, LINES), entry);
    }
    return tree.table(entry);
  }

  #wantsTable({ form }: Entry): boolean {
    return form === 'pair' && isTable(defaultAt(this.tree.context.defaults, this.#path));
  }

  #written(value: ParsedNode, entry: Entry): Node {
    const { tree } = this;
    const token = value.srcToken;
    const marksEnd = entry.valueStart;
    [entry.valueStart, entry.end] = value.range;
    if (isAlias(value)) {
      const target = this.#anchors.resolve(value.source, entry.valueStart, this.#path.length);
      const leaf = tree.leaf(entry, target.value);
      tree.references.set(leaf, [target.path]);
      tree.originals.set(leaf, tree.originals.get(target.node) ?? target.node);
      return leaf;
    }
    if (isScalar(value)) {
      if (token?.type === 'block-scalar') {
        entry.isTextBlock = true;
        entry.head = endOf(token.props[0] as CST.SourceToken);
        entry.end = textBlockEnd(tree.text, value, token);
      }
      return tree.leaf(entry, scalarOf(tree, value));
    }
    if (!token) return this.#lonePair(value as YAMLMap.Parsed, entry);
    const node = isMap(value) ? tree.table(entry) : tree.array(entry);
    const block = openBlock(tree, value, entry);
    if (node.kind === 'table') this.#members(value as YAMLMap.Parsed, node, block);
    else this.#items(value as YAMLSeq.Parsed, node.items, block);
    if (block.style.closed) return node;
    endBlock(tree.text, block, entry, marksEnd);
    if (entry.head >= 0 && node.kind === 'table' && this.#wantsTable(entry))
      allowEmpty(tree.text, block, entry);
    return node;
  }

  /** In `[a: 1]` the mapping has no braces to take another pair, so it is replaced as a whole. */
  #lonePair(map: YAMLMap.Parsed, entry: Entry): Node {
    const table = this.tree.table(entry);
    const block = this.tree.block(entry, entry.start, FLOW);
    for (const pair of map.items) this.#pair(pair, table, block, entry.start);
    [entry.valueStart, entry.end, entry.body] = [
      entry.start,
      (block.entries[0] as Entry).end,
      undefined,
    ];
    return this.tree.leaf(entry, valueOf(table));
  }

  /** In an item, a repeated key more likely starts another item, whose dash is lost. */
  #refuseRepeats(item: Node): void {
    const members = item.kind === 'table' ? [...item.members.values()] : [];
    const repeat = members.find(({ shadowed }) => shadowed)?.entry;
    if (repeat)
      this.tree.fail(
        repeat.start,
        'this item already has this key: remove one, or add a dash to start a new item',
      );
  }

  #items(sequence: YAMLSeq.Parsed, items: Node[], block: Block): void {
    const token = sequence.srcToken as CST.BlockSequence | CST.FlowCollection;
    const sources: readonly CST.CollectionItem[] = token.items.filter(
      ({ start }) => block.style.closed || marksIn(start).length > 0,
    );
    for (const [index, item] of sequence.items.entries()) {
      const marks = marksIn(sources[index]?.start);
      const entry = this.tree.entry(block, 'element', marks[0]?.offset ?? item.range[0]);
      this.#path.push(index);
      const node = this.#value(item, entry, marks);
      if (this.tree.isSkipping) this.#refuseRepeats(node);
      items.push(node);
      this.#path.pop();
    }
    if (token.type === 'flow-collection') separate(block, token);
  }
}

/** A tag that says nothing of the value's type goes with the value to another place. */
function labelOf(marks: Marks, marksEnd: number): Label {
  const tag = marks.find(({ type, source }) => type === 'tag' && !isCoreTag(source));
  if (!tag) return { start: marksEnd, end: marksEnd, text: '' };
  return { start: tag.offset - 1, end: endOf(tag), text: ` ${tag.source}` };
}
