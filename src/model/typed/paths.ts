import type { Hints, Spellings } from './hints.js';
import type { Lookup } from './lookup.js';
import type { Input, IsLiteral, Values } from './values.js';

/** A key path in any spelling: `'a/b'`, `'/a/b'`, `'a.b'` or `['a', 'b']`. */
export type Key = string | readonly (string | number)[];

/**
 * `K` if it is a key path of a `Prefs<T>`, and else the paths that could be meant.
 * A function that passes a key on takes it as `<const K extends Key>(key: KeyIn<Settings, K>)`.
 */
export type KeyIn<T, K> = [Unknown<T, K>] extends [never] ? K : Hints<Values<T>, Unknown<T, K>>;

/**
 * The top-level names of `T` that are their own key paths. Unlike a path, a name can be checked
 * while it is still a type parameter, as in `<K extends keyof Settings>(key: K)`.
 */
export type Name<T> = keyof T & keyof Values<T> & OwnPath<keyof T>;

type OwnPath<K> = K extends '' | `${string}/${string}`
  ? never
  : K extends string
    ? IsLiteral<K> extends true
      ? K
      : never
    : never;

// Kept apart, because an array is inferred as a tuple only if KeyIn itself does not distribute.
type Unknown<T, K> = K extends unknown ? ([ValueAt<T, K>] extends [undefined] ? K : never) : never;

/** What a `Prefs<T>` gives for the key path `K`. It includes `undefined` if the key may be absent. */
export type ValueAt<T, K> = Lookup<Values<T>, K>;

/** What a `Prefs<T>` takes for the key path `K`. */
export type InputAt<T, K> = Input<Exclude<ValueAt<T, K>, undefined>>;

/** New values for a `Prefs<T>`, named by the key paths `K`. */
export type Assignments<T, K extends string> = {
  readonly [Path in K]: [ValueAt<T, Path>] extends [undefined]
    ? UnknownKey<Path>
    : InputAt<T, Path>;
} & Offered<T, unknown>;

// No value has this type, whose name tells the reader of the compiler's error what is wrong.
interface UnknownKey<Path> {
  readonly [unknownKey]: Path;
}
declare const unknownKey: unique symbol;

/** Comments for a `Prefs<T>`, named by key paths. */
export type Comments<T> = Offered<T, string> & Readonly<Record<string, string>>;

type Offered<T, V> = { readonly [Path in Spellings<Values<T>>]?: V };

/** Where a comment can stand: above or beside a key, or at either end of the file for `[]`. */
export type PositionAt<K> =
  'before' | (K extends readonly [] ? 'after' : [] extends K ? 'inline' | 'after' : 'inline');
