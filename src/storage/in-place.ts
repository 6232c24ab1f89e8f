import { closeSync, constants, ftruncateSync, openSync, unlinkSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { sameBytes } from './bytes.js';
import { ioFailure } from './failures.js';
import { siblingPath } from './names.js';
import { giveToFolderOwner, PRIVATE } from './permissions.js';
import { readBytes } from './reading.js';
import { discard } from './scratch.js';
import { syncFile, syncFolder } from './syncing.js';
import { retrying } from './waiting.js';

/**
 * Overwrites `file` where no rename can replace it. A crash may leave it half-written, so a whole
 * copy is synced first, under a name that no sweep removes.
 * @param mayWrite Asked at the last moment. If it says no, so does this.
 */
export function writeInPlace(
  file: string,
  bytes: Uint8Array,
  mode: number,
  mayWrite: () => boolean,
): boolean {
  const previous = readBytes(file, Infinity);
  const copy = siblingPath(file, `.saving-${Date.now()}`);
  try {
    overwrite(copy, bytes, PRIVATE);
    syncFolder(dirname(file));
    if (!mayWrite()) {
      discard(copy);
      return false;
    }
  } catch (error) {
    discard(copy);
    throw error;
  }
  try {
    overwrite(file, bytes, mode);
  } catch (error) {
    if (!restore(file, previous, mode)) {
      throw ioFailure(file, `finish saving, and its whole content is in ${copy}`, error);
    }
    discard(copy);
    throw error;
  }
  discard(copy);
  if (previous === undefined) giveToFolderOwner(file);
  return true;
}

function restore(file: string, previous: Uint8Array | undefined, mode: number): boolean {
  try {
    const now = readBytes(file, Infinity);
    if (now === undefined) return previous === undefined;
    if (previous === undefined) unlinkSync(file);
    else if (!sameBytes(now, previous)) overwrite(file, previous, mode);
    return true;
  } catch {
    return false;
  }
}

/** Truncates last, so that on a full disk the old content still has its blocks to return to. */
function overwrite(file: string, bytes: Uint8Array, mode: number): void {
  const descriptor = retrying(() => openSync(file, constants.O_WRONLY | constants.O_CREAT, mode));
  try {
    writeFileSync(descriptor, bytes);
    ftruncateSync(descriptor, bytes.length);
    syncFile(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
