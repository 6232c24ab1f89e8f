import { close, closeSync, openSync, renameSync, statSync } from 'node:fs';
import { sameBytes } from './bytes.js';
import { hasCode } from './failures.js';
import { readAll, READ_FLAGS } from './reading.js';
import { block } from './waiting.js';

/** Milliseconds between two looks at a file that an editor is writing, and how many looks it gets. */
const PAUSE = 1;
const MOST_LOOKS = 150;

const MAY_BE_MISSING = { throwIfNoEntry: false } as const;

/** Editors take no lock, so a save looks at the file right before it replaces it, and right after. */
export class LastCheck {
  /** The file as it was checked. It stays readable after a rename has taken its name. */
  #descriptor: number | undefined;

  constructor(
    private readonly file: string,
    private readonly expected: Uint8Array | undefined,
  ) {}

  /**
   * Whether the file is as expected. Its last step is a stat, to leave the shortest gap.
   * @param temporary What is about to be renamed over the file. With it, the file stays open for `lateWrite`.
   */
  passes(temporary?: string): boolean {
    const { file, expected } = this;
    this.close();
    const before = statSync(file, MAY_BE_MISSING);
    try {
      if (before) this.#descriptor = openSync(file, READ_FLAGS);
    } catch (error) {
      if (!hasCode(error, 'ENOENT')) throw error;
    }
    if (!sameBytes(this.#read(), expected)) return false;
    if (temporary === undefined) this.close();
    else waitForRenames(temporary);
    const now = statSync(file, MAY_BE_MISSING);
    return (
      now?.ino === before?.ino && now?.size === before?.size && now?.mtimeMs === before?.mtimeMs
    );
  }

  /** After the rename: what the old file has come to hold, if an editor wrote to it too late. */
  lateWrite(): Uint8Array | undefined {
    try {
      const bytes = this.#read();
      return !bytes || sameBytes(bytes, this.expected) ? undefined : this.#whenFinished(bytes);
    } catch {
      // A network drive may drop the old file with its name. The save has been made all the same.
      return undefined;
    }
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }

  /** Closing a replaced file frees its blocks on the disk, which a background save need not wait for. */
  closeInBackground(): void {
    if (this.#descriptor !== undefined) close(this.#descriptor, () => undefined);
    this.#descriptor = undefined;
  }

  #whenFinished(bytes: Uint8Array, looks = MOST_LOOKS): Uint8Array {
    block(PAUSE);
    const now = this.#read() ?? bytes;
    const isFinished = now.length > 0 && sameBytes(now, bytes);
    return isFinished || looks === 1 ? now : this.#whenFinished(now, looks - 1);
  }

  #read(): Uint8Array | undefined {
    return this.#descriptor === undefined ? undefined : readAll(this.#descriptor);
  }
}

/**
 * An editor's rename can take milliseconds, as ext4 first starts to write its data out. A stat sees
 * the old file meanwhile, and our own rename would queue up behind it and win. Renaming a file to
 * itself does nothing but stand in that queue.
 */
function waitForRenames(temporary: string): void {
  try {
    renameSync(temporary, temporary);
  } catch {
    // The real rename will say what is wrong.
  }
}
