// The comments at the two ends of a file.
import type { Format } from '../format.js';
import { cut, putLines, type Splice } from '../layout/splice.js';
import { respliced } from '../read-back.js';
import type { Revision } from '../revision.js';
import { withTopLevel } from '../top-level.js';
import { gapEnd, gapStart } from '../tree/lines.js';
import type { Span } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';
import { footerComments, headerComments, linesOf } from './ownership.js';

export type End = 'before' | 'after';

export function commentsAt(tree: Tree, end: End): Span[] {
  return end === 'before' ? headerComments(tree) : footerComments(tree);
}

/** The revision with these spelt comments at one end, in the place of those that are there. */
export function withCommentsAt(
  revision: Revision,
  format: Format,
  end: End,
  comments: readonly string[],
): Revision {
  const roomy = comments.length > 0 ? withTopLevel(revision, format) : revision;
  return respliced(roomy, format, splicesFor(roomy.tree, end, comments));
}

function splicesFor(tree: Tree, end: End, comments: readonly string[]): Splice[] {
  const { text, top, bottom } = tree;
  const old = linesOf(tree, commentsAt(tree, end));
  if (old && comments.length > 0) return [putLines(old.start, comments), cut(old.start, old.end)];
  if (old && end === 'after') return [cut(gapStart(text, old.start), old.end)];
  if (old) {
    // The comment at the end keeps its gap, or it would be the header now.
    const below = gapEnd(text, old.end);
    return [cut(old.start, below === footerComments(tree)[0]?.start ? old.end : below)];
  }
  if (comments.length === 0) return [];
  if (end === 'before') return [putLines(top, comments, { gapAfter: top < bottom ? 1 : 0 })];
  return [
    putLines(bottom, top < bottom ? comments : ['', ...comments], {
      gapBefore: top < bottom ? 1 : 0,
    }),
  ];
}
