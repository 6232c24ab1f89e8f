import { closeSync, fsyncSync, mkdirSync, openSync, promises } from 'node:fs';
import { dirname } from 'node:path';
import { folderFailure, hasCode } from './failures.js';
import { retrying } from './waiting.js';

/** Runs `create`, which makes something beside `file`. Missing folders cost a second try. */
export function inFolderOf<T>(file: string, fileMode: number, create: () => T): T {
  try {
    try {
      return retrying(create);
    } catch (error) {
      if (!hasCode(error, 'ENOENT')) throw error;
      makeFolders(dirname(file), fileMode);
      return retrying(create);
    }
  } catch (error) {
    throw folderFailure(file, error);
  }
}

/** Makes a rename in `folder` survive a power cut, on the systems that let a folder be synced. */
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

function makeFolders(folder: string, fileMode: number): void {
  const isPrivate = (fileMode & 0o077) === 0;
  const first = mkdirSync(folder, { recursive: true, mode: isPrivate ? 0o700 : 0o777 });
  if (first === undefined) return;
  for (let made = folder; made.length >= first.length; made = dirname(made)) {
    syncFolder(dirname(made));
  }
}
