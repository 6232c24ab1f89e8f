// Splices that add sections.
import type { Printer, Section } from '../codec.js';
import { followsComment, topOf } from '../comments/ownership.js';
import { indentAt } from '../tree/lines.js';
import type { Block, Entry } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';
import { gapBeforeHeaders, placeAfter, vacancyIn } from './placement.js';
import { indented, putLines, type Splice } from './splice.js';

/** Behind a header's section, or in front of it. Without a header, behind the top level's pairs. */
export interface SectionPlace {
  readonly relative: Entry | undefined;
  readonly inFront?: boolean;
}

export function addSections(
  tree: Tree,
  { layout }: Printer,
  sections: readonly Section[],
  { relative, inFront }: SectionPlace,
): Splice[] {
  if (sections.length === 0) return [];
  const { text } = tree;
  const gap = layout?.blankLines ?? gapBeforeHeaders(tree, relative);
  const headerIndent = relative ? indentAt(text, relative.start) : '';
  const pairIndent = pairIndentOf(text, relative, layout);
  const lines = sections.flatMap(({ header, pairs }, index) => [
    ...Array<string>(index > 0 ? gap : 0).fill(''),
    headerIndent + header,
    ...pairs.flatMap((pair) => indented(pair.lines, pairIndent)),
  ]);
  if (relative && inFront) {
    return [putLines(topOf(tree, relative.start), lines, { gapBefore: gap, gapAfter: gap })];
  }
  const top = tree.blocks.at(-1) as Block;
  const last = relative ?? top.entries.at(-1);
  const at = last ? placeAfter(tree, last) : vacancyIn(tree, top).at;
  return [putLines(at, lines, { gapBefore: Math.max(gap, followsComment(tree, at) ? 1 : 0) })];
}

/** The indentation of the pairs in a header's section, or else in the file's first that has any. */
export function pairIndentOf(
  text: string,
  header: Entry | undefined,
  layout: Printer['layout'],
): string {
  const pair = header && samplePair(header);
  if (layout?.indent !== undefined || pair)
    return layout?.indent ?? indentAt(text, pair?.start ?? 0);
  return (header ? indentAt(text, header.start) : '') + (layout?.usualIndent ?? '');
}

/** A pair that shows how those near a header are written. */
export function samplePair(header: Entry): Entry | undefined {
  const own = header.body?.entries.at(-1);
  if (own) return own;
  const { entries } = header.block;
  return entries.find(({ form, body }) => form === 'header' && body?.entries[0])?.body?.entries[0];
}
