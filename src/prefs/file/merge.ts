// Putting our edits on top of what others have saved.
import { followPath } from '../../model/fates.js';
import { pathId, showPath, startsWith, type Path } from '../../model/path.js';
import type { Problem } from '../../model/problem.js';
import type { Config } from '../config.js';
import type { Edit } from '../edits/edit.js';
import { replay, replayWhatFits } from '../edits/replay.js';
import { WorkingCopy } from '../working-copy.js';
import { replacedAt } from './plan.js';

export interface Merged {
  readonly copy: WorkingCopy;
  /** The edits that are left out whole. */
  readonly unfit?: readonly Edit[];
  readonly problems?: readonly Problem[];
}

/**
 * `theirs` with the edits made on it. It must have none yet.
 * @param own Edits whose call is still under way, and so can throw if they do not fit.
 */
export function rebase(
  theirs: WorkingCopy,
  pending: readonly Edit[],
  own: readonly Edit[] = [],
): Merged {
  const losses = [...replayWhatFits(theirs.editor, pending), ...replay(theirs.editor, own)];
  const unseen = losses.find((loss) => loss.of === 'theirs');
  const blocked = losses.filter((loss) => loss.of === 'later');
  const waiting = blocked.filter(({ edit }) => !isUndone(edit, [...pending, ...own]));
  const copy = waiting.length > 0 ? theirs.with({ waiting }) : theirs;
  const dropped = losses.filter((loss) => loss.of === 'ours');
  const file = theirs.editor.format.context.path;
  return {
    copy: unseen ? replacedAt(copy, unseen.path) : copy,
    unfit: dropped.flatMap(({ edit }) => edit ?? []),
    problems: dropped.map(({ path, reason }) => {
      const message = `${String(file)}: a change to ${showPath(path)} was not saved: ${reason}`;
      return { code: 'UNSAVED', message, file, path };
    }),
  };
}

/** Whether a later edit resets or removes what `edit` changes, which then has nothing to wait for. */
function isUndone(edit: Edit, edits: readonly Edit[]): boolean {
  return edits.slice(edits.indexOf(edit) + 1).some((later) => {
    const removes = later.kind === 'reset' || (later.kind === 'set' && later.value === undefined);
    return removes && startsWith(edit.path, later.path);
  });
}

/** The file as a peer saved it, or with `undefined` removed it, and `pending` on top. */
export function afterPeer(
  config: Config,
  known: WorkingCopy,
  bytes: Uint8Array | undefined,
  pending: readonly Edit[],
): Merged {
  const copy = bytes
    ? WorkingCopy.read(bytes, config, known.editor.values)
    : WorkingCopy.blank(config);
  return rebase(pending.length > 0 ? copy.withDefaults(config) : copy, pending);
}

/** Whether an index in `path` means another element in `after` than it did in `before`. */
export function hasShifted(before: WorkingCopy, after: WorkingCopy, path: Path): boolean {
  if (before.editor === after.editor) return false;
  const followed = followPath(before.editor.values, after.editor.values, path);
  return !followed || pathId(followed) !== pathId(path);
}
