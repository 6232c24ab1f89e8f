import { renameSync, unlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Plan, Writer, WriteResult } from './backend.js';
import { keepBackup } from './copies.js';
import { writeTemporary } from './temporary-file.js';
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

/** Asked at the last moment before each attempt, with the temporary file if the file may stay open. */
type Check = (temporary?: string) => boolean;

export class DiskWriter implements Writer {
  /** @param assertLocked Throws if the lock has been taken over. */
  constructor(
    private readonly target: Target,
    private readonly assertLocked: () => void,
  ) {}

  /** @param staged A temporary file of the plan's bytes. Whoever made it also syncs the folder. */
  commit(plan: Plan, staged?: string): WriteResult | undefined {
    const { file } = this.target;
    const check = new LastCheck(file, plan.expected);
    let backup: string | undefined;
    let outcome: WriteResult | undefined;
    try {
      const replaced = this.#replace(plan.bytes, staged, (temporary) => {
        // After the temporary file, so that a file that cannot be saved does not collect copies.
        if (plan.backup) backup ??= keepBackup(file, plan.backup);
        return check.passes(temporary);
      });
      if (replaced === 'not') return undefined;
      outcome = { file, atomic: replaced === 'by rename', backup };
      let late = check.lateWrite();
      if (!late && staged === undefined) {
        syncFolder(dirname(file));
        late = check.lateWrite();
      }
      return (outcome = late ? this.#putBack(late, plan, outcome) : outcome);
    } catch (error) {
      // A write in place may have failed half-way, and then the backup is needed.
      if (backup !== undefined && !check.passes()) backup = undefined;
      throw ioFailure(file, 'save', error);
    } finally {
      if (outcome && staged !== undefined) check.closeInBackground();
      else check.close();
      if (backup !== undefined && !outcome) discard(backup);
    }
  }

  write(bytes: Uint8Array): WriteResult {
    const { file } = this.target;
    const replaced = this.#replace(bytes, undefined, () => true);
    syncFolder(dirname(file));
    return { file, atomic: replaced === 'by rename' };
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

  /** Restores what an editor saved too late, so that the save starts over. Failing that, keeps it. */
  #putBack(late: Uint8Array, plan: Plan, result: WriteResult): WriteResult | undefined {
    if (this.commit({ expected: plan.bytes, bytes: late })) return undefined;
    return { ...result, rescued: keepBackup(result.file, { label: 'replaced', bytes: late }) };
  }

  #replace(bytes: Uint8Array, staged: string | undefined, isAllowed: Check): Replaced {
    const { file, mode, maxBytes } = this.target;
    const mayReplace: Check = (renamed) => {
      this.assertLocked();
      return isAllowed(renamed);
    };
    assertFits(file, bytes.length, maxBytes);
    let temporary = staged;
    let replaced: Replaced | undefined;
    try {
      const existing = checkWritable(file);
      temporary ??= writeTemporary(file, bytes);
      if (inherit(temporary, existing, mode)) replaced = tryRename(temporary, file, mayReplace);
      replaced ??= writeInPlace(file, bytes, mode, mayReplace) ? 'in place' : 'not';
    } catch (error) {
      throw ioFailure(file, 'save', error);
    } finally {
      if (temporary !== undefined && replaced !== 'by rename') discard(temporary);
    }
    return replaced;
  }
}

/** Gives `undefined` where a rename can never work. */
function tryRename(temporary: string, file: string, mayReplace: Check): Replaced | undefined {
  const isWindows = process.platform === 'win32';
  const rename = (staysOpen: boolean): Replaced => {
    if (!mayReplace(staysOpen ? temporary : undefined)) return 'not';
    renameSync(temporary, file);
    return 'by rename';
  };
  try {
    try {
      // Windows cannot rename over a file that is open, and neither can some of its shares.
      return retrying(() => rename(!isWindows));
    } catch (error) {
      if (isWindows || !hasCode(error, 'EBUSY', 'ETXTBSY')) throw error;
      return rename(false);
    }
  } catch (error) {
    // EXDEV comes from a Windows app container, and EBUSY elsewhere from a file that is a mount.
    if (hasCode(error, 'EXDEV') || (!isWindows && hasCode(error, 'EBUSY'))) return undefined;
    throw error;
  }
}
