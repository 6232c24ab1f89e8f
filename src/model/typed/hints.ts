import type { Scalar, Value } from '../value.js';
import type { FlatNames, Indexed, Walk } from './lookup.js';

/**
 * Suggestions for a key path `K` that does not exist in `V`: the paths below the deepest table that
 * `K` does reach, in the same syntax as `K`. Editors offer them as completions, and the compiler
 * lists them in its error.
 */
export type Hints<V, K> = K extends string
  ? K extends `/${string}`
    ? Near<V, K, '/'>
    : K extends `${string}/${string}`
      ? Trimmed<Near<V, `/${K}`, '/'>>
      : K extends `${string}${'.' | '['}${string}`
        ? Trimmed<Near<V, `.${K}`, '.'>> | FlatNames<V>
        : Spellings<V>
  : NearSegments<V, K>;

/** The key paths of `V` as strings, in both slash and dot syntax. */
export type Spellings<V> = Below<V, '/'> | Trimmed<Below<V, '/'> | Below<V, '.'>> | FlatNames<V>;

type Separator = '/' | '.';

// Drops the leading separator. A leading slash stays if the rest would be misread as dot syntax.
type Trimmed<K> = K extends `.${infer Rest}`
  ? Rest
  : K extends `/${infer Rest}`
    ? Rest extends `${string}/${string}`
      ? Rest
      : Rest extends `${string}${'.' | '[' | '\\'}${string}`
        ? K
        : Rest
    : never;

type Near<V, K, S extends Separator> = K extends `${S}${infer Name}${S}${infer Rest}`
  ? Or<
      `${S}${Name}${Near<Walk<V, S extends '/' ? [Name] : Indexed<Name>>, `${S}${Rest}`, S>}`,
      Below<V, S>
    >
  : Below<V, S>;

type NearSegments<V, K> = K extends readonly [infer First, ...infer Rest]
  ? Or<Prepended<First, NearSegments<Walk<V, [First]>, Rest>>, Prepended<Names<V>, []>>
  : Prepended<Names<V>, []>;

type Prepended<First, Rest> = [First] extends [never]
  ? never
  : Rest extends readonly unknown[]
    ? readonly [First, ...Rest]
    : never;

type Or<Preferred, Otherwise> = [Preferred] extends [never] ? Otherwise : Preferred;

// A recursive type has infinitely many paths, so the list stops when a type repeats, and at a depth
// of six. Deeper paths are offered once their first segments are typed.
type Below<V, S extends Separator, Above extends unknown[] = []> = Value extends V
  ? never
  : Above['length'] extends 6
    ? never
    : V extends Scalar | undefined | Extract<Above[number], V>
      ? never
      : Children<V, S, [...Above, V]>;

type Children<V, S extends Separator, Above extends unknown[]> = V extends readonly unknown[]
  ? `${S extends '/' ? '/0' : '[0]'}${'' | Below<V[number], S, Above>}`
  : { [Name in Names<V> & keyof V]: `${Step<Name, S>}${'' | Below<V[Name], S, Above>}` }[Names<V> &
      keyof V];

type Names<V> = V extends Scalar | undefined
  ? never
  : V extends readonly unknown[]
    ? 0
    : string extends keyof V
      ? never
      : keyof V & (string | number);

type Step<Name, S extends Separator> = Name extends
  '' | `${string}${S extends '/' ? S : '/' | '.' | '[' | '\\'}${string}`
  ? never
  : `${S}${Name & (string | number)}`;
