import { PrefsError } from '../model/errors.js';
import type { Backend, Writer } from './backend.js';

/** How often a save starts over because an editor was quicker, before it gives up. */
const MOST_TRIES = 100;

/** Runs `attempt` under the lock, and again for as long as it gives `undefined` to start over. */
export function untilWritten<T>(backend: Backend, attempt: (writer: Writer) => T | undefined): T {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const result = backend.locked(attempt);
    if (result !== undefined) return result;
  }
  const fault = `${backend.path} changed during each of ${MOST_TRIES} tries to save it`;
  throw new PrefsError('LOCKED', `${fault}: stop the program that keeps writing it, and try again`);
}
