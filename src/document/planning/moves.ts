// Which arrays of a draft have elements that changed places, and the text that has them there.
import type { Path } from '../../model/path.js';
import type { Printer } from '../codec.js';
import { Draft } from '../draft.js';
import { Journal } from '../journal.js';
import { elementLines } from '../layout/element-lines.js';
import { reorderInline } from '../layout/inline-order.js';
import { reorderLines, separatorLike, type Order } from '../layout/line-order.js';
import type { Replacement } from '../layout/splice.js';
import { onOneLine } from '../tree/lines.js';
import { childrenOf } from '../tree/nodes.js';
import type { ArrayNode, Block, Entry, Node } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';
import { respellKeys } from './renaming.js';

export interface Move {
  readonly array: ArrayNode;
  readonly order: Order;
  readonly splice: Replacement;
}

/** The moves that can be made in one pass over the text: none lies inside another. */
export function planMoves(tree: Tree, printer: Printer, root: Draft, at: Path = []): Move[] {
  const orders = new Map(ordersIn(root));
  if (orders.size === 0) return [];
  const moves: Move[] = [];
  const visit = (node: Node, path: Path): void => {
    const order = orders.get(node);
    if (order && node.kind === 'array') {
      const splice = spliceFor(tree, printer, node, path, order);
      if (splice) moves.push({ array: node, order, splice });
    }
    for (const [key, child] of childrenOf(node))
      if (child.kind !== 'leaf' && !child.imported) visit(child, [...path, key]);
  };
  visit(root.origin as Node, at);

  let done = 0;
  return moves
    .sort((a, b) => a.splice.start - b.splice.start)
    .filter(({ splice }) => {
      if (splice.start < done) return false;
      done = splice.end;
      return true;
    });
}

function* ordersIn(draft: Draft): Generator<[Node, Order]> {
  if (!draft.isOpen) return;
  const children = draft.children().map(([, child]) => child);
  const { origin } = draft;
  if (origin?.kind === 'array' && draft.linked && children.some(({ moved }) => moved)) {
    const order = orderOf(origin, children);
    if (order.moved.size > 0) yield [origin, order];
  }
  for (const child of children) if (child.isOpen) yield* ordersIn(child);
}

/** Elements that are to be removed stay in front of the next one that does not move. */
function orderOf({ items }: ArrayNode, drafts: readonly Draft[]): Order {
  const oldIndexes = new Map<Node | undefined, number>(items.map((item, index) => [item, index]));
  const kept = new Set(drafts.map(({ origin }) => origin));
  const [indexes, moved] = [[] as number[], new Set<number>()];
  let next = 0;
  const passRemoved = (limit: number): void => {
    for (; next < limit; next++) if (!kept.has(items[next])) indexes.push(next);
  };
  for (const draft of drafts) {
    const index = oldIndexes.get(draft.origin);
    if (index === undefined) continue;
    if (draft.moved) moved.add(index);
    else passRemoved(index);
    indexes.push(index);
  }
  passRemoved(items.length);
  return { indexes, moved };
}

function spliceFor(
  tree: Tree,
  printer: Printer,
  { items, entry, numbered }: ArrayNode,
  path: Path,
  order: Order,
): Replacement | undefined {
  if (items.some(({ imported }) => imported)) return undefined;
  const body = entry?.body;
  const isList = !numbered && body?.entries.length === items.length;
  const list = isList && items.every((item, i) => item.entry === body.entries[i]) && body;
  const spans = elementLines(tree, items);
  if (spans) {
    return reorderLines(tree, spans, order, (index, position) => {
      if (index === position) return [];
      if (list)
        return separatorLike(tree, list.entries[index] as Entry, list.entries[position] as Entry);
      const element = new Draft(items[index], undefined, new Journal());
      return numbered ? respellKeys(tree, printer, element, [...path, position]) : [];
    });
  }
  // A scalar keeps its spelling when it is taken out and put in again, and the other rows stay as they are.
  const areScalars = [...order.moved].every((index) => items[index]?.kind === 'leaf');
  if (!list || (areScalars && hasRows(tree.text, list))) return undefined;
  return reorderInline(tree, list, order.indexes);
}

/** Whether a list has several lines, and some of them hold several elements. */
function hasRows(text: string, { entries }: Block): boolean {
  const shares = entries
    .slice(1)
    .map(({ start }, i) => onOneLine(text, entries[i]?.end ?? 0, start));
  return shares.includes(true) && shares.includes(false);
}
