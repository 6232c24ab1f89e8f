import { closeSync, openSync } from 'node:fs';
import { sameBytes } from './bytes.js';
import { hasCode } from './failures.js';
import { readAll, READ_FLAGS, stateOf } from './reading.js';
import { block } from './waiting.js';

/** Milliseconds between two looks at a file that an editor is writing, and how many looks it gets. */
const PAUSE = 5;
const MOST_LOOKS = 30;

/** Editors take no lock, so a save looks at the file right before it replaces it, and right after. */
export class LastCheck {
  /** The file as it was checked. It stays readable after a rename has taken its name. */
  #descriptor: number | undefined;

  constructor(
    private readonly file: string,
    private readonly expected: Uint8Array | undefined,
  ) {}

  /** Whether the file is as expected. Its last step is a stat, to leave the shortest gap. */
  passes(): boolean {
    this.close();
    const before = stateOf(this.file);
    try {
      this.#descriptor = openSync(this.file, READ_FLAGS);
    } catch (error) {
      if (hasCode(error, 'ENOENT')) return this.expected === undefined;
      throw error;
    }
    const isAsExpected = sameBytes(readAll(this.#descriptor), this.expected);
    // Windows cannot rename over a file that is open.
    if (process.platform === 'win32') this.close();
    return isAsExpected && stateOf(this.file) === before;
  }

  /** After the rename: what the old file has come to hold, if an editor wrote to it too late. */
  lateWrite(): Uint8Array | undefined {
    if (this.#descriptor === undefined) return undefined;
    let bytes = readAll(this.#descriptor);
    if (sameBytes(bytes, this.expected)) return undefined;
    for (let looks = 0; looks < MOST_LOOKS; looks++) {
      block(PAUSE);
      const earlier = bytes;
      bytes = readAll(this.#descriptor);
      if (bytes.length > 0 && sameBytes(bytes, earlier)) break;
    }
    return bytes;
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }
}
