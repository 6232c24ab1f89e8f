// Making edits again, on a text that someone else has changed since they were first made.
import type { Editor } from '../../document/editor.js';
import { refusal } from '../../document/skipping/refusal.js';
import { mergeArrays } from '../../model/array-merge.js';
import { equal } from '../../model/equal.js';
import { PrefsError } from '../../model/errors.js';
import { followPath } from '../../model/fates.js';
import { ParseError } from '../../model/parse-error.js';
import { pathId, startsWith, valueAt, type Path } from '../../model/path.js';
import { isArray, isScalar, isTable, memberOf, type Value } from '../../model/value.js';
import { losesComment, type Assignment, type CommentEdit, type Edit, type Rename } from './edit.js';
import { needsBackup } from './places.js';

/** What a replay could not keep: something of `theirs`, or a change of `ours`. */
type Loss =
  | { readonly of: 'theirs'; readonly path: Path }
  | { readonly of: 'ours'; readonly path: Path; readonly reason: string; readonly edit?: Edit }
  /** Not a loss yet: the edit waits until a syntax error is fixed. */
  | { readonly of: 'later'; readonly error: ParseError; readonly edit: Edit };

type Losses = Generator<Loss, void>;

const GONE = 'what it changes has been removed from the file';

/** Makes all the edits, or throws and makes none. */
export function replay(editor: Editor, edits: readonly Edit[]): Loss[] {
  return editor.transaction(() => edits.flatMap((edit) => [...replayOne(editor, edit)]));
}

/** Leaves out the edits that the text cannot take. Halving finds them with few parses. */
export function replayWhatFits(editor: Editor, edits: readonly Edit[]): Loss[] {
  try {
    return replay(editor, edits);
  } catch (error) {
    const [edit] = edits;
    if (!(error instanceof PrefsError) || !edit) throw error;
    if (edits.length === 1 && error instanceof ParseError) return [{ of: 'later', error, edit }];
    if (edits.length === 1) return [{ of: 'ours', path: edit.path, reason: error.message, edit }];
    const parts = [edits.slice(0, edits.length >> 1), edits.slice(edits.length >> 1)];
    return parts.flatMap((part) => replayWhatFits(editor, part));
  }
}

function* replayOne(editor: Editor, edit: Edit): Losses {
  if (edit.kind === 'comment') yield* comment(editor, edit);
  else if (edit.kind === 'rename') yield* rename(editor, edit);
  else if (
    edit.kind !== 'backup' &&
    (isScalar(edit.value) || isChange(edit) || editor.hasSkipped(edit.path))
  ) {
    if (edit.kind === 'reset') editor.removeSkipped(edit.path, edit.value);
    yield* assign(editor, edit);
  }
}

function isChange({ kind, before, value }: Assignment): boolean {
  return kind === 'reset' || !equal(before, value);
}

function* assign(editor: Editor, edit: Assignment): Losses {
  const { path, before, value } = edit;
  if (value === undefined) return yield* remove(editor, path, before);
  if (!isTable(value)) return yield* put(editor, path, before, value);
  const needsTable = edit.kind === 'reset' || !isTable(before);
  if (needsTable && editor.shapeAt(path) !== 'table') yield* put(editor, path, before, {});
  const old = isTable(before) ? before : {};
  for (const key of Object.keys({ ...old, ...value })) {
    const at = [...path, key];
    const member = { ...edit, path: at, before: memberOf(old, key), value: memberOf(value, key) };
    // Writing out a default yields to a value that someone else has stored.
    const isDefault = edit.kind === 'set' && member.before === undefined && !isTable(member.value);
    if (isDefault && editor.shapeAt(at) && equal(member.value, defaultAt(editor, at))) continue;
    if (isChange(member)) yield* assign(editor, member);
  }
}

