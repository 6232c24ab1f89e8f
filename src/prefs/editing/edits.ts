// Unsaved edits, in a form that can be made again on a file that has changed since.
import type { CommentPosition } from '../../document/comments/arguments.js';
import type { Editor } from '../../document/editor.js';
import { equal } from '../../model/equal.js';
import { childOf, startsWith, type Path } from '../../model/path.js';
import { isTable, memberOf, type Value } from '../../model/value.js';

export type Edit =
  /** `fill` only writes out a default, so it yields to a value that someone else has stored. */
  | { readonly kind: 'set' | 'fill'; readonly path: Path; readonly value: Value }
  | { readonly kind: 'table' | 'delete'; readonly path: Path }
  /** `retypes` if the new key's default gives the value's text another type. */
  | { readonly kind: 'rename'; readonly path: Path; readonly to: Path; readonly retypes: boolean }
  | {
      readonly kind: 'comment';
      readonly path: Path;
      readonly text: string | null;
      readonly position: CommentPosition;
    };

/** The edits that turn `stored` into `value`, key by key. Keys that stay the same get none. */
export function* differences(
  path: Path,
  stored: Value | undefined,
  value: Value,
  fallback: Value | undefined,
): Generator<Edit> {
  if (equal(stored, value)) return;
  if (!isTable(value)) {
    yield { kind: stored === undefined && equal(value, fallback) ? 'fill' : 'set', path, value };
    return;
  }
  if (!isTable(stored)) yield { kind: 'table', path };
  else yield* removals(path, stored, value);
  for (const [key, member] of Object.entries(value)) {
    const before = isTable(stored) ? memberOf(stored, key) : undefined;
    yield* differences([...path, key], before, member, childOf(fallback, key));
  }
}

/** The edits that make every key of `value` so, and remove the others that are `stored` now. */
export function* resets(path: Path, stored: Value | undefined, value: Value): Generator<Edit> {
  if (!isTable(value)) {
    yield { kind: 'set', path, value };
    return;
  }
  yield { kind: 'table', path };
  yield* removals(path, stored, value);
  for (const [key, member] of Object.entries(value)) {
    yield* resets([...path, key], childOf(stored, key), member);
  }
}

function* removals(path: Path, stored: Value | undefined, value: Value): Generator<Edit> {
  for (const key of isTable(stored) ? Object.keys(stored) : []) {
    if (childOf(value, key) === undefined) yield { kind: 'delete', path: [...path, key] };
  }
}

/** Makes edits again. Where the text now has something else in their way, they win. */
export function replay(editor: Editor, edits: readonly Edit[]): void {
  editor.transaction(() => {
    for (const edit of edits) replayOne(editor, edit);
  });
}

function replayOne(editor: Editor, edit: Edit): void {
  const { path } = edit;
  const shape = editor.shapeAt(path);
  if (edit.kind === 'comment') {
    if (shape) editor.setComment(path, edit.text, edit.position);
  } else if (edit.kind === 'delete') editor.delete(path);
  else if (edit.kind === 'rename') {
    if (shape) clearWay(editor, edit.to, path);
    // Only a value that is in the text already can be read anew.
    if (edit.retypes) editor.commit();
    editor.rename(path, edit.to);
    if (edit.retypes) editor.commit();
  } else if (edit.kind === 'set' || (edit.kind === 'fill' ? !shape : shape !== 'table')) {
    clearWay(editor, path);
    editor.set(path, 'value' in edit ? edit.value : {});
  }
}

/** @param leaving What is about to be moved away, and so is in nobody's way. */
function clearWay(editor: Editor, path: Path, leaving?: Path): void {
  for (let depth = 1; depth < path.length; depth++) {
    const parent = path.slice(0, depth);
    if (leaving && startsWith(parent, leaving)) return;
    if ((editor.shapeAt(parent) ?? 'table') !== 'table') editor.set(parent, {});
  }
}
