import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { writeDraftAsync } from './draft.js';
import { syncFolderAsync } from './folder.js';
import { followLinks } from './links.js';
import { underLock, type LockRequest } from './lock/lock.js';
import { readBytes, readBytesAsync } from './reading.js';
import { discard } from './scratch.js';
import { blocking, yielding } from './waiting.js';
import { checkSize, LockedWriter, type Target, type WriteResult, type Writer } from './writer.js';
import { sameBytes } from './bytes.js';

export { isUnwritableFolder } from './failures.js';
export type { WriteResult, Writer };

export interface DiskFileOptions {
  /** Absolute. */
  readonly path: string;
  /** For a new file. An existing one keeps its own. */
  readonly mode: number;
  /** Milliseconds to wait for another writer. */
  readonly lockTimeout: number;
  readonly maxBytes: number;
}

/** A background save. */
export interface Change {
  /** What the file must still hold; undefined for a missing one. */
  readonly expected: Uint8Array | undefined;
  readonly bytes: Uint8Array;
  /** Its wait for the lock does not keep the process alive. */
  readonly isBackground?: boolean;
  /** Asked under the lock, just before the file is compared and replaced. */
  stillWanted(): boolean;
  /** Called under the lock, as soon as the file is replaced. */
  committed(result: WriteResult): void;
}

/** A file that other processes, and a person, may be writing too. */
export class DiskFile {
  readonly path: string;
  readonly #options: DiskFileOptions;

  constructor(options: DiskFileOptions) {
    this.path = options.path;
    this.#options = options;
  }

  /** The path with links followed, as they are now: equal for instances that share a file. */
  identity(): string {
    return followLinks(this.path);
  }

  /** The file's bytes, or undefined if it is missing. Takes no lock. */
  read(): Uint8Array | undefined {
    return readBytes(this.path, this.#options.maxBytes);
  }

  readAsync(): Promise<Uint8Array | undefined> {
    return readBytesAsync(this.path, this.#options.maxBytes);
  }

  /** Runs `work`, which must be synchronous, under the lock. Makes missing folders. */
  locked<T>(work: (writer: Writer) => T): T {
    const target = this.#target();
    return blocking(underLock(target, (check) => work(new LockedWriter(target, check))));
  }

  /**
   * Replaces the file if it is as expected, without blocking on a sync or on the lock. False means
   * that nothing was written. The lock is never held across an `await`, so a blocking save may
   * come at any time, and `stillWanted` keeps this older text from undoing it.
   */
  async swap(change: Change): Promise<boolean> {
    const target = this.#target();
    const { file, mode } = target;
    checkSize(target, change.bytes);
    const draft = await writeDraftAsync(file, mode, change.bytes);
    const swapping = underLock(target, (check) => {
      if (!change.stillWanted() || !this.#holds(file, change.expected)) return false;
      // The folder may have been deleted in the meantime.
      if (!existsSync(draft)) return false;
      change.committed(new LockedWriter(target, check).commit(draft, change.bytes));
      return true;
    });
    const swapped = await yielding(swapping, change.isBackground).finally(() => discard(draft));
    if (swapped) await syncFolderAsync(dirname(file));
    return swapped;
  }

  /** Found anew for each save, because a link may have been pointed elsewhere. */
  #target(): Target & LockRequest {
    const { mode, maxBytes, lockTimeout } = this.#options;
    return { file: this.identity(), mode, maxBytes, timeout: lockTimeout };
  }

  #holds(file: string, expected: Uint8Array | undefined): boolean {
    return this.identity() === file && sameBytes(this.read(), expected);
  }
}
