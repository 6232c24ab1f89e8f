// Making writes survive a power cut, as far as the system allows it.
import { closeSync, fsync, fsyncSync, openSync, promises } from 'node:fs';
import { promisify } from 'node:util';
import { isUnsupported } from './failures.js';

export function syncFile(descriptor: number): void {
  try {
    fsyncSync(descriptor);
  } catch (error) {
    if (!isUnsupported(error)) throw error;
  }
}

export async function syncFileAsync(descriptor: number): Promise<void> {
  try {
    await promisify(fsync)(descriptor);
  } catch (error) {
    if (!isUnsupported(error)) throw error;
  }
}

/** Makes a rename in `folder` durable. Windows cannot sync a folder. */
export function syncFolder(folder: string): void {
  if (process.platform === 'win32') return;
  try {
    const descriptor = openSync(folder, 'r');
    try {
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  } catch {
    // The new file is in place already, so the save cannot be called a failure.
  }
}

export async function syncFolderAsync(folder: string): Promise<void> {
  if (process.platform === 'win32') return;
  try {
    const handle = await promises.open(folder, 'r');
    await handle.sync().finally(() => handle.close());
  } catch {
    // As in syncFolder.
  }
}
