// What becomes of values that stand for others when those are edited.
import { overlaps, type Path } from '../../model/path.js';
import type { Draft } from '../draft.js';
import { nodeAt } from '../tree/nodes.js';
import type { Tree } from '../tree/tree.js';

export interface References {
  /** Those whose target goes away or is renamed. They become literals. */
  readonly pinned: ReadonlySet<Draft>;
  /** Where the others stand. They follow their targets. */
  readonly following: readonly Path[];
}

/** Whether an edit at `path` may change what some reference reads as. */
export function isReferredTo(tree: Tree, path: Path): boolean {
  for (const targets of tree.references.values()) {
    if (targets.some((target) => overlaps(target, path))) return true;
  }
  return false;
}

export function referencesIn(tree: Tree, root: Draft): References {
  const [pinned, following] = [new Set<Draft>(), [] as Path[]];
  const isLost = (target: Path): boolean => {
    const node = nodeAt(tree.root, target);
    return node !== undefined && root.find(target)?.origin !== node;
  };
  const visit = (draft: Draft, path: Path): void => {
    const targets = draft.origin && tree.references.get(draft.origin);
    if (!targets) for (const [key, child] of draft.children()) visit(child, [...path, key]);
    else if (targets.some(isLost)) pinned.add(draft);
    else if (!draft.changed) following.push(path);
  };
  if (tree.references.size > 0) visit(root, []);
  return { pinned, following };
}
