// Checks on the functions that callers pass.
import { describe } from '../model/describe.js';
import { PrefsError } from '../model/errors.js';

export function demandFunction(method: string, callback: unknown): void {
  if (typeof callback === 'function') return;
  throw new PrefsError('INVALID_VALUE', `${method} takes a function, not ${describe(callback)}`);
}

/** What a callback returned, unless that is a promise: a lock cannot be held while it settles. */
export function synchronous<T>(method: string, result: T): T {
  const { then } = Object(result) as { then?: unknown };
  if (typeof then !== 'function') return result;
  throw new PrefsError(
    'INVALID_VALUE',
    `the callback of ${method} returned a promise, so its changes were undone: await what it needs first`,
  );
}
