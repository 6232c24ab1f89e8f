// Giving a node another key by changing the keys in its entries, and nothing else.
import type { Path } from '../../model/path.js';
import type { Printer } from '../codec.js';
import type { Draft } from '../draft.js';
import type { Replacement } from '../layout/splice.js';
import { slotOf } from '../layout/surroundings.js';
import { eachEntry, outerEntries, ownEntries } from '../tree/nodes.js';
import type { Entry } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';

/** Spells anew each key that holds the last segment of `path`, which is the draft's new one. */
export function respellKeys(tree: Tree, printer: Printer, draft: Draft, path: Path): Replacement[] {
  const splices: Replacement[] = [];
  const respell = (entry: Entry, at: Path): void => {
    const isHeader = entry.form === 'header';
    if (entry.form === 'element' || (!isHeader && at.length - entry.depth >= path.length)) return;
    const text = printer.key(isHeader ? at : at.slice(-entry.depth), slotOf(tree, entry, at));
    splices.push({ start: entry.keyStart, end: entry.keyEnd, text });
  };
  const visit = (part: Draft, at: Path): void => {
    const { origin } = part;
    if (!origin) return;
    for (const entry of ownEntries(origin)) respell(entry, at);
    for (const loser of origin.shadowed ?? []) eachEntry(loser, at, respell);
    if (origin.kind === 'leaf' || (origin.entry?.body && origin.entry.form !== 'header')) return;
    for (const [segment, child] of part.children())
      if (!child.moved) visit(child, [...at, segment]);
  };
  visit(draft, path);
  return splices;
}

/**
 * The moved table at or below a new draft, if that is all that the draft holds and the table is
 * written as sections. Headers spell whole paths, so they can take it anywhere.
 */
export function movedSections(draft: Draft, path: Path): [Draft, Path] | undefined {
  const { origin } = draft;
  if (origin) {
    const outer = outerEntries(origin);
    return outer.length > 0 && outer.every(({ form }) => form === 'header')
      ? [draft, path]
      : undefined;
  }
  const [only, second] = draft.isOpen && draft.isTable ? draft.children() : [];
  return only && !second ? movedSections(only[1], [...path, only[0]]) : undefined;
}
