import type { Scalar, Table, Value } from '../value.js';

/**
 * The type of the values that a `Prefs<T>` returns: `T`, made deeply read-only, and widened where
 * the type inferred from a default is too narrow. A single literal such as `40` becomes `number`,
 * `{}` becomes any table, `[]` any array, and `null` any value. A union such as `'light' | 'dark'`
 * is kept as it is.
 * @typeParam InUnion Used by the type's own recursion. Do not pass it.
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

/** The type that can be written to a key whose value reads as `V`. */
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

// An interface type has no index signature, so it is not assignable to Table. The symbols exclude
// collections, functions and dates.
type PlainObject = object & {
  readonly [Symbol.iterator]?: never;
  readonly [Symbol.hasInstance]?: never;
  readonly [Symbol.toPrimitive]?: never;
};

/** The content of a whole file for a `Prefs<T>`. Keys are optional at every level of tables. */
export type Content<T> = Sparse<Values<T>>;

type Sparse<V> = V extends Scalar | readonly unknown[] | undefined
  ? Input<V>
  : string extends keyof V
    ? Input<V>
    : { readonly [Name in keyof V]?: Sparse<V[Name]> };
