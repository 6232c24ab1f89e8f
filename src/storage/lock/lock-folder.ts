import { existsSync, lstatSync, mkdirSync, rmdirSync, unlinkSync, utimesSync } from 'node:fs';
import type { Stats } from 'node:fs';
import type * as ProperLockfile from 'proper-lockfile';
import { hasCode } from '../failures.js';
import { siblingPath } from '../names.js';
import { discard } from '../scratch.js';
import { retrying } from '../waiting.js';
import { ageOf, UNKNOWN_OWNER_PATIENCE, type Marker } from './marker.js';

/** A writer makes the folder within so many milliseconds of its claim. */
const CLAIM_TO_LOCK = 1000;

export function lockPathOf(file: string): string {
  return siblingPath(file, '.lock');
}

/**
 * `NAME.lock`, the folder that proper-lockfile makes, and that other programs know to respect.
 * Only a sole claimant touches it: that keeps the package's takeover, which checks and removes in
 * two steps, from granting it twice. Version 1 of the lock made an empty file in its place.
 */
export class LockFolder {
  readonly #file: string;
  readonly #path: string;
  readonly #claim: Marker;
  /** While it is held: how to release it, and the date that tells it from a successor. */
  #held: { readonly release: () => void; readonly date: number | undefined } | undefined;

  constructor(file: string, claim: Marker) {
    this.#file = file;
    this.#path = lockPathOf(file);
    this.#claim = claim;
  }

  /** False if another program has it. */
  take(): boolean {
    if (this.#tryLock()) return true;
    // proper-lockfile takes over neither a file, nor a lock that is dated in the future.
    if (ageOf(this.#path) <= UNKNOWN_OWNER_PATIENCE) return false;
    this.#removeIfEmpty();
    return this.#tryLock();
  }

  /** Removes the lock if the dead writer who left `claim` made it, and not another program. */
  removeIfLeftBy(claim: Marker): void {
    const [lock, claimed] = [statsOf(this.#path), statsOf(claim.path)];
    if (!lock || !claimed) return;
    const delay = lock.ctimeMs - claimed.ctimeMs;
    if (lock.isFile() || (delay >= 0 && delay <= CLAIM_TO_LOCK)) this.#removeIfEmpty();
  }

  /** Whoever takes a lock over removes its claim, or makes the folder anew. */
  isOurs(): boolean {
    const date = this.#held?.date;
    return existsSync(this.#claim.path) && date !== undefined && date === this.#date();
  }

  /** The claim goes last, so that the lock is never there without its owner's name. */
  release(): void {
    this.#held?.release();
    this.#held = undefined;
    discard(this.#claim.path);
  }

  #tryLock(): boolean {
    // Loaded by the first save, so that an app that only reads starts sooner.
    const { lockSync } = require('proper-lockfile') as typeof ProperLockfile;
    try {
      const release = lockSync(this.#file, {
        lockfilePath: this.#path,
        realpath: false,
        stale: UNKNOWN_OWNER_PATIENCE,
        // Only its heartbeat calls this, and no timer runs while the lock is held. `isOurs` checks.
        onCompromised: () => undefined,
        fs: {
          mkdirSync: (path: string) => retrying(() => mkdirSync(path)),
          statSync: lstatSync,
          utimesSync: tryToDate,
          // Unguarded, its release would remove the lock of a writer who has taken ours over.
          rmdirSync: () => {
            if (!this.#held || this.isOurs()) this.#removeIfEmpty();
          },
        },
      });
      this.#held = { release, date: this.#date() };
      return true;
    } catch (error) {
      if (hasCode(error, 'ELOCKED', 'ENOENT')) return false;
      throw error;
    }
  }

  /** What has content may be somebody's data, so it stays, and the timeout names it. */
  #removeIfEmpty(): void {
    const stats = statsOf(this.#path);
    const remove = stats?.isFile() && stats.size === 0 ? unlinkSync : rmdirSync;
    try {
      retrying(() => remove(this.#path));
    } catch {
      // The lock still counts as held.
    }
  }

  #date(): number | undefined {
    return statsOf(this.#path)?.mtimeMs;
  }
}

function tryToDate(path: string, accessed: Date, modified: Date): void {
  try {
    utimesSync(path, accessed, modified);
  } catch {
    // Some mounts cannot set a date. The folder has the one that it was made with.
  }
}

function statsOf(path: string): Stats | undefined {
  try {
    return lstatSync(path);
  } catch {
    return undefined;
  }
}
