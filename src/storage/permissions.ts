import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  lchownSync,
  statSync,
  type Stats,
} from 'node:fs';
import { dirname } from 'node:path';
import { hasCode, isUnsupported, notAFile, readOnly } from './failures.js';
import { retrying } from './waiting.js';

/** The mode of a file that has not got its final one yet. */
export const PRIVATE = 0o600;

/** The state of a file that may be replaced, or undefined if it is missing. */
export function checkWritable(file: string): Stats | undefined {
  const stats = retrying(() => statSync(file, { throwIfNoEntry: false }));
  if (stats === undefined) return undefined;
  if (!stats.isFile()) throw notAFile(file, stats.isDirectory());
  // A rename asks only the folder's leave, and root is refused nothing.
  if ((stats.mode & 0o222) === 0) throw readOnly(file);
  try {
    accessSync(file, constants.W_OK);
  } catch (error) {
    throw hasCode(error, 'EACCES', 'EPERM', 'EROFS') ? readOnly(file) : error;
  }
  return stats;
}

/**
 * Gives `temporary` the owner and mode of the file that it is to replace, or `newMode` if there is none.
 * False if the file is another user's, whom a rename would dispossess.
 */
export function inherit(temporary: string, existing: Stats | undefined, newMode: number): boolean {
  const own = statSync(temporary);
  if (!existing) giveToFolderOwner(temporary);
  else if (existing.uid !== own.uid || existing.gid !== own.gid) {
    const changed = isAllowed(() => chownSync(temporary, existing.uid, existing.gid));
    if (!changed && existing.uid !== own.uid) return false;
  }
  const mode = (existing?.mode ?? newMode) & 0o7777;
  // A file system without modes, such as FAT, refuses, and has none to keep.
  if (mode !== (own.mode & 0o7777)) isAllowed(() => chmodSync(temporary, mode));
  return true;
}

/** What root makes in a user's folder, as under sudo, would otherwise lock that user out. */
export function giveToFolderOwner(path: string): void {
  if (process.geteuid?.() !== 0) return;
  isAllowed(() => {
    const { uid, gid } = statSync(dirname(path));
    if (uid !== 0) lchownSync(path, uid, gid);
  });
}

function isAllowed(change: () => void): boolean {
  try {
    change();
    return true;
  } catch (error) {
    if (hasCode(error, 'EPERM') || isUnsupported(error)) return false;
    throw error;
  }
}
