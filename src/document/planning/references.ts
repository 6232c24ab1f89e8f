// What becomes of values that stand for others when those are edited.
import { overlaps, valueAt, type Path, type Segment } from '../../model/path.js';
import { kindOf } from '../../model/value.js';
import type { Draft } from '../draft.js';
import { childNode, nodeAt } from '../tree/nodes.js';
import type { Inheritance } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';

export interface References {
  /** Those whose target goes away, is renamed, or would hold them. They become literals. */
  readonly pinned: ReadonlySet<Draft>;
  /** Where the others stand. They follow their targets. */
  readonly following: readonly Path[];
  /** Tables that are to lack a member which they inherit, or whose source goes away. */
  readonly disinherited: ReadonlySet<Draft>;
  /** Where the other tables with an inheritance stand. */
  readonly inheriting: readonly Path[];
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
  const [pinned, disinherited] = [new Set<Draft>(), new Set<Draft>()];
  const [following, inheriting] = [[] as Path[], [] as Path[]];
  const isBroken = (target: Path, path: Path): boolean => {
    const now = pathAfter(tree, root, target);
    return !now || overlaps(now, path);
  };
  const canInherit = (table: Draft, { node, names }: Inheritance): boolean =>
    names.every((name) => table.child(name)) &&
    (tree.references.get(node) ?? []).every((target) => {
      const now = pathAfter(tree, root, target);
      return now && kindOf(root.get(now) ?? null) === kindOf(valueAt(root.initial, target) ?? null);
    });
  const visit = (draft: Draft, path: Path, parent?: Draft): void => {
    const { origin } = draft;
    const targets = origin && tree.references.get(origin);
    if (origin?.kind === 'table' && origin.inheritance && draft.isTable) {
      if (canInherit(draft, origin.inheritance)) inheriting.push(path);
      else disinherited.add(draft);
    }
    if (!targets) for (const [key, child] of draft.children()) visit(child, [...path, key], draft);
    else if (!origin.entry && parent && disinherited.has(parent)) pinned.add(draft);
    else if (targets.some((target) => isBroken(target, path))) pinned.add(draft);
    else if (!draft.changed) following.push(path);
  };
  if (tree.references.size > 0) visit(root, []);
  return { pinned, disinherited, following, inheriting };
}

/** Where a target is after the edits, unless it is gone or has another name. */
function pathAfter(tree: Tree, root: Draft, target: Path): Path | undefined {
  // A target inside the value of another reference has no node, so its value tells.
  if (valueAt(root.initial, target) === undefined) return target;
  const path = tree.hasAnchors ? withNewIndexes(root, target) : target;
  const draft = path && root.find(path);
  return draft && draft.origin === nodeAt(tree.root, target) ? path : undefined;
}

/** An element that is still out of its place will be written anew, without its anchors. */
function withNewIndexes(draft: Draft | undefined, [segment, ...rest]: Path): Path | undefined {
  if (segment === undefined) return [];
  let now: Segment | undefined = segment;
  if (draft?.origin?.kind === 'array') {
    const node = childNode(draft.origin, segment);
    const isIt = (item: Draft | undefined): boolean => item?.origin === node && !item?.moved;
    if (!isIt(draft.child(segment))) now = draft.children().find(([, item]) => isIt(item))?.[0];
  }
  if (now === undefined) return undefined;
  const below = withNewIndexes(draft?.child(now), rest);
  return below && [now, ...below];
}
