import { closeSync, constants, fstatSync, openSync, promises, readSync, type Stats } from 'node:fs';
import { assertFits, hasCode, ioFailure, notAFile } from './failures.js';
import { retrying, retryingAsync } from './waiting.js';

// Without O_NONBLOCK, opening a FIFO waits for a writer that may never come.
export const READ_FLAGS = constants.O_RDONLY | constants.O_NONBLOCK;

/** The bytes of `file`, or undefined if it is missing. */
export function readBytes(file: string, maxBytes: number): Uint8Array | undefined {
  try {
    return retrying(() => {
      const descriptor = openSync(file, READ_FLAGS);
      try {
        const stats = fstatSync(descriptor);
        checkReadable(file, stats, maxBytes);
        return readAll(descriptor, stats.size);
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
      const handle = await promises.open(file, READ_FLAGS);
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

/** An open file from its start. It takes one call, unless the file has another size by now. */
export function readAll(descriptor: number, size = fstatSync(descriptor).size): Uint8Array {
  let bytes = Buffer.allocUnsafe(size + 1);
  for (let length = 0; ;) {
    const count = readSync(descriptor, bytes, length, bytes.length - length, length);
    length += count;
    if (count === 0 || length === size) return bytes.subarray(0, length);
    if (length === bytes.length) bytes = Buffer.concat([bytes], length * 2);
  }
}

function checkReadable(file: string, stats: Stats, maxBytes: number): void {
  if (!stats.isFile()) throw notAFile(file, stats.isDirectory());
  assertFits(file, stats.size, maxBytes);
}
