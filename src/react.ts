import { useMemo, useSyncExternalStore } from 'react';
import type { RemotePrefs } from './electron/renderer/remote-prefs.js';
import type { InputAt, Key, KeyIn, Name, ValueAt } from './model/typed/paths.js';
import type { Values } from './model/typed/values.js';
import type { Prefs } from './prefs/prefs.js';
import { Binding, type Source } from './react/binding.js';

/**
 * The value of a key, and its setter, which stays the same as long as `prefs` and the key do.
 * A new value shows at once. If it is refused, the stored one returns and the promise rejects.
 */
export function usePref<T extends object, const K extends Key>(
  prefs: Prefs<T> | RemotePrefs<T>,
  key: KeyIn<T, K>,
): [value: ValueAt<T, K>, set: (value: InputAt<T, K>) => Promise<void>];
/** For a hook that passes on a `K extends keyof Settings`. */
export function usePref<T extends object, K extends Name<T>>(
  prefs: Prefs<T> | RemotePrefs<T>,
  key: K,
): [value: Values<T>[K], set: (value: Values<T>[K]) => Promise<void>];
export function usePref(prefs: object, key: unknown): [unknown, (value: never) => Promise<void>] {
  // A key that is written as an array is a new object at each render.
  const binding = useMemo(() => new Binding(prefs as Source, key), [prefs, JSON.stringify(key)]);
  return [useSyncExternalStore(binding.subscribe, binding.read, binding.read), binding.write];
}
