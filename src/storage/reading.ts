import {
  closeSync,
  constants,
  fstatSync,
  openSync,
  promises,
  readFileSync,
  type Stats,
} from 'node:fs';
import { hasCode, ioFailure, notAFile, tooLarge } from './failures.js';
import { retrying, retryingAsync } from './waiting.js';

// Without O_NONBLOCK, opening a FIFO waits for a writer that may never come.
const FLAGS = constants.O_RDONLY | constants.O_NONBLOCK;

/** The bytes of `file`, or undefined if it is missing. */
export function readBytes(file: string, maxBytes: number): Uint8Array | undefined {
  try {
    return retrying(() => {
      const descriptor = openSync(file, FLAGS);
      try {
        checkReadable(file, fstatSync(descriptor), maxBytes);
        return readFileSync(descriptor);
      } finally {
        closeSync(descriptor);
      }
    });
  } catch (error) {
    if (hasCode(error, 'ENOENT')) return undefined;
    throw ioFailure(file, 'read', error);
  }
}

export async function readBytesAsync(
  file: string,
  maxBytes: number,
): Promise<Uint8Array | undefined> {
  try {
    return await retryingAsync(async () => {
      const handle = await promises.open(file, FLAGS);
      try {
        checkReadable(file, await handle.stat(), maxBytes);
        return await handle.readFile();
      } finally {
        await handle.close();
      }
    });
  } catch (error) {
    if (hasCode(error, 'ENOENT')) return undefined;
    throw ioFailure(file, 'read', error);
  }
}

function checkReadable(file: string, stats: Stats, maxBytes: number): void {
  if (!stats.isFile()) throw notAFile(file, stats.isDirectory());
  if (stats.size > maxBytes) throw tooLarge(file, stats.size, maxBytes);
}
