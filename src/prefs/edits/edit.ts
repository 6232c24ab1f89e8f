import type { CommentPosition } from '../../document/comments/arguments.js';
import { equal } from '../../model/equal.js';
import { overlaps, valueAt, type Path } from '../../model/path.js';
import type { Value } from '../../model/value.js';

/** A new value for a key, or with `undefined` its removal. */
export interface Assignment {
  /** A `set` is only the parts that differ from `before`. A `reset` is all its scalars. */
  readonly kind: 'set' | 'reset';
  readonly path: Path;
  readonly before: Value | undefined;
  readonly value: Value | undefined;
}

export interface Rename {
  readonly kind: 'rename';
  readonly path: Path;
  readonly to: Path;
  /** What was at `to`. */
  readonly before: Value | undefined;
  /** Whether the new key's default gives the value's text another type. */
  readonly retypes: boolean;
}

export interface CommentEdit {
  readonly kind: 'comment';
  readonly path: Path;
  readonly text: string | null;
  /** The comment that the caller saw. */
  readonly before: string | undefined;
  readonly position: CommentPosition;
  /** The array that `path` leads into, which tells what its index meant. */
  readonly array: { readonly path: Path; readonly before: Value | undefined } | undefined;
}

/**
 * An unsaved change, with what the caller saw, so that it can be made again on a file that has
 * changed since. `backup` notes that hidden text was removed, so that its save keeps a copy.
 */
export type Edit =
  | Assignment
  | Rename
  | CommentEdit
  | { readonly kind: 'backup'; readonly path: Path; readonly label?: string };

/** Whether `edit` stores a value at or below `path`. */
export function setsKey(edit: Edit, path: Path): boolean {
  if (edit.kind === 'rename') return overlaps(edit.to, path);
  if (edit.kind === 'comment' || edit.kind === 'backup' || !overlaps(edit.path, path)) return false;
  const [before, value] = [edit.before, edit.value].map((all) =>
    valueAt(all, path, edit.path.length),
  );
  return edit.path.length >= path.length || !equal(before, value);
}

/** Whether `edit` would remove `current`, a comment that its caller has not seen. */
export function losesComment(
  { before, text }: Pick<CommentEdit, 'before' | 'text'>,
  current: string | undefined,
): boolean {
  return current !== undefined && current !== before && current !== text;
}
