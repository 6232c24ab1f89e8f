// What becomes of values that stand for others when those are edited.
import { overlaps, valueAt, type Path } from '../../model/path.js';
import type { Draft } from '../draft.js';
import { nodeAt } from '../tree/nodes.js';
import type { Tree } from '../tree/tree.js';

export interface References {
  /** Those whose target goes away, is renamed, or would hold them. They become literals. */
  readonly pinned: ReadonlySet<Draft>;
  /** Where the others stand. They follow their targets. */
  readonly following: readonly Path[];
}

/** The targets of a tree's references, segment by segment. */
interface Branch {
  isTarget: boolean;
  readonly below: Map<string, Branch>;
}

const indexes = new WeakMap<Tree, Branch>();

/** Whether an edit at `path` may change what some reference reads as. */
export function isReferredTo(tree: Tree, path: Path): boolean {
  if (tree.references.size === 0) return false;
  let branch: Branch | undefined = indexes.get(tree) ?? indexTargets(tree);
  for (const segment of path) {
    if (branch.isTarget) return true;
    branch = branch.below.get(String(segment));
    if (!branch) return false;
  }
  return branch.isTarget || branch.below.size > 0;
}

function indexTargets(tree: Tree): Branch {
  const root: Branch = { isTarget: false, below: new Map() };
  for (const target of [...tree.references.values()].flat()) {
    let branch = root;
    for (const name of target.map(String)) {
      const next = branch.below.get(name) ?? { isTarget: false, below: new Map<string, Branch>() };
      branch.below.set(name, next);
      branch = next;
    }
    branch.isTarget = true;
  }
  indexes.set(tree, root);
  return root;
}

export function referencesIn(tree: Tree, root: Draft): References {
  const [pinned, following] = [new Set<Draft>(), [] as Path[]];
  // A target inside the value of another reference has no node, so its value tells.
  const isLost = (target: Path): boolean => {
    if (valueAt(root.initial, target) === undefined) return false;
    const draft = root.find(target);
    return !draft || draft.origin !== nodeAt(tree.root, target);
  };
  const visit = (draft: Draft, path: Path): void => {
    const targets = draft.origin && tree.references.get(draft.origin);
    if (!targets) for (const [key, child] of draft.children()) visit(child, [...path, key]);
    else if (targets.some((target) => isLost(target) || overlaps(target, path))) pinned.add(draft);
    else if (!draft.changed) following.push(path);
  };
  if (tree.references.size > 0) visit(root, []);
  return { pinned, following };
}
