import type { Scalar, Table, Value } from '../value.js';

/**
 * The values that a `Prefs<T>` gives out: `T`, deeply read-only, with what a default is too narrow
 * to say put right. A lone literal is widened, and `{}`, `[]` and `null` take anything. A union,
 * such as `'light' | 'dark'`, was written on purpose and stays.
 * @typeParam InUnion For the recursion alone, which has to go by a name that apps can import.
 */
export type Values<T, InUnion = false> = Value extends T
  ? Value
  : WidenedMember<T, InUnion extends true ? true : IsUnion<NonNullable<T>>, T>;

type WidenedMember<T, InUnion, Whole> = T extends Scalar | undefined
  ? WidenedScalar<T, InUnion, Whole>
  : T extends readonly unknown[]
    ? WidenedArray<T, InUnion>
    : [keyof T] extends [never]
      ? Table
      : { readonly [Name in keyof T]: Values<T[Name], InUnion> };

type WidenedScalar<T, InUnion, Whole> = [Whole] extends [null]
  ? Value
  : InUnion extends true
    ? T
    : T extends boolean
      ? boolean
      : T extends bigint
        ? bigint
        : T extends Uint8Array
          ? Uint8Array
          : T extends string | number
            ? IsLiteral<T> extends false
              ? T
              : T extends string
                ? string
                : number
            : T;

type WidenedArray<T extends readonly unknown[], InUnion> = [T[number]] extends [never]
  ? readonly Value[]
  : number extends T['length']
    ? readonly Values<T[number], InUnion>[]
    : WidenedTuple<T, { readonly [Index in keyof T]: Values<T[Index], InUnion> }>;

// `as const` makes a read-only tuple of every list; a tuple that was declared has nothing to widen.
type WidenedTuple<T, Elements extends readonly unknown[]> = T extends unknown[]
  ? Elements
  : Elements extends T
    ? Elements
    : readonly Elements[number][];

type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? false : true) : never;

/** False for `string`, `number`, templates and branded types, which stand for many values. */
export type IsLiteral<T extends string | number> =
  Record<symbol, never> extends Record<T, 0> ? false : true;

/** What may be written where a `V` is read. */
export type Input<V> = Value extends V
  ? Value | PlainObject
  : V extends Scalar | undefined
    ? V
    : V extends readonly unknown[]
      ? number extends V['length']
        ? readonly Input<V[number]>[]
        : V
      : Table extends Required<V>
        ? Table | PlainObject
        : { readonly [Name in keyof V]: Input<V[Name]> };

// An object whose type is an interface has no index signature, and so is no Table. The symbols
// keep out collections, functions and dates.
type PlainObject = object & {
  readonly [Symbol.iterator]?: never;
  readonly [Symbol.hasInstance]?: never;
  readonly [Symbol.toPrimitive]?: never;
};

/** The whole content of a file for a `Prefs<T>`. It may leave out whatever has a default. */
export type Content<T> = Sparse<Values<T>>;

type Sparse<V> = V extends Scalar | readonly unknown[] | undefined
  ? Input<V>
  : string extends keyof V
    ? Input<V>
    : { readonly [Name in keyof V]?: Sparse<V[Name]> };
