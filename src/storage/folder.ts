import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { folderFailure, hasCode } from './failures.js';
import { giveToFolderOwner } from './permissions.js';
import { syncFolder } from './syncing.js';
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

function makeFolders(folder: string, fileMode: number): void {
  const isPrivate = (fileMode & 0o077) === 0;
  const first = mkdirSync(folder, { recursive: true, mode: isPrivate ? 0o700 : 0o777 });
  if (first === undefined) return;
  const made: string[] = [];
  for (let path = folder; path.length >= first.length; path = dirname(path)) made.unshift(path);
  for (const path of made) {
    giveToFolderOwner(path);
    syncFolder(dirname(path));
  }
}
