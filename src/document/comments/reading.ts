// The text of the comment at a key, or at an end of the file.
import type { Draft } from '../draft.js';
import type { Format } from '../format.js';
import type { Tree } from '../tree/tree.js';
import type { CommentPosition } from './arguments.js';
import { commentsAt } from './ends.js';
import { commentsBefore, inlineComment } from './ownership.js';
import { commentedEntry } from './room.js';
import { textOf } from './text.js';

export function fileComment(
  tree: Tree,
  format: Format,
  position: CommentPosition,
): string | undefined {
  return textOf(tree, format, commentsAt(tree, position === 'after' ? position : 'before'));
}

/** One that was set on the draft goes before what the text still has. */
export function keyComment(
  tree: Tree,
  format: Format,
  { comments, origin }: Draft,
  position: CommentPosition,
): string | undefined {
  const isInline = position === 'inline';
  const unwritten = isInline ? comments?.inline : comments?.before;
  if (unwritten !== undefined) return unwritten ?? undefined;
  const entry = origin && commentedEntry(origin);
  if (!entry) return undefined;
  if (!isInline) return textOf(tree, format, commentsBefore(tree, entry));
  const comment = inlineComment(tree, entry);
  return comment && textOf(tree, format, [comment]);
}
