// The one way out: what a save is to write, be it of edits, a migration, a recovery or an import.
import { refusal } from '../../document/skipping/refusal.js';
import type { SkippedText } from '../../document/skipping/text.js';
import { showPath, startsWith, valueAt, type Path } from '../../model/path.js';
import type { Problem } from '../../model/problem.js';
import { isArray, isScalar } from '../../model/value.js';
import type { Plan, WriteResult } from '../../storage/backend.js';
import { encode } from '../../storage/encoding.js';
import type { Edit } from '../edits/edit.js';
import type { Base, WorkingCopy } from '../working-copy.js';

export interface SavePlan extends Plan {
  readonly notice: Base['notice'];
  /** The working copy once the plan is carried out. */
  readonly saved: WorkingCopy;
}

/** @param edits Those that `ours` holds. */
export function planFor(ours: WorkingCopy, edits: readonly Edit[] = []): SavePlan {
  const [problem] = ours.base.unwritable ?? [];
  if (problem) throw refusal({ problem }, 'the file is migrated, and saved to, once this is fixed');
  const hidden = edits.find((edit) => edit.kind === 'backup');
  const { base, editor } = hidden
    ? replacedAt(ours, hidden.path, hidden.label)
    : withSkippedKept(ours, edits);
  const { text } = editor;
  const { bytes, form } = encode(text, base.form);
  const guessed = base.guessed && form === base.form;
  const done = { status: 'saved', backup: undefined, notice: undefined } as const;
  const saved = ours.with({ bytes, text, form, guessed, skipped: editor.skipped, ...done });
  return { expected: base.bytes, bytes, backup: base.backup, notice: base.notice, saved };
}

/** `copy`, in which an edit has removed text at `path` that its caller could not see. */
export function replacedAt(copy: WorkingCopy, path: Path, label?: string): WorkingCopy {
  const file = String(copy.editor.format.context.path);
  const message = `${file}: a save replaced ${showPath(path)}, which the app had not seen`;
  return copy.withBackup(message, copy.base.bytes, label);
}

/** `copy`, with a backup if its edits have removed more skipped text than the line of a key that they set. */
function withSkippedKept(copy: WorkingCopy, edits: readonly Edit[]): WorkingCopy {
  const { base, editor } = copy;
  const left = new Map<string, number>();
  for (const { text } of editor.skipped) left.set(text, (left.get(text) ?? 0) + 1);
  const lost = base.skipped?.find((skipped) => {
    const count = left.get(skipped.text) ?? 0;
    left.set(skipped.text, count - 1);
    return count <= 0 && !isOwnLine(skipped, edits);
  });
  if (!lost) return copy;
  const { file, line } = lost.problem;
  return copy.withBackup(
    `${String(file)}: a save removed the skipped text on line ${String(line)}`,
  );
}

/** Whether the text is one scalar setting, and an edit has named its very key. */
function isOwnLine({ text, path }: SkippedText, edits: readonly Edit[]): boolean {
  if (!path || /[\r\n[{]|[=:]\s.*["'\w]\s*[=:]\s|\s(?:#|;|\/\/)/.test(text)) return false;
  return edits.some((edit) => {
    if (!startsWith(path, edit.path) || !('value' in edit)) return false;
    // A new list or table was built from the default, and not from what the line held.
    if (edit.path.length === path.length) return edit.value === undefined || isScalar(edit.value);
    // An edit of an array is one of the whole, so only its result shows which member it has set.
    const { before, value } = edit;
    const isSameLength = isArray(before) && isArray(value) && before.length === value.length;
    return isSameLength && valueAt(value, path, edit.path.length) !== undefined;
  });
}

/** What the application is to be told of a plan that was carried out. */
export function problemsOf(file: string, { notice }: SavePlan, result: WriteResult): Problem[] {
  const problems: Problem[] = [];
  const kept = result.backup ? `; the earlier text is kept as ${result.backup}` : '';
  if (notice) problems.push({ code: notice.code, message: notice.message + kept, file });
  if (result.rescued) {
    const message = `${file} was edited while it was being saved; that text is kept as ${result.rescued}`;
    problems.push({ code: 'REPLACED', message, file });
  }
  if (!result.atomic) {
    const message = `${file} cannot be replaced by a rename, so it is written in place; a crash then leaves a whole copy beside it`;
    problems.push({ code: 'NOT_ATOMIC', message, file });
  }
  return problems;
}
