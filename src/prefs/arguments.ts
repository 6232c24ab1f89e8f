// The arguments of the methods that `Prefs` and a window's mirror of it both have.
import { describe, isPlainObject } from '../model/describe.js';
import { PrefsError } from '../model/errors.js';
import { takeValue } from '../model/intake.js';
import { resolveKey, type IsKnown } from '../model/key.js';
import type { Path } from '../model/path.js';
import type { Value } from '../model/value.js';
import type { Listeners } from './events/listeners.js';

/** How the Electron bridge, which is bundled apart, sets several values whose paths are parsed. */
export const SET_ALL = Symbol.for('prefsmith.setAll');

/** What `set(key, value)` or `set(values)` asks for, checked and copied. */
export function assignmentsOf(
  args: readonly unknown[],
  maxDepth: number,
  isKnown: IsKnown,
): (readonly [Path, Value])[] {
  const [key, value] = args;
  const given = args.length === 1 && isPlainObject(key) ? Object.entries(key) : [[key, value]];
  return given.map(([name, input]) => {
    const path = resolveKey(name, isKnown);
    return [path, takeValue(input, path, maxDepth)];
  });
}

/** Carries out `onChange(listener)` or `onChange(key, listener)`. */
export function subscribe(listeners: Listeners, key: unknown, listener: unknown): () => void {
  if (typeof key === 'function') return listeners.onAny(key as () => void);
  assertFunction('onChange', listener);
  return listeners.onKey(key, listener as () => void);
}

export function assertFunction(method: string, callback: unknown): void {
  if (typeof callback === 'function') return;
  throw new PrefsError('INVALID_VALUE', `${method} takes a function, not ${describe(callback)}`);
}

/** What a callback returned, unless that is a promise: a lock cannot be held while it settles. */
export function synchronous<T>(method: string, result: T): T {
  if (typeof (Object(result) as { then?: unknown }).then !== 'function') return result;
  const fault = `the callback of ${method} returned a promise, so its changes were undone`;
  throw new PrefsError('INVALID_VALUE', `${fault}: await any async work before the call`);
}
