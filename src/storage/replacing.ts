// The two ways to replace a file: under the lock, or with a draft that is made before it.
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { writeDraftAsync } from './draft.js';
import { syncFolderAsync } from './folder.js';
import { underLock, type LockRequest } from './lock/lock.js';
import { discard, spare } from './scratch.js';
import { blocking, yielding } from './waiting.js';
import { checkSize, LockedWriter, type Target, type WriteResult, type Writer } from './writer.js';

/** A background save. */
export interface Change {
  readonly bytes: Uint8Array;
  /** Its wait for the lock does not keep the process alive. */
  readonly isBackground?: boolean;
  /** Asked under the lock, just before the file is replaced. */
  stillWanted(): boolean;
  /** Called under the lock, as soon as the file is replaced. */
  committed(result: WriteResult): void;
}

export function withWriter<T>(target: Target & LockRequest, work: (writer: Writer) => T): T {
  return blocking(underLock(target, (check) => work(new LockedWriter(target, check))));
}

export async function swapIn(target: Target & LockRequest, change: Change): Promise<boolean> {
  const { file, mode } = target;
  checkSize(target, change.bytes);
  const draft = await writeDraftAsync(file, mode, change.bytes);
  let result: WriteResult | undefined;
  try {
    const swapping = underLock(target, (check) => {
      // The folder may have been deleted in the meantime.
      if (!change.stillWanted() || !existsSync(draft)) return;
      result = new LockedWriter(target, check).commit(draft, change.bytes);
      change.committed(result);
    });
    await yielding(swapping, change.isBackground);
  } finally {
    if (result?.atomic) spare(draft);
    else discard(draft);
  }
  if (result) await syncFolderAsync(dirname(file));
  return result !== undefined;
}
