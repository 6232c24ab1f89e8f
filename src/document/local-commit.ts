// The fast path beside `commit`, for edits that stay within one table or array.
import { equal, share } from '../model/equal.js';
import type { Path, Segment } from '../model/path.js';
import { tableOf, type Value } from '../model/value.js';
import type { Printer } from './codec.js';
import { changesStockKeys } from './comments/stock.js';
import { survey } from './commit.js';
import type { Draft } from './draft.js';
import { isUnsupported, type Format } from './format.js';
import { applyGraft, readGraft, takesGrafts, type Graft } from './grafting/graft.js';
import type { Journal } from './journal.js';
import type { Splice } from './layout/splice.js';
import { carry } from './planning/carrying.js';
import { planMoves } from './planning/moves.js';
import { planAt } from './planning/planner.js';
import { splicesFor } from './planning/steps.js';
import { childNode, valueOf, type Position } from './tree/nodes.js';
import type { Tree } from './tree/tree.js';

/** Edits that wait in the drafts below `root`, all at or below the path `scope`. */
export interface Pending {
  readonly root: Draft;
  readonly scope: Path;
  readonly keptHeaders: Set<string>;
}

/**
 * Writes the same text as `commit`, and grafts it into the tree and the drafts. If the edits need
 * more than one pass over the text, or do not read back, it changes nothing and returns nothing.
 */
export function commitLocally(
  tree: Tree,
  format: Format,
  pending: Pending,
  journal: Journal,
): Tree | undefined {
  const { root, scope } = pending;
  const { printer } = format.codec;
  if ('file' in printer || printer.check || printer.suits) return undefined;
  if (!takesGrafts(tree, format) || changesStockKeys(tree, format, root)) return undefined;
  const innermost = containerOf(tree, root, scope);
  const splices = splicesAt(innermost, tree, format, printer, pending);
  if (!splices || splices.length === 0) return undefined;

  // A container that is written anew, or gets a header, is a change to its parent.
  for (const at of [innermost, innermost.parent ?? []].flat()) {
    const graft = readGraft(tree, format, at, splices);
    const value = graft && valueIfIntended(graft, root.find(at.path) as Draft);
    if (!graft || value === undefined) continue;
    const grafted = applyGraft(tree, graft, journal);
    root.settle(at.path, at.node, value);
    return grafted;
  }
  return undefined;
}

/** The deepest table or array on the path that is still where the text has it. */
function containerOf(tree: Tree, root: Draft, scope: Path): Position {
  let at: Position = { node: tree.root, path: [], parent: undefined };
  let draft = root;
  for (const name of scope) {
    const segment: Segment = draft.isArray ? Number(name) : String(name);
    const [child, node] = [draft.child(segment), childNode(at.node, segment)];
    if (!node || child?.origin !== node || !child.linked || child.moved) break;
    at = { node, path: [...at.path, segment], parent: at };
    draft = child;
  }
  return at;
}

function splicesAt(
  at: Position,
  tree: Tree,
  format: Format,
  printer: Printer,
  pending: Pending,
): readonly Splice[] | undefined {
  const inParent = (): readonly Splice[] | undefined =>
    at.parent && splicesAt(at.parent, tree, format, printer, pending);
  // Without an entry of its own, it is written in its parent's section, whose header may have to go.
  if (at.parent && !at.node.entry) return inParent();
  const draft = pending.root.find(at.path) as Draft;
  const { rewordings, retyped } = survey(tree, format, draft, at.path);
  if (rewordings.length + retyped.length > 0) return undefined;
  const moves = planMoves(tree, printer, draft, at.path);
  if (moves.length > 0) return moves.map(({ splice }) => splice);

  const [{ keptHeaders }, none] = [pending, new Set<Draft>()];
  const input = { tree, format, printer, retyped, keptHeaders, keepsLayout: true };
  try {
    const planned = planAt({ ...input, pinned: none, disinherited: none }, draft, at);
    if (!planned) return inParent();
    const { steps, ...followUps } = carry(tree, planned);
    if (Object.values(followUps).some(({ length }) => length > 0)) return undefined;
    return splicesFor(tree, printer, [...planned.steps, ...steps]);
  } catch (error) {
    // `commit` may find another layout.
    if (isUnsupported(error)) return undefined;
    throw error;
  }
}

/** The node's value after the graft, if that is the value that its draft wants. */
function valueIfIntended({ at, children }: Graft, draft: Draft): Value | undefined {
  const drafts = new Map(draft.children().map(([, child]) => [child.origin, child]));
  const members = children.map(
    ([name, node]) => [String(name), drafts.get(node)?.initial ?? valueOf(node)] as const,
  );
  const read =
    at.node.kind === 'array' ? Object.freeze(members.map(([, item]) => item)) : tableOf(members);
  const value = share(read, draft.value);
  return equal(value, draft.value) ? value : undefined;
}
