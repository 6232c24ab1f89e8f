import { close, fsync, openSync, writeFile, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { ioFailure } from './failures.js';
import { inFolderOf } from './folder.js';
import { newMarker } from './lock/marker.js';
import { keepingProcessHooks, packages } from './packages.js';
import { discard, discardAtExit } from './scratch.js';
import { retrying } from './waiting.js';

// A draft gets the file's mode when it takes the file's place. Until then nobody else may read it.
const PRIVATE = 0o600;

const SAME_OWNER = { uid: -1, gid: -1 };

/**
 * Writes and syncs `bytes` beside `file`, and returns their path. Aimed at the file itself,
 * write-file-atomic would leave no moment to check the lock or to retry the rename, and after a
 * crash its temporary file could not be told from a person's `prefs.toml.20240101`.
 */
export function writeDraft(file: string, bytes: Uint8Array): string {
  const { path } = newMarker(file, 'draft');
  const { writeFileAtomic } = packages();
  keepingProcessHooks(() => {
    retrying(() => {
      writeFileAtomic.sync(path, '', {
        mode: PRIVATE,
        chown: SAME_OWNER,
        // write-file-atomic ignores short writes, so a full disk would pass for success.
        tmpfileCreated: (temporary) => writeFileSync(temporary, bytes, { flag: 'r+' }),
      });
    });
  });
  return path;
}

/**
 * The same without blocking on the disk; the caller discards the draft. It does without
 * write-file-atomic, whose signal listeners would cut short the app's own for as long as it runs.
 */
export async function writeDraftAsync(
  file: string,
  mode: number,
  bytes: Uint8Array,
): Promise<string> {
  const { path } = newMarker(file, 'draft');
  // Opened in the background, it could appear just after the clean-up at exit.
  const descriptor = inFolderOf(file, mode, () => openSync(path, 'wx', PRIVATE));
  discardAtExit(path);
  try {
    try {
      await promisify(writeFile)(descriptor, bytes);
      await promisify(fsync)(descriptor);
    } finally {
      await promisify(close)(descriptor);
    }
    return path;
  } catch (error) {
    discard(path);
    throw ioFailure(file, 'save', error);
  }
}
