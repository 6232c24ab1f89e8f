// The temporary file of a save. write-file-atomic cannot make it: nothing can run between its sync
// and its rename, where a save has to check the file once more.
import { close, closeSync, openSync, writeFile, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { ioFailure } from './failures.js';
import { inFolderOf } from './folder.js';
import { newMarker } from './lock/marker.js';
import { PRIVATE } from './permissions.js';
import { discard, discardAtExit } from './scratch.js';
import { syncFile, syncFileAsync } from './syncing.js';
import { retrying } from './waiting.js';

/** Writes and syncs `bytes` beside `file`, and gives their path. */
export function writeTemporary(file: string, bytes: Uint8Array): string {
  const { path } = newMarker(file, 'draft');
  writeNewFile(path, bytes);
  return path;
}

/** The same without blocking on the disk. The caller discards the temporary file. */
export async function writeTemporaryAsync(
  file: string,
  mode: number,
  bytes: Uint8Array,
): Promise<string> {
  // Opened in the background, it could appear just after the clean-up at exit.
  const { path, descriptor } = inFolderOf(file, mode, () => {
    const marker = newMarker(file, 'draft');
    return { path: marker.path, descriptor: openSync(marker.path, 'wx', PRIVATE) };
  });
  discardAtExit(path);
  try {
    try {
      await promisify(writeFile)(descriptor, bytes);
      await syncFileAsync(descriptor);
    } finally {
      await promisify(close)(descriptor);
    }
    return path;
  } catch (error) {
    discard(path);
    throw ioFailure(file, 'save', error);
  }
}

/** Makes a private, synced file. A failure leaves nothing behind. */
export function writeNewFile(path: string, bytes: Uint8Array): void {
  const descriptor = retrying(() => openSync(path, 'wx', PRIVATE));
  try {
    try {
      writeFileSync(descriptor, bytes);
      syncFile(descriptor);
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    discard(path);
    throw error;
  }
}
