// Copies that are kept beside a file, with its mode and owner.
import { existsSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type WriteFileAtomic from 'write-file-atomic';
import type { Backup, Sidecar } from './backend.js';
import { writeNewFile } from './temporary-file.js';
import { hasCode, ioFailure, isUnsupported } from './failures.js';
import { newMarker } from './lock/marker.js';
import { backupPath, siblingPath } from './names.js';
import { inherit, PRIVATE } from './permissions.js';
import { readBytes } from './reading.js';
import { discard } from './scratch.js';
import { syncFolder } from './syncing.js';
import { retrying } from './waiting.js';

/** Writes a backup durably, and gives its path. The caller holds the lock. */
export function keepBackup(file: string, { label, bytes }: Backup): string {
  const copy = backupPath(file, label, existsSync);
  try {
    writeWhole(copy, bytes);
    inheritFrom(file, copy);
  } catch (error) {
    discard(copy);
    throw ioFailure(file, `keep a copy as ${copy}`, error);
  }
  syncFolder(dirname(file));
  return copy;
}

export function sidecarOf(file: string, suffix: string, maxBytes: number): Sidecar {
  const path = siblingPath(file, suffix);
  return {
    read: () => readBytes(path, maxBytes),
    write: (bytes) => replaceUnsynced(file, path, bytes),
    remove: () => discard(path),
  };
}

function writeWhole(path: string, bytes: Uint8Array): void {
  // Loaded late, since it brings in node:crypto and few saves need it.
  const writeFileAtomic = require('write-file-atomic') as typeof WriteFileAtomic;
  try {
    retrying(() => {
      writeFileAtomic.sync(path, '', {
        mode: PRIVATE,
        // write-file-atomic ignores short writes, so a full disk would pass for success.
        tmpfileCreated: (temporary) => writeFileSync(temporary, bytes),
      });
    });
  } catch (error) {
    // It insists on fsync, chmod and rename. The name is new, so a plain write risks nothing.
    if (!isUnsupported(error) && !hasCode(error, 'EPERM', 'EXDEV')) throw error;
    writeNewFile(path, bytes);
  }
}

/** It may be written at every save, so its temporary file is one that a sweep finds after a crash. */
function replaceUnsynced(file: string, copy: string, bytes: Uint8Array): void {
  const { path: temporary } = newMarker(file, 'draft');
  try {
    writeFileSync(temporary, bytes, { flag: 'wx', mode: PRIVATE });
    inheritFrom(file, temporary);
    retrying(() => renameSync(temporary, copy));
  } catch (error) {
    discard(temporary);
    throw ioFailure(copy, 'save', error);
  }
}

function inheritFrom(file: string, copy: string): void {
  inherit(copy, statSync(file, { throwIfNoEntry: false }), PRIVATE);
}
