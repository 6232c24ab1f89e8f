// Where the parts of a repeated value are really written.
import { childOf, type Path } from '../model/path.js';
import { equal } from '../model/equal.js';
import { entriesOf, type Value } from '../model/value.js';
import { childNode } from './tree/nodes.js';
import type { Node } from './tree/syntax.js';
import type { Tree } from './tree/tree.js';

export function originalOf(tree: Tree, node: Node | undefined): Node | undefined {
  let found = node;
  for (let next = found; next; next = tree.originals.get(next)) found = next;
  return found;
}

/** The text of a scalar that is written out, on one line. */
export function scalarText(tree: Tree, node: Node | undefined): string | undefined {
  const entry = node?.kind === 'leaf' && !tree.references.has(node) ? node.entry : undefined;
  const text = entry && tree.text.slice(entry.valueStart, entry.end);
  return text && !/[\r\n]/.test(text) ? text : undefined;
}

/** The original of each part of `value` that `reference` has too, where it read as `before`. */
export function* keptParts(
  tree: Tree,
  reference: Node | undefined,
  [before, value]: readonly [Value | undefined, Value],
  path: Path,
): Generator<[Path, Node]> {
  const node = originalOf(tree, reference);
  if (!node) return;
  if (equal(before, value)) yield [path, node];
  for (const [name, part] of entriesOf(value))
    yield* keptParts(tree, childNode(node, name), [childOf(before, name), part], [...path, name]);
}
