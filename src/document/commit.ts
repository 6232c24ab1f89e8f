// From a draft to the next revision: moves first, then values, then spellings, then comments.
import { ParseError } from '../model/parse-error.js';
import type { Path } from '../model/path.js';
import type { Table } from '../model/value.js';
import type { Printer } from './codec.js';
import { stockCuts, stockNotes } from './comments/stock.js';
import { spellComment } from './comments/text.js';
import { writeComments, type Rewording } from './comments/writing.js';
import { Draft } from './draft.js';
import { isUnsupported, type Format } from './format.js';
import { Journal } from './journal.js';
import { withLabels } from './labels.js';
import { applySplices } from './layout/splice.js';
import { carry, type Carried } from './planning/carrying.js';
import { planMoves } from './planning/moves.js';
import { plan } from './planning/planner.js';
import { referencesIn } from './planning/references.js';
import { splicesFor } from './planning/steps.js';
import { readBack, respliced } from './read-back.js';
import { reordered } from './reordering.js';
import type { Revision } from './revision.js';
import { withTopLevel } from './top-level.js';
import { withTransplants } from './transplants.js';
import { childNode, nodeAt } from './tree/nodes.js';
import type { Tree } from './tree/tree.js';
import { storable } from './types/writing.js';

/** The revision that holds what `root` does. Throws `UNSUPPORTED` if there is none. */
export function commit(
  original: Tree,
  root: Draft,
  format: Format,
  keptHeaders: Set<string>,
  shrunk: readonly Path[] = [],
): Revision {
  const { printer } = format.codec;
  const intended = root.value as Table;
  if ('file' in printer) {
    const text = printer.file(storable(format, [], intended) as Table, format.context);
    return readBack(text, format, intended);
  }
  const wanted = { intended, keptHeaders, shrunk, ...survey(original, format, root) };
  const [tree, draft] = opened(original, root, format);
  const moves = planMoves(tree, printer, draft);
  const rewriting = (): Revision => write(tree, draft, format, printer, wanted);
  if (moves.length === 0) return rewriting();
  return orElse(
    () => write(...reordered(tree, draft, format, printer, moves), format, printer, wanted),
    rewriting,
  );
}

interface Wanted extends ReturnType<typeof survey> {
  readonly intended: Table;
  readonly keptHeaders: Set<string>;
  /** Arrays that are left with one element, and may read as that. */
  readonly shrunk: readonly Path[];
}

/** Edits the text entry by entry. An element that is still out of its place is written anew. */
function write(
  tree: Tree,
  draft: Draft,
  format: Format,
  printer: Printer,
  { intended, keptHeaders, shrunk, rewordings, retyped }: Wanted,
): Revision {
  const { pinned, disinherited, following, inheriting } = referencesIn(tree, draft);

  const attempt = (keepsLayout: boolean): [Revision, Carried] => {
    const input = {
      tree,
      format,
      printer,
      pinned,
      disinherited,
      retyped,
      keptHeaders,
      keepsLayout,
    };
    const planned = plan(input, draft);
    const carried = carry(tree, planned);
    const all = [...planned.steps, ...carried.steps, ...stockCuts(tree, format, draft)];
    const text = applySplices(tree.text, splicesFor(tree, printer, all));
    if (text === tree.text && !draft.changed) return [{ tree, values: intended }, carried];
    return [
      readBack(text, format, intended, { following, inheriting, retyped: [...retyped, ...shrunk] }),
      carried,
    ];
  };
  const [written, { notes, spellings, labels, transplants }] = orElse(
    () => attempt(true),
    () => attempt(false),
  );
  const respelt = orElse(
    () => withSpellings(written, format, spellings),
    () => written,
  );
  const labelled = withLabels(respelt, format, labels);
  printer.check?.(labelled.tree, tree);
  const all = [...notes, ...stockNotes(tree, labelled.tree, format, draft, notes)];
  const commented = writeComments(labelled, format, printer, all, rewordings);
  return orElse(
    () => withTransplants(commented, format, tree, transplants),
    () => commented,
  );
}

/** The comments that were set on drafts, and the scalars that have another key now. */
export function survey(
  tree: Tree,
  format: Format,
  root: Draft,
  at: Path = [],
): { rewordings: Rewording[]; retyped: Path[] } {
  const [rewordings, retyped] = [[] as Rewording[], [] as Path[]];
  const visit = (draft: Draft, path: Path): void => {
    for (const position of ['before', 'inline'] as const) {
      const [text, inline] = [draft.comments?.[position], position === 'inline'];
      if (text === undefined) continue;
      const comments = text === null ? [] : spellComment(tree, format, path, text, inline);
      rewordings.push({ path, inline, comments });
    }
    for (const [key, child] of draft.isOpen ? draft.children() : []) {
      const isRenamed = !draft.isArray && child.origin !== childNode(draft.origin, key);
      if (isRenamed && child.origin && !child.changed) retyped.push([...path, key]);
      if (child.isOpen || child.comments) visit(child, [...path, key]);
    }
  };
  visit(root, at);
  return { rewordings, retyped };
}

/** The tree to plan on, which has a place for keys if there are any, and the draft for it. */
function opened(original: Tree, root: Draft, format: Format): [Tree, Draft] {
  const revision = { tree: original, values: root.initial as Table };
  const { tree, values } = root.changed ? withTopLevel(revision, format) : revision;
  if (tree === original) return [tree, root];
  const draft = new Draft(tree.root, values, new Journal());
  draft.set([], root.value);
  return [tree, draft];
}

function withSpellings(
  revision: Revision,
  format: Format,
  spellings: Carried['spellings'],
): Revision {
  const { tree } = revision;
  const splices = spellings.flatMap(([path, text]) => {
    const node = nodeAt(tree.root, path);
    const entry = (node?.kind === 'leaf' || node?.entry?.body?.style.lines === 'one') && node.entry;
    if (!entry || entry.head >= 0 || tree.text.slice(entry.valueStart, entry.end) === text)
      return [];
    return { start: entry.valueStart, end: entry.end, text };
  });
  return respliced(revision, format, splices);
}

/** What `preferred` gives, or `plain` if the format or skipped text does not allow that. */
function orElse<T>(preferred: () => T, plain: () => T): T {
  try {
    return preferred();
  } catch (error) {
    if (isUnsupported(error) || error instanceof ParseError) return plain();
    throw error;
  }
}
