// Brings a tree up to date with an edit by parsing only the entries that it touched.
// The result equals a parse of the whole text; test/properties/grafts.test.ts checks that.
import type { Format } from '../format.js';
import type { Journal } from '../journal.js';
import { forgetLastHeader, homeOf } from '../layout/placement.js';
import { applySplices, type Splice } from '../layout/splice.js';
import { firstFrom, spansWithin, type Position } from '../tree/nodes.js';
import type { Block, Entry, Span } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';
import { applyDefaultTypes } from '../types/reading.js';
import { childrenAfter, type Child } from './children.js';
import { isContextFree, readExcerpt, type Excerpt } from './excerpt.js';
import { shifted, shiftEntry, shiftRest, type Writable } from './offsets.js';
import { regionAround, type Region } from './region.js';

/** A change to the children of one table or array, which is read but not yet made. */
export interface Graft {
  readonly at: Position;
  readonly text: string;
  readonly region: Region;
  readonly excerpt: Excerpt;
  /** All children of the node after the change. */
  readonly children: readonly Child[];
}

/** Whether the parts of this tree are independent enough to be parsed alone. */
export function takesGrafts(tree: Tree, { codec }: Format): boolean {
  return isContextFree(codec) && tree.problems.length === 0 && tree.blocks.length === 1;
}

/** What `splices` do to the children of `at`. Nothing if they do more, or only a whole parse can tell. */
export function readGraft(
  tree: Tree,
  format: Format,
  at: Position,
  splices: readonly Splice[],
): Graft | undefined {
  const changed = spanAround(splices);
  // Its pairs or elements are in one block, and its sections at the top level.
  const blocks = [homeOf(tree, at.node, at.path)?.block, tree.blocks[0]];
  const regions = [...new Set(blocks)].flatMap(
    (block) => (block && regionAround(block, changed)) ?? [],
  );
  if (regions.length === 0) return undefined;
  const text = applySplices(tree.text, splices);
  if (text.length > format.context.limits.bytes) return undefined;

  for (const region of regions) {
    const excerpt = readExcerpt(tree, region, text, format);
    const children = excerpt && childrenAfter(at, region, excerpt);
    if (!excerpt || !children) continue;
    const { before, inside, after } = children;
    for (const [index, [name, node]] of inside.entries()) {
      const segment = at.node.kind === 'array' ? before.length + index : name;
      applyDefaultTypes(excerpt.tree, format, node, [...at.path, segment]);
    }
    return { at, text, region, excerpt, children: before.concat(inside, after) };
  }
  return undefined;
}

/** The tree of the edited text. It takes over the nodes of `tree`, which only an undo makes usable again. */
export function applyGraft(tree: Tree, graft: Graft, journal: Journal): Tree {
  const { text, region, excerpt } = graft;
  const { block, from, to, left } = region;
  const [growth, distance] = [text.length - tree.text.length, region.start - excerpt.start];
  const assign = <T extends object>(target: T, key: keyof T, value: T[keyof T]): void => {
    const previous = target[key];
    target[key] = value;
    journal.record(() => (target[key] = previous));
  };

  shiftRest(block, to, growth);
  journal.record(() => {
    shiftRest(block, to, -growth);
  });
  for (const entry of excerpt.entries) {
    shiftEntry(entry, distance);
    (entry as Writable<Entry>).block = block;
  }
  const { entries } = block;
  if ([...entries.slice(from, to), ...excerpt.entries].some(({ form }) => form === 'header')) {
    forgetHeaders(graft.at);
    journal.record(() => {
      forgetHeaders(graft.at);
    });
  }
  assign(block, 'entries', entries.slice(0, from).concat(excerpt.entries, entries.slice(to)));
  if (left?.form === 'header') {
    assign(left.body as Block, 'end', block.entries[from]?.start ?? text.length);
  } else if (left && excerpt.left) {
    const { separator } = excerpt.left;
    assign(left, 'separator', separator < 0 ? separator : separator + distance);
  }

  const { node } = graft.at;
  if (node.kind === 'array')
    assign(
      node,
      'items',
      graft.children.map(([, item]) => item),
    );
  else if (node.kind === 'table')
    assign(
      node,
      'members',
      new Map(graft.children.map(([name, member]) => [String(name), member])),
    );

  const { comments } = tree;
  return tree.continuedAs(text, [
    ...comments.slice(0, firstFrom(comments, region.start)),
    ...spansWithin(excerpt.tree.comments, excerpt).map((span) => shifted(span, distance)),
    ...comments.slice(firstFrom(comments, region.end)).map((span) => shifted(span, growth)),
  ]);
}

function forgetHeaders({ node, parent }: Position): void {
  forgetLastHeader(node);
  if (parent) forgetHeaders(parent);
}

function spanAround(splices: readonly Splice[]): Span {
  return {
    start: splices.reduce((least, { start }) => Math.min(least, start), Infinity),
    end: splices.reduce((most, { end }) => Math.max(most, end), 0),
  };
}
