import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Backend, Sidecar, StagedPlan, Watcher, Writer } from './backend.js';
import { sidecarOf } from './copies.js';
import { writeTemporaryAsync } from './temporary-file.js';
import { assertFits } from './failures.js';
import { followLinks } from './links.js';
import { underLock, type LockRequest } from './lock/lock.js';
import { readBytes, readBytesAsync } from './reading.js';
import { discard } from './scratch.js';
import { syncFolderAsync } from './syncing.js';
import { blocking, yielding } from './waiting.js';
import { DiskWatcher } from './watching.js';
import { DiskWriter, type Target } from './writer.js';

export { isUnwritableFolder } from './failures.js';

export interface DiskFileOptions {
  /** Absolute. */
  readonly path: string;
  /** For a new file. An existing one keeps its own. */
  readonly mode: number;
  /** Milliseconds to wait for another writer. */
  readonly lockTimeout: number;
  readonly maxBytes: number;
}

/** The backend for a real file. A write makes the folders that are missing. */
export class DiskFile implements Backend {
  readonly path: string;
  readonly #options: DiskFileOptions;

  constructor(options: DiskFileOptions) {
    this.path = options.path;
    this.#options = options;
  }

  /** The path with links followed, as they are now. */
  identity(): string {
    return followLinks(this.path);
  }

  read(): Uint8Array | undefined {
    return readBytes(this.path, this.#options.maxBytes);
  }

  readAsync(): Promise<Uint8Array | undefined> {
    return readBytesAsync(this.path, this.#options.maxBytes);
  }

  locked<T>(work: (writer: Writer) => T): T {
    const target = this.#target();
    return blocking(
      underLock(target, (assertLocked) => work(new DiskWriter(target, assertLocked))),
    );
  }

  async swap(plan: StagedPlan): Promise<boolean> {
    const target = this.#target();
    const { file, mode, maxBytes } = target;
    assertFits(file, plan.bytes.length, maxBytes);
    const temporary = await writeTemporaryAsync(file, mode, plan.bytes);
    const committing = underLock(target, (assertLocked) => {
      // Meanwhile a link may have been pointed elsewhere, or the folder deleted.
      if (!plan.stillWanted() || this.identity() !== file || !existsSync(temporary)) return false;
      const result = new DiskWriter(target, assertLocked).commit(plan, temporary);
      if (result) plan.committed(result);
      return result !== undefined;
    });
    const isWritten = await yielding(committing, plan.isBackground).finally(() =>
      discard(temporary),
    );
    if (isWritten) await syncFolderAsync(dirname(file));
    return isWritten;
  }

  watch(onChange: () => void): Watcher {
    return new DiskWatcher(onChange);
  }

  sidecar(suffix: string): Sidecar {
    return sidecarOf(this.identity(), suffix, this.#options.maxBytes);
  }

  /** Found anew for each save, because a link may have been pointed elsewhere. */
  #target(): Target & LockRequest {
    const { mode, maxBytes, lockTimeout } = this.#options;
    return { file: this.identity(), mode, maxBytes, timeout: lockTimeout };
  }
}
