// Elements that change places are moved as text first, so that all other edits find them in place.
import { childOf } from '../model/path.js';
import { tableOf, type Table, type Value } from '../model/value.js';
import type { Printer } from './codec.js';
import type { Counterpart, Draft } from './draft.js';
import { unsupported, type Format } from './format.js';
import { applySplices } from './layout/splice.js';
import { planMoves, type Move } from './planning/moves.js';
import { readBack } from './read-back.js';
import { childNode, childrenOf } from './tree/nodes.js';
import type { Node } from './tree/syntax.js';
import type { Tree } from './tree/tree.js';

type Orders = ReadonlyMap<Node, readonly number[]>;

/** The tree after `moves` and the moves inside them, and the draft for it. */
export function reordered(
  tree: Tree,
  root: Draft,
  format: Format,
  printer: Printer,
  moves: readonly Move[],
): [Tree, Draft] {
  if (moves.length === 0) return [tree, root];
  const orders: Orders = new Map(moves.map(({ array, order }) => [array, order.indexes]));
  const text = applySplices(
    tree.text,
    moves.map(({ splice }) => splice),
  );
  const next = readBack(text, format, valueAfter(tree.root, orders) as Table);

  const counterparts = new Map<Node, Counterpart>();
  const pair = (old: Node, node: Node | undefined, value: Value): void => {
    if (node?.kind !== old.kind) throw unsupported([], 'an element would change its form');
    counterparts.set(old, { node, value, isReordered: orders.has(old) });
    for (const [key, child] of childrenAfter(old, orders))
      pair(child, childNode(node, key), childOf(value, key) as Value);
  };
  pair(tree.root, next.tree.root, next.values);
  const draft = root.rebased(counterparts);
  return reordered(next.tree, draft, format, printer, planMoves(next.tree, printer, draft));
}

function childrenAfter(node: Node, orders: Orders): ReturnType<typeof childrenOf> {
  const reordered = orders.get(node)?.map((index) => childNode(node, index) as Node);
  return reordered?.entries() ?? childrenOf(node);
}

function valueAfter(node: Node, orders: Orders): Value {
  if (node.kind === 'leaf') return node.value;
  const children = [...childrenAfter(node, orders)];
  if (node.kind === 'array')
    return Object.freeze(children.map(([, item]) => valueAfter(item, orders)));
  return tableOf(children.map(([key, member]) => [String(key), valueAfter(member, orders)]));
}
