// The one way out: what a save is to write, be it of edits, a migration, a recovery or an import.
import { showPath, type Path } from '../../model/path.js';
import type { Problem } from '../../model/problem.js';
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
  const hidden = edits.find(({ kind }) => kind === 'backup');
  const { base, editor } = hidden ? replacedAt(ours, hidden.path) : ours;
  const { text } = editor;
  const { bytes, form } = encode(text, base.form);
  const guessed = base.guessed && form === base.form;
  const done = { status: 'saved', backup: undefined, notice: undefined } as const;
  const saved = ours.with({ bytes, text, form, guessed, ...done });
  return { expected: base.bytes, bytes, backup: base.backup, notice: base.notice, saved };
}

/** `copy`, in which an edit has removed text at `path` that its caller could not see. */
export function replacedAt(copy: WorkingCopy, path: Path): WorkingCopy {
  const file = String(copy.editor.format.context.path);
  return copy.withBackup(`${file}: a save replaced ${showPath(path)}, which the app had not seen`);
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
