import {
  closeSync,
  constants,
  fstatSync,
  openSync,
  promises,
  readFileSync,
  readSync,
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
        const stats = fstatSync(descriptor);
        checkReadable(file, stats, maxBytes);
        return readExactly(descriptor, stats.size) ?? readFileSync(descriptor);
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

/** The whole file in one call, if it still has that size. */
function readExactly(descriptor: number, size: number): Uint8Array | undefined {
  const bytes = Buffer.allocUnsafe(size + 1);
  return readSync(descriptor, bytes, 0, size + 1, 0) === size ? bytes.subarray(0, size) : undefined;
}

function checkReadable(file: string, stats: Stats, maxBytes: number): void {
  if (!stats.isFile()) throw notAFile(file, stats.isDirectory());
  if (stats.size > maxBytes) throw tooLarge(file, stats.size, maxBytes);
}
