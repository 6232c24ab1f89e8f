import { useMemo, useSyncExternalStore } from 'react';
import type { RemotePrefs } from './electron/renderer/remote-prefs.js';
import type { InputAt, Key, KeyIn, Name, ValueAt } from './model/typed/paths.js';
import type { Values } from './model/typed/values.js';
import type { Prefs } from './prefs/prefs.js';
import { Binding, type Source } from './react/binding.js';

/**
 * A React hook that returns `[value, setValue]` for one key, and renders the component again when
 * the value changes. The setter keeps its identity until `prefs` or the key changes.
 *
 * The component shows a new value at once, without waiting for the write. If the write fails, it
 * shows the stored value again, and the setter's promise rejects with the error.
 */
export function usePref<T extends object, const K extends Key>(
  prefs: Prefs<T> | RemotePrefs<T>,
  key: KeyIn<T, K>,
): [value: ValueAt<T, K>, set: (value: InputAt<T, K>) => Promise<void>];
/** The same hook, typed for a generic wrapper whose key is a `K extends keyof Settings`. */
export function usePref<T extends object, K extends Name<T>>(
  prefs: Prefs<T> | RemotePrefs<T>,
  key: K,
): [value: Values<T>[K], set: (value: Values<T>[K]) => Promise<void>];
export function usePref(prefs: object, key: unknown): [unknown, (value: never) => Promise<void>] {
  // A key that is written as an array is a new object at each render.
  const binding = useMemo(() => new Binding(prefs as Source, key), [prefs, JSON.stringify(key)]);
  return [useSyncExternalStore(binding.subscribe, binding.read, binding.read), binding.write];
}
