// Giving an entry a line of its own, so that it can have comments.
import type { Path } from '../../model/path.js';
import type { Printer } from '../codec.js';
import { indentIn, isCompact } from '../layout/open-ends.js';
import { addSections } from '../layout/sections.js';
import type { Splice } from '../layout/splice.js';
import { siteOf, surroundingsOf, USUAL_STEP } from '../layout/surroundings.js';
import { endsLine, skipBlanksBack, startsLine } from '../tree/lines.js';
import { firstEntry } from '../tree/nodes.js';
import type { Block, Entry, Node } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';
import { inlineComment, inlineOffset } from './ownership.js';

/** The entry that holds a node's comments. A table that deeper headers imply has none yet. */
export function commentedEntry(node: Node): Entry | undefined {
  const entry = firstEntry(node);
  return !node.entry && node.kind === 'table' && entry?.form === 'header' ? undefined : entry;
}

export function hasRoom(tree: Tree, entry: Entry, inline: boolean): boolean {
  if (!inline) return startsLine(tree.text, entry.start);
  if (entry.takesLine) return false;
  const old = inlineComment(tree, entry);
  if (old && endsLine(tree.text, old.end)) return true;
  return endsLine(tree.text, inlineOffset(tree, entry));
}

/** A header for a table that has none, above those that imply it. */
export function ownHeader(tree: Tree, printer: Printer, node: Node, path: Path): Splice[] {
  const { sections } = printer.members([], siteOf(tree, path, {}));
  return addSections(tree, printer, sections, { relative: firstEntry(node), inFront: true });
}

/** Starts a new line for each entry of a block, and for its closer. */
export function spreadOut(tree: Tree, block: Block, usualStep = USUAL_STEP): Splice[] {
  const { text } = tree;
  const { eol, indentStep = usualStep } = surroundingsOf(tree);
  const isNested = block.owner !== undefined || block.style.closed;
  const outer = isNested ? tree.indentAt(block.owner?.start ?? block.start) : '';
  const leader = block.entries.find(({ start }) => startsLine(text, start));
  const step = isNested && !isCompact(text, block) ? indentStep : '';
  const inner = leader ? tree.indentAt(leader.start) : indentIn(block, outer + step);
  const breakAt = (offset: number, indent: string): Splice[] =>
    startsLine(text, offset)
      ? []
      : [{ start: skipBlanksBack(text, offset), end: offset, text: eol + indent }];
  return [
    ...block.entries.flatMap(({ start }) => breakAt(start, inner)),
    ...(block.style.closed ? breakAt(block.end, indentIn(block, outer)) : []),
  ];
}