function* put(editor: Editor, path: Path, before: Value | undefined, value: Value): Losses {
  yield* clearWay(editor, path);
  const theirs = editor.get(path);
  // A change to an array is merged with its elements, which cannot be read while it is broken.
  const broken = editor.skipped.find((each) => each.path && pathId(each.path) === pathId(path));
  if (broken && theirs === undefined && isArray(before) && isArray(value)) throw refusal(broken);
  const isReplaced = !(isArray(value) && isArray(theirs));
  if (isReplaced && !equal(theirs, before) && needsBackup(theirs, value))
    yield { of: 'theirs', path };
  // Where no array is stored, the default is what counts.
  const arrayOf = (stored: Value | undefined): readonly Value[] =>
    [stored, defaultAt(editor, path)].find(isArray) ?? [];
  const next = isArray(value)
    ? yield* merged(path, arrayOf(before), value, arrayOf(theirs))
    : value;
  editor.set(path, next);
}

/** Removes what the caller saw. Members and elements that were added since stay. */
function* remove(editor: Editor, path: Path, before: Value | undefined): Losses {
  const theirs = editor.shapeAt(path.slice(0, -1)) === 'table' ? editor.get(path) : undefined;
  if (theirs === undefined) {
    if (editor.hasSkipped(path)) editor.delete(path);
    return;
  }
  if (isTable(before) && isTable(theirs) && !equal(before, theirs)) {
    for (const [key, member] of Object.entries(before))
      yield* remove(editor, [...path, key], member);
    if (editor.keys(path).length > 0) return;
  } else if (isArray(before) && isArray(theirs)) {
    const rest = yield* merged(path, before, [], theirs);
    if (rest.length > 0) {
      editor.set(path, rest);
      return;
    }
  } else if (!equal(before, theirs) && !isScalar(theirs)) yield { of: 'theirs', path };
  editor.delete(path);
}

function* merged(
  path: Path,
  ...sides: Parameters<typeof mergeArrays>
): Generator<Loss, readonly Value[]> {
  const { value, dropsOurs, dropsTheirs } = mergeArrays(...sides);
  if (dropsOurs) yield { of: 'ours', path, reason: GONE };
  if (dropsTheirs) yield { of: 'theirs', path };
  return value;
}

function* rename(editor: Editor, edit: Rename): Losses {
  const { path, to, before, retypes } = edit;
  // With the target there, someone else has made the same move.
  if (!editor.shapeAt(path) && !editor.shapeAt(to)) yield { of: 'ours', path, reason: GONE, edit };
  if (!editor.shapeAt(path)) return;
  yield* clearWay(editor, to, path);
  const theirs = startsWith(to, path) ? before : editor.get(to);
  if (!equal(theirs, before) && needsBackup(theirs, editor.get(path)))
    yield { of: 'theirs', path: to };
  // Only a value that is in the text already can be read anew.
  if (retypes) editor.commit();
  editor.rename(path, to);
  if (retypes) editor.commit();
}

function* comment(editor: Editor, edit: CommentEdit): Losses {
  const { path, array, text, position } = edit;
  const within =
    array && followPath(array.before, editor.get(array.path), path.slice(array.path.length));
  const now = array ? within && [...array.path, ...within] : path;
  if (now && editor.shapeAt(now)) {
    if (losesComment(edit, editor.getComment(now, position))) yield { of: 'theirs', path: now };
    editor.setComment(now, text, position);
  } else if (text !== null) yield { of: 'ours', path, reason: GONE, edit };
}

/** @param leaving What is about to be moved away, and so is in nobody's way. */
function* clearWay(editor: Editor, path: Path, leaving?: Path): Losses {
  for (let depth = 1; depth < path.length; depth++) {
    const parent = path.slice(0, depth);
    if (leaving && startsWith(parent, leaving)) return;
    if ((editor.shapeAt(parent) ?? 'table') === 'table') continue;
    yield { of: 'theirs', path: parent };
    editor.set(parent, {});
  }
}

function defaultAt(editor: Editor, path: Path): Value | undefined {
  return valueAt(editor.format.defaults ?? editor.format.context.defaults, path);
}
