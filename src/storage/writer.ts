import { renameSync, unlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Plan, Writer, WriteResult } from './backend.js';
import { keepBackup } from './copies.js';
import { writeDraft } from './draft.js';
import { assertFits, hasCode, ioFailure } from './failures.js';
import { writeInPlace } from './in-place.js';
import { LastCheck } from './last-check.js';
import { checkWritable, inherit } from './permissions.js';
import { discard } from './scratch.js';
import { syncFolder } from './syncing.js';
import { retrying } from './waiting.js';

export interface Target {
  /** With links followed. */
  readonly file: string;
  /** For a new file. */
  readonly mode: number;
  readonly maxBytes: number;
}

/** How the file was replaced, or `'not'` if the last check spoke against it. */
type Replaced = 'by rename' | 'in place' | 'not';

export class DiskWriter implements Writer {
  /** @param assertLocked Throws if the lock has been taken over. */
  constructor(
    private readonly target: Target,
    private readonly assertLocked: () => void,
  ) {}

  /** @param staged A draft of the plan's bytes. Whoever made it also syncs the folder. */
  commit(plan: Plan, staged?: string): WriteResult | undefined {
    const { file } = this.target;
    const check = new LastCheck(file, plan.expected);
    let backup: string | undefined;
    let isBackupNeeded = false;
    try {
      const replaced = this.#replace(plan.bytes, staged, () => {
        // After the draft, so that a file that cannot be saved does not collect copies.
        if (plan.backup) backup ??= keepBackup(file, plan.backup);
        return check.passes();
      });
      if (replaced === 'not') return undefined;
      isBackupNeeded = true;
      const result = { file, atomic: replaced === 'by rename', backup };
      const late = result.atomic ? check.lateWrite() : undefined;
      if (!late) return result;
      // The editor's save goes back in, and ours starts over on top of it.
      isBackupNeeded = !this.commit({ expected: plan.bytes, bytes: late });
      if (!isBackupNeeded) return undefined;
      return { ...result, rescued: keepBackup(file, { label: 'replaced', bytes: late }) };
    } catch (error) {
      // A write in place may have failed half-way.
      isBackupNeeded ||= backup !== undefined && !check.passes();
      throw ioFailure(file, 'save', error);
    } finally {
      check.close();
      if (backup !== undefined && !isBackupNeeded) discard(backup);
    }
  }

  write(bytes: Uint8Array): WriteResult {
    const replaced = this.#replace(bytes, undefined, () => true);
    return { file: this.target.file, atomic: replaced === 'by rename' };
  }

  remove(): void {
    const { file } = this.target;
    try {
      if (checkWritable(file) === undefined) return;
      retrying(() => {
        this.assertLocked();
        unlinkSync(file);
      });
    } catch (error) {
      throw ioFailure(file, 'remove', error);
    }
    syncFolder(dirname(file));
  }

  /** @param isAllowed Asked at the last moment, before each attempt. */
  #replace(bytes: Uint8Array, staged: string | undefined, isAllowed: () => boolean): Replaced {
    const { file, mode, maxBytes } = this.target;
    const mayReplace = (): boolean => {
      this.assertLocked();
      return isAllowed();
    };
    assertFits(file, bytes.length, maxBytes);
    let draft = staged;
    let replaced: Replaced | undefined;
    try {
      const existing = checkWritable(file);
      draft ??= writeDraft(file, bytes);
      if (inherit(draft, existing, mode)) replaced = tryRename(draft, file, mayReplace);
      replaced ??= writeInPlace(file, bytes, mode, mayReplace) ? 'in place' : 'not';
    } catch (error) {
      throw ioFailure(file, 'save', error);
    } finally {
      if (draft !== undefined && replaced !== 'by rename') discard(draft);
    }
    if (replaced !== 'not' && staged === undefined) syncFolder(dirname(file));
    return replaced;
  }
}

/** Gives `undefined` where a rename can never work. */
function tryRename(draft: string, file: string, mayReplace: () => boolean): Replaced | undefined {
  try {
    return retrying(() => {
      if (!mayReplace()) return 'not';
      renameSync(draft, file);
      return 'by rename';
    });
  } catch (error) {
    // EXDEV comes from a Windows app container, and EBUSY elsewhere from a file that is a mount.
    const isMount = process.platform !== 'win32' && hasCode(error, 'EBUSY');
    if (isMount || hasCode(error, 'EXDEV')) return undefined;
    throw error;
  }
}
