// Which children of a table or array a region spells, before and after an edit.
import type { Path, Segment } from '../../model/path.js';
import { countBefore } from '../../model/search.js';
import { lastHeaderOf } from '../layout/placement.js';
import { childNode, childrenOf, outerEntries, type Position } from '../tree/nodes.js';
import type { Entry, Node, Span } from '../tree/syntax.js';
import type { Excerpt } from './excerpt.js';
import type { Region } from './region.js';

export type Child = readonly [Segment, Node];

/** The children of a node, divided by a span of the text. */
interface Division {
  readonly before: readonly Child[];
  readonly inside: readonly Child[];
  readonly after: readonly Child[];
}

/**
 * The children of `at`, with those of the excerpt `inside` in place of those of the region. Nothing
 * if either spells anything but whole children, or if the change has an effect outside the region.
 */
export function childrenAfter(
  at: Position,
  region: Region,
  excerpt: Excerpt,
): Division | undefined {
  const { node } = at;
  const old = divided(node, region, region.block.entries.slice(region.from, region.to));
  const added = childrenIn(excerpt, at);
  if (!old || !added) return undefined;

  const names = new Set(old.inside.map(([name]) => name));
  const repeatsName =
    node.kind === 'table' && added.some(([name]) => childNode(node, name) && !names.has(name));
  // Members are in the order of their first mention, which must not pass that of a sibling.
  const next = old.after[0];
  const keepsOrder =
    !at.parent ||
    firstMention(node) < region.start ||
    (next && firstMention(next[1]) === region.end) ||
    (old.inside.length > 0 && added.length > 0);
  const hasHeaders = excerpt.entries.some(({ form }) => form === 'header');
  const misleads = hasHeaders && !(takesHeaders(at, region) && endsBefore(at, old, region));
  return keepsOrder && !repeatsName && !misleads ? { ...old, inside: added } : undefined;
}

function childrenIn(excerpt: Excerpt, { node, path }: Position): readonly Child[] | undefined {
  if (excerpt.entries.length === 0) return [];
  const copy = counterpartAt(excerpt.tree.root, path);
  return copy?.kind === node.kind ? divided(copy, excerpt, excerpt.entries)?.inside : undefined;
}

/** An excerpt has one element of each array on the path, or a table if it lacks that one's header. */
function counterpartAt(root: Node, path: Path): Node | undefined {
  return path.reduce<Node | undefined>((node, segment) => {
    if (typeof segment === 'string')
      return node?.kind === 'table' ? childNode(node, segment) : undefined;
    return node?.kind === 'array' ? node.items[0] : node;
  }, root);
}

/** Nothing unless the `entries` of the span are exactly those of the children inside it. */
function divided(node: Node, span: Span, entries: readonly Entry[]): Division | undefined {
  const children = [...childrenOf(node)];
  const from = countBefore(children, ([, child]) => firstMention(child) < span.start);
  const to = countBefore(children, ([, child]) => firstMention(child) < span.end);
  const inside = children.slice(from, to);
  const spelling = new Set(inside.flatMap(([, child]) => outerEntries(child)));
  if (spelling.size !== entries.length || !entries.every((entry) => spelling.has(entry)))
    return undefined;
  return { before: children.slice(0, from), inside, after: children.slice(to) };
}

function firstMention(node: Node): number {
  const [first] = childrenOf(node);
  return Math.min(node.entry?.start ?? Infinity, first ? firstMention(first[1]) : Infinity);
}

/** Whether a header in the region can name `at`: no brackets close it, and no other element is meant. */
function takesHeaders({ node, path, parent }: Position, region: Region): boolean {
  if (!parent) return true;
  if (node.entry && node.entry.form !== 'header') return false;
  const next = parent.node.kind === 'array' && parent.node.items[Number(path.at(-1)) + 1];
  const isInElement =
    parent.node.kind !== 'array' ||
    (firstMention(node) < region.start && (!next || firstMention(next) >= region.end));
  return isInElement && takesHeaders(parent, region);
}

/** A new element would take over the later sections of the one before it. */
function endsBefore({ node }: Position, { before }: Division, region: Region): boolean {
  const previous = node.kind === 'array' ? before.at(-1) : undefined;
  return !previous || (lastHeaderOf(previous[1])?.start ?? 0) < region.start;
}
