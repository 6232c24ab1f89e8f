// The methods with two forms, which `Prefs` and a window's mirror of it both have.
import { isPlainObject } from '../model/describe.js';
import { takeValue } from '../model/intake.js';
import { parseKey } from '../model/key.js';
import type { Path } from '../model/path.js';
import type { Value } from '../model/value.js';
import { demandFunction } from './callbacks.js';
import type { Listeners } from './listeners.js';

/** What `set(key, value)` or `set(values)` asks for, checked and copied. */
export function assignmentsOf(
  args: readonly unknown[],
  maxDepth: number,
): (readonly [Path, Value])[] {
  const [key, value] = args;
  const given = args.length === 1 && isPlainObject(key) ? Object.entries(key) : [[key, value]];
  return given.map(([name, input]) => {
    const path = parseKey(name);
    return [path, takeValue(input, path, maxDepth)];
  });
}

/** Carries out `onChange(listener)` or `onChange(key, listener)`. */
export function subscribe(listeners: Listeners, key: unknown, listener: unknown): () => void {
  if (typeof key === 'function') return listeners.onAny(key as () => void);
  demandFunction('onChange', listener);
  return listeners.onKey(parseKey(key), listener as () => void);
}
