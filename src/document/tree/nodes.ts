// Walking the span tree.
import { indexOf, type Path, type Segment } from '../../model/path.js';
import { countBefore } from '../../model/search.js';
import { putMember, type Table, type Value } from '../../model/value.js';
import type { Block, Entry, Node, Span, TableNode } from './syntax.js';

/** A node of the text, with its path after the edits and the nodes above it. */
export interface Position {
  readonly node: Node;
  readonly path: Path;
  readonly parent: Position | undefined;
}

/** The frozen value that a node stands for. */
export function valueOf(node: TableNode): Table;
export function valueOf(node: Node): Value;
export function valueOf(node: Node): Value {
  if (node.kind === 'leaf') return node.value;
  if (node.kind === 'array') return Object.freeze(node.items.map(valueOf));
  const table: Record<string, Value> = {};
  node.members.forEach((member, key) => {
    putMember(table, key, valueOf(member));
  });
  return Object.freeze(table);
}

export function childNode(node: Node | undefined, segment: Segment): Node | undefined {
  if (node?.kind === 'table') return node.members.get(String(segment));
  return node?.kind === 'array' ? node.items[indexOf(segment) ?? node.items.length] : undefined;
}

export function nodeAt(root: Node, path: Path): Node | undefined {
  return path.reduce<Node | undefined>(childNode, root);
}

/** The position of the node at `path`, which must be there. */
export function positionOf(root: Node, path: Path): Position {
  const segment = path.at(-1);
  if (segment === undefined) return { node: root, path, parent: undefined };
  const parent = positionOf(root, path.slice(0, -1));
  return { node: childNode(parent.node, segment) as Node, path, parent };
}

export function childrenOf(node: Node): Iterable<readonly [Segment, Node]> {
  if (node.kind === 'leaf') return [];
  return node.kind === 'table' ? node.members : node.items.entries();
}

export function childCount(node: Node): number {
  if (node.kind === 'leaf') return 0;
  return node.kind === 'table' ? node.members.size : node.items.length;
}

/** The entries that spell this very node. */
export function ownEntries(node: Node): Entry[] {
  return node.entry ? [node.entry, ...(node.reopened ?? [])] : [];
}

/** Calls `visit` for each entry of a node and of all below it, shadowed ones included. */
export function eachEntry(node: Node, path: Path, visit: (entry: Entry, path: Path) => void): void {
  for (const entry of ownEntries(node)) visit(entry, path);
  for (const [segment, child] of childrenOf(node)) eachEntry(child, [...path, segment], visit);
  for (const loser of node.shadowed ?? []) eachEntry(loser, path, visit);
}

/** The entries that spell a node and do not lie inside one another, in the order of the text. */
export function outerEntries(node: Node): Entry[] {
  const all = new Set<Entry>();
  eachEntry(node, [], (entry) => all.add(entry));
  const outer = [...all].filter(({ block }) => !block.owner || !all.has(block.owner));
  return outer.sort((a, b) => a.start - b.start);
}

/** The node's own entry, or else the first that implies it. */
export function firstEntry(node: Node): Entry | undefined {
  if (node.entry) return node.entry;
  for (const [, child] of childrenOf(node)) {
    const entry = firstEntry(child);
    if (entry) return entry;
  }
  return undefined;
}

/** The entry through which the last table on `path` inherits members, if it does. */
export function inheritingEntry(node: Node, [segment, ...rest]: Path): Entry | undefined {
  const child = segment === undefined ? undefined : childNode(node, segment);
  if (child && child.kind !== 'leaf') return inheritingEntry(child, rest);
  return node.kind === 'table' ? node.inheritance?.node.entry : undefined;
}

/** Where an entry ends; for a header, where the last entry of its section does. */
export function extentEnd(entry: Entry): number {
  return entry.form === 'header' ? (entry.body?.entries.at(-1) ?? entry).end : entry.end;
}

/** How many blocks lie around an entry's block. */
export function nestingOf(block: Block): number {
  return block.owner ? 1 + nestingOf(block.owner.block) : 0;
}

/** An entry's position in its block. */
export function indexIn({ block: { entries }, start }: Entry): number {
  return firstFrom(entries, start);
}

/** Those of some ordered spans that start within `span`. */
export function spansWithin(spans: readonly Span[], { start, end }: Span): Span[] {
  return spans.slice(firstFrom(spans, start), firstFrom(spans, end));
}

/** The index of the first of some ordered spans that starts at `offset` or later. */
export function firstFrom(spans: readonly Span[], offset: number): number {
  return countBefore(spans, ({ start }) => start < offset);
}
