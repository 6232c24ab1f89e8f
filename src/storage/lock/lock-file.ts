import { existsSync, lstatSync, rmdirSync, unlinkSync } from 'node:fs';
import { hasCode } from '../failures.js';
import { packages } from '../packages.js';
import { discard } from '../scratch.js';
import { retrying } from '../waiting.js';
import { ageOf, createEmpty, UNKNOWN_OWNER_PATIENCE, type Marker } from './marker.js';

export function lockPathOf(file: string): string {
  return `${file}.lock`;
}

/**
 * `NAME.lock`, which other programs know to respect. Only a sole claimant touches it: that keeps
 * proper-lockfile's takeover, which checks and removes in two steps, from granting it twice.
 */
export class LockFile {
  readonly #file: string;
  readonly #path: string;
  readonly #claim: Marker;
  #release: (() => void) | undefined;

  constructor(file: string, claim: Marker) {
    this.#file = file;
    this.#path = lockPathOf(file);
    this.#claim = claim;
  }

  /** False if another program has it. */
  take(): boolean {
    if (this.#tryLock()) return true;
    // proper-lockfile would wait for ever on a lock that is dated in the future.
    if (ageOf(this.#path) <= UNKNOWN_OWNER_PATIENCE) return false;
    this.#removeIfEmpty();
    return this.#tryLock();
  }

  /** Removes the lock that a dead writer of ours had. A folder is some other program's. */
  removeOrphan(): void {
    if (this.#looksLikeOurs()) discard(this.#path);
  }

  /** Whoever takes a lock over removes its claim before reading the file. */
  isOurs(): boolean {
    return existsSync(this.#claim.path) && this.#looksLikeOurs();
  }

  release(): void {
    this.#release?.();
  }

  #tryLock(): boolean {
    let isMade = false;
    try {
      this.#release = packages().lockfile.lockSync(this.#file, {
        realpath: false,
        stale: UNKNOWN_OWNER_PATIENCE,
        // Only its heartbeat calls this, and no timer runs while the lock is held. `isOurs` checks.
        onCompromised: () => undefined,
        fs: {
          // An empty file takes no block on the disk, so it is much cheaper than a folder.
          mkdirSync: (path: string) => {
            retrying(() => createEmpty(path));
            isMade = true;
          },
          // Called to take over, to release, and when the process exits under the lock.
          rmdirSync: () => {
            if (this.#release) this.#removeOurs();
            else this.#removeIfEmpty();
          },
          // It would date our own lock ahead, and read that back, for a heartbeat that never beats.
          statSync: (path: string) => (isMade ? { mtime: new Date() } : lstatSync(path)),
          utimesSync: () => undefined,
        },
      });
      return true;
    } catch (error) {
      if (hasCode(error, 'ELOCKED', 'ENOENT')) return false;
      throw error;
    }
  }

  /** The claim goes last, so that the lock is never there without its owner's name. */
  #removeOurs(): void {
    if (this.isOurs()) discard(this.#path);
    discard(this.#claim.path);
  }

  /** What has content may be somebody's data, so it stays, and the timeout names it. */
  #removeIfEmpty(): void {
    try {
      if (this.#looksLikeOurs()) unlinkSync(this.#path);
      else rmdirSync(this.#path);
    } catch {
      // The lock still counts as held.
    }
  }

  #looksLikeOurs(): boolean {
    try {
      const stats = lstatSync(this.#path);
      return stats.isFile() && stats.size === 0;
    } catch {
      return false;
    }
  }
}
