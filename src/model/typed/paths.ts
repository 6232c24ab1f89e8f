import type { Hints, Spellings } from './hints.js';
import type { Lookup } from './lookup.js';
import type { Input, IsLiteral, Values } from './values.js';

/** A key path in any of its forms: `'a/b'`, `'/a/b'`, `'a.b'` or `['a', 'b']`. */
export type Key = string | readonly (string | number)[];

/**
 * The type of a key parameter. It is `K` if `K` is a valid key path of a `Prefs<T>`. Otherwise it
 * is the union of nearby valid paths, which the compiler then lists in its error.
 *
 * To wrap a method in your own function, declare `<const K extends Key>(key: KeyIn<Settings, K>)`.
 */
export type KeyIn<T, K> = [Unknown<T, K>] extends [never] ? K : Hints<Values<T>, Unknown<T, K>>;

/**
 * The top-level property names of `T` that can be used as keys unchanged. Unlike a full path, such
 * a name can be type-checked in a generic function such as `<K extends keyof Settings>(key: K)`.
 */
export type Name<T> = keyof T & keyof Values<T> & OwnPath<keyof T>;

type OwnPath<K> = K extends '' | `${string}/${string}`
  ? never
  : K extends string
    ? IsLiteral<K> extends true
      ? K
      : never
    : never;

// A separate type, because an array is inferred as a tuple only if KeyIn does not distribute.
type Unknown<T, K> = K extends unknown ? ([ValueAt<T, K>] extends [undefined] ? K : never) : never;

/**
 * The type that `get` returns for the key path `K` of a `Prefs<T>`. It includes `undefined` if the
 * key may be absent.
 */
export type ValueAt<T, K> = Lookup<Values<T>, K>;

/** The type that `set` accepts for the key path `K` of a `Prefs<T>`. */
export type InputAt<T, K> = Input<Exclude<ValueAt<T, K>, undefined>>;

/** The argument of `set({ … })` on a `Prefs<T>`: an object that maps key paths to new values. */
export type Assignments<T, K extends string> = {
  readonly [Path in K]: [ValueAt<T, Path>] extends [undefined]
    ? UnknownKey<Path>
    : InputAt<T, Path>;
} & Offered<T, unknown>;

// No value has this type. Its name appears in the compiler's error and explains it.
interface UnknownKey<Path> {
  readonly [unknownKey]: Path;
}
declare const unknownKey: unique symbol;

/** An object that maps the key paths of a `Prefs<T>` to the text of their comments. */
export type Comments<T> = Offered<T, string> & Readonly<Record<string, string>>;

type Offered<T, V> = { readonly [Path in Spellings<Values<T>>]?: V };

/**
 * The comment positions allowed for the key `K`: `'before'` (above it) or `'inline'` (on its line).
 * For the key `[]`, `'before'` is the top of the file and `'after'` is the bottom.
 */
export type PositionAt<K> =
  'before' | (K extends readonly [] ? 'after' : [] extends K ? 'inline' | 'after' : 'inline');
