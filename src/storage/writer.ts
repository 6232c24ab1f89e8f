import { renameSync, unlinkSync, type Stats } from 'node:fs';
import { dirname } from 'node:path';
import { writeDraft } from './draft.js';
import { hasCode, ioFailure, tooLarge } from './failures.js';
import { syncFolder } from './folder.js';
import { writeInPlace } from './in-place.js';
import type { LockCheck } from './lock/lock.js';
import { checkWritable, inherit } from './permissions.js';
import { discard } from './scratch.js';
import { retrying } from './waiting.js';

export interface WriteResult {
  /** Where the bytes are, with links followed. */
  readonly file: string;
  /** False if the file had to be overwritten in place, where a reader or a crash can see half. */
  readonly atomic: boolean;
}

/** What the holder of the lock may do. Each change is on the disk when its call returns. */
export interface Writer {
  write(bytes: Uint8Array): WriteResult;
  /** A symbolic link stays, and its target goes. A missing file is no error. */
  remove(): void;
}

export interface Target {
  /** With links followed. */
  readonly file: string;
  /** For a new file. */
  readonly mode: number;
  readonly maxBytes: number;
}

export class LockedWriter implements Writer {
  readonly #target: Target;
  readonly #checkLock: LockCheck;

  constructor(target: Target, checkLock: LockCheck) {
    this.#target = target;
    this.#checkLock = checkLock;
  }

  write(bytes: Uint8Array): WriteResult {
    const { file } = this.#target;
    checkSize(this.#target, bytes);
    const result = this.#replace(bytes, () => writeDraft(file, bytes));
    syncFolder(dirname(file));
    return result;
  }

  /** Puts a draft of `bytes` in the file's place. The caller syncs the folder. */
  commit(draft: string, bytes: Uint8Array): WriteResult {
    return this.#replace(bytes, () => draft);
  }

  remove(): void {
    const { file } = this.#target;
    try {
      if (checkWritable(file) === undefined) return;
      retrying(() => {
        this.#checkLock();
        unlinkSync(file);
      });
    } catch (error) {
      throw ioFailure(file, 'remove', error);
    }
    syncFolder(dirname(file));
  }

  #replace(bytes: Uint8Array, makeDraft: () => string): WriteResult {
    const { file, mode } = this.#target;
    try {
      if (this.#tryRename(makeDraft, checkWritable(file))) return { file, atomic: true };
      this.#checkLock();
      writeInPlace(file, bytes, mode);
      return { file, atomic: false };
    } catch (error) {
      throw ioFailure(file, 'save', error);
    }
  }

  /** False where a rename can never do. */
  #tryRename(makeDraft: () => string, existing: Stats | undefined): boolean {
    const { file, mode } = this.#target;
    let leftover: string | undefined;
    try {
      const draft = (leftover = makeDraft());
      if (!inherit(draft, existing, mode)) return false;
      retrying(() => {
        this.#checkLock();
        renameSync(draft, file);
      });
      leftover = undefined;
      return true;
    } catch (error) {
      if (rulesOutRenaming(error)) return false;
      throw error;
    } finally {
      if (leftover !== undefined) discard(leftover);
    }
  }
}

/** A file past the limit could be saved, but never opened again. */
export function checkSize({ file, maxBytes }: Target, bytes: Uint8Array): void {
  if (bytes.length > maxBytes) throw tooLarge(file, bytes.length, maxBytes);
}

/** EXDEV comes from a Windows app container, and EBUSY elsewhere from a file that is a mount. */
function rulesOutRenaming(error: unknown): boolean {
  return hasCode(error, 'EXDEV') || (process.platform !== 'win32' && hasCode(error, 'EBUSY'));
}
