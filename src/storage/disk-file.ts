import { sameBytes } from './bytes.js';
import { followLinks } from './links.js';
import type { LockRequest } from './lock/lock.js';
import { readBytes, readBytesAsync } from './reading.js';
import { swapIn, withWriter, type Change } from './replacing.js';
import type { Target, WriteResult, Writer } from './writer.js';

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
    return withWriter(this.#target(), work);
  }

  /**
   * Replaces the file if it is as expected, without blocking on a sync or on the lock. False means
   * that nothing was written. The lock is never held across an `await`, so a blocking save may
   * come at any time, and `stillWanted` keeps this older text from undoing it.
   */
  async swap(change: Change & { readonly expected: Uint8Array | undefined }): Promise<boolean> {
    const target = this.#target();
    const stillWanted = (): boolean =>
      change.stillWanted() && this.#holds(target.file, change.expected);
    return await swapIn(target, { ...change, stillWanted });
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
