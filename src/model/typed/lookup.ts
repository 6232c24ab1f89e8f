import type { Scalar, Value } from '../value.js';
import type { IsLiteral } from './values.js';

/** The type of the value at key path `K` in `V`, or `undefined` if `V` has no such path. */
export type Lookup<V, K> = K extends string
  ? string extends K
    ? Value | undefined
    : IsFlat<V, K> extends true
      ? V[K & keyof V]
      : [Extract<Segments<K>[number], ''>] extends [never]
        ? Walk<V, Segments<K>>
        : undefined
  : Walk<V, K>;

/** Whether `K`, such as `'a.b'`, is a literal top-level key of `V` and not also a nested path. */
type IsFlat<V, K extends string> =
  K extends FlatNames<V> ? ([Walk<V, Segments<K>>] extends [undefined] ? true : false) : false;

export type FlatNames<V> = Flat<keyof V>;

type Flat<Name> = Name extends `${string}/${string}`
  ? never
  : Name extends `${string}${'.' | '['}${string}`
    ? Name
    : never;

type Segments<K extends string> = K extends `/${infer Rest}`
  ? Slashed<Rest>
  : K extends `${string}/${string}`
    ? Slashed<K>
    : Dotted<K>;

type Slashed<K> = K extends `${infer Name}/${infer Rest}` ? [Name, ...Slashed<Rest>] : [K];

type Dotted<K, Start extends string = ''> = K extends `${infer Name}.${infer Rest}`
  ? Name extends `${infer Escaped}\\`
    ? Dotted<Rest, `${Start}${Escaped}.`>
    : [...Indexed<`${Start}${Name}`>, ...Dotted<Rest>]
  : Indexed<`${Start}${K & string}`>;

/** The segments of `name`, `name[0]` or `name[0][1]`. */
export type Indexed<K> = K extends `${infer Name}[${infer Index}]${infer Rest}`
  ? [Name, Index extends `${number}` ? Index : '', ...(Rest extends '' ? [] : Further<Rest>)]
  : [K];

type Further<K> = Indexed<K> extends ['', ...infer Indices] ? Indices : [''];

/** The type reached by following the segments of `Path` from `V`. */
export type Walk<V, Path> = Path extends readonly []
  ? V
  : Path extends readonly [infer First extends string | number, ...infer Rest]
    ? Walk<Child<V, `${First}`>, Rest>
    : [V] extends [Scalar | undefined]
      ? undefined
      : Value | undefined;

type Child<V, Name extends string> = V extends Scalar | undefined
  ? undefined
  : V extends readonly unknown[]
    ? Element<V, Name>
    : Name extends unknown
      ? Member<V, Name>
      : never;

type Element<V extends readonly unknown[], Name> = Name extends `${number}`
  ? Name extends keyof V
    ? `${number}` extends Name
      ? V[number] | undefined
      : V[Name]
    : V[number] | undefined
  : string extends Name
    ? V[number] | undefined
    : undefined;

// A name that is known only at run time may be a key that the defaults lack.
type Member<V, Name extends string> =
  IsLiteral<Name> extends false
    ? | (Name extends keyof V ? V[Name] : number extends keyof V ? V[number & keyof V] : Value)
      | undefined
    : Own<V, Name extends keyof V ? Name : Name extends `${infer N extends number}` ? N : Name>;

type Own<V, Name extends PropertyKey> = Name extends keyof V
  ? V[Name] | (V extends Record<Name, unknown> ? never : undefined)
  : undefined;
