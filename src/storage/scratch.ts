import { unlinkSync } from 'node:fs';
import { cancelAtExit, cleanUpAtExit } from './exit.js';
import { retrying } from './waiting.js';

const cleanUps = new Map<string, () => void>();

/** Removes a file of ours that has served its purpose, if it is there. */
export function discard(path: string): void {
  const cleanUp = cleanUps.get(path);
  if (cleanUp) cancelAtExit(cleanUp);
  cleanUps.delete(path);
  try {
    retrying(() => unlinkSync(path));
  } catch {
    // This must not hide how the save went. What stays is swept when its owner is gone.
  }
}

/** For a file that lives across an `await`, where `process.exit` runs no `finally`. */
export function discardAtExit(path: string): void {
  const cleanUp = (): void => discard(path);
  cleanUps.set(path, cleanUp);
  cleanUpAtExit(cleanUp);
}
