import { unlinkSync } from 'node:fs';
import { retrying } from './waiting.js';

const doomed = new Set<string>();

/** Removes a file of ours that has served its purpose, if it is there. */
export function discard(path: string): void {
  spare(path);
  try {
    retrying(() => unlinkSync(path));
  } catch {
    // This must not hide how the save went. What stays is swept when its owner is gone.
  }
}

/** For a file that lives across an `await`, where `process.exit` runs no `finally`. */
export function discardAtExit(path: string): void {
  if (doomed.size === 0) process.on('exit', discardAll);
  doomed.add(path);
}

/** Takes that back, for a file that is gone. */
export function spare(path: string): void {
  if (doomed.delete(path) && doomed.size === 0) process.off('exit', discardAll);
}

function discardAll(): void {
  for (const path of doomed) discard(path);
}
