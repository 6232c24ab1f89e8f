import { childrenOf } from '../../document/tree/nodes.js';
import type { Node } from '../../document/tree/syntax.js';
import type { Tree } from '../../document/tree/tree.js';

/** Cuts a node of `source` loose from its text, so that it can join the tree of an importer. */
export function markImported(node: Node, source: Tree): Node {
  if (!node.entry) return node;
  node.imported = source.positions.locate(node.entry.start);
  node.entry = undefined;
  for (const [, child] of childrenOf(node)) markImported(child, source);
  return node;
}
