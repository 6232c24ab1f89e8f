// Once a text is read: which setting each piece of skipped text costs.
import { valueAt, type Path, type Segment } from '../../model/path.js';
import { isArray } from '../../model/value.js';
import { childNode, eachEntry, firstEntry, indexIn, nodeAt } from '../tree/nodes.js';
import type { Entry, Node, Skipped } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';

/** Gives the skipped text its paths and its problems, and takes out the values that it puts in doubt. */
export function placeSkipped(tree: Tree): void {
  const owners = new Map<Entry, Path>();
  eachEntry(tree.root, [], (entry, path) => entry.body && owners.set(entry, path));
  const hides = tree.context.onCorrupt === 'skip';
  tree.skipped.sort((a, b) => a.start - b.start);
  tree.skipped = tree.skipped.map((skipped) => {
    const owner = skipped.entry?.block.owner;
    const table = owner ? owners.get(owner) : [];
    const found = table && skipped.key && pathOf(tree, table, skipped);
    const path = found && hides ? withoutIndex(tree, found) : found;
    tree.problems.push(Object.freeze(path ? { ...skipped.problem, path } : skipped.problem));
    return { ...skipped, table, path };
  });
  if (hides) tree.skipped = tree.skipped.map((skipped) => hide(tree, skipped));
  prune(tree.root);
  tree.problems.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
}

/** A header that leads through an array of sections means the last of them above it. */
function pathOf(tree: Tree, table: Path, { key = [], header, start }: Skipped): Path {
  const path: Segment[] = [...table];
  for (const name of key) {
    const node = header === undefined ? undefined : nodeAt(tree.root, path);
    const items = node?.kind === 'array' && !node.numbered ? node.items : [];
    const index = items.findLastIndex(({ entry }) => (entry?.start ?? Infinity) < start);
    path.push(...(index >= 0 ? [index, name] : [name]));
  }
  return path;
}

/** Without one of its elements an array would be another value, so such an entry costs the array. */
function withoutIndex({ root, context }: Tree, path: Path): Path {
  const isList = (at: Path): boolean =>
    nodeAt(root, at)?.kind === 'array' || isArray(valueAt(context.defaults, at));
  const depth = path.findIndex((_, index) => {
    const isLost = index === path.length - 1 || !nodeAt(root, path.slice(0, index + 1));
    return index > 0 && isLost && isList(path.slice(0, index));
  });
  return depth < 0 ? path : path.slice(0, depth);
}

/** Takes out an array that lacks an element, and a value that the broken entry was to replace. */
function hide({ root, context }: Tree, skipped: Skipped): Skipped {
  const { path, start, end, header } = skipped;
  const [parent, name] = [path && nodeAt(root, path.slice(0, -1)), String(path?.at(-1))];
  const node = childNode(parent, name);
  if (!path || !node || parent?.kind !== 'table') return skipped;
  const isList = node.kind === 'array' || isArray(valueAt(context.defaults, path));
  const isSpread = isList && (node.entry?.form ?? 'header') === 'header';
  const at = (node.kind === 'table' ? node.entry : firstEntry(node))?.start ?? Infinity;
  // A table above may be a section that the skipped text only adds to.
  if (isSpread || (at < end && (node.kind !== 'table' || at >= start))) parent.members.delete(name);
  // The other elements are hidden too, and setting the array must not replace them unseen.
  return isSpread && header === undefined ? { ...skipped, isOpen: true } : skipped;
}

/** Takes out what a failed attempt has left: its value, and tables that only its key implied. */
function prune(node: Node): void {
  if (node.kind === 'array') node.items.forEach(prune);
  if (node.kind !== 'table') return;
  for (const [name, member] of node.members) {
    prune(member);
    const { entry } = member;
    const isEmpty = member.kind === 'table' && member.members.size === 0;
    const isLeft = entry
      ? entry.isSkipped === true || entry.block.entries[indexIn(entry)] !== entry
      : isEmpty;
    if (isLeft && !member.imported) node.members.delete(name);
  }
}
