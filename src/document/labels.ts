// What an entry says besides its key and its data, on its way to a value written anew.
import type { Path } from '../model/path.js';
import type { Format } from './format.js';
import { respliced } from './read-back.js';
import type { Revision } from './revision.js';
import { nodeAt } from './tree/nodes.js';
import type { Node } from './tree/syntax.js';

/** The text of a label, for the value at a path. */
export type Labelling = readonly [Path, string];

/** The labels of a table and of those below it. */
export function* labelsIn(node: Node, path: Path): Generator<Labelling> {
  if (node.kind !== 'table') return;
  if (node.label?.text) yield [path, node.label.text];
  for (const [key, member] of node.members) yield* labelsIn(member, [...path, key]);
}

export function withLabels(
  revision: Revision,
  format: Format,
  labels: readonly Labelling[],
): Revision {
  const splices = labels.flatMap(([path, text]) => {
    const node = nodeAt(revision.tree.root, path);
    return node?.label && node.label.text !== text ? { ...node.label, text } : [];
  });
  return respliced(revision, format, splices);
}
