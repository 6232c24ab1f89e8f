/** A value without parts. */
export type Scalar = string | number | bigint | boolean | null | Date | Uint8Array;

/** Anything that a preferences file can hold. */
export type Value = Scalar | readonly Value[] | Table;

/** Values by name: a plain object. */
export interface Table {
  readonly [key: string]: Value;
}
