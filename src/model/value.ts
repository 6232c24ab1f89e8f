/** A value without parts. */
export type Scalar = string | number | bigint | boolean | null | Date | Uint8Array;

/** Anything that a preferences file can hold. */
export type Value = Scalar | readonly Value[] | Table;

/** Values by name: a plain object. */
export interface Table {
  readonly [key: string]: Value;
}

/** The types that values are told apart by. */
export type Kind =
  'string' | 'number' | 'bigint' | 'boolean' | 'null' | 'date' | 'bytes' | 'array' | 'table';

export const EMPTY_TABLE: Table = Object.freeze({});

export function isArray(value: Value | undefined): value is readonly Value[] {
  return Array.isArray(value);
}

export function isTable(value: Value | undefined): value is Table {
  return (
    typeof value === 'object' &&
    value !== null &&
    !Array.isArray(value) &&
    !(value instanceof Date) &&
    !(value instanceof Uint8Array)
  );
}

export function isScalar(value: Value | undefined): value is Scalar {
  return value !== undefined && !isArray(value) && !isTable(value);
}

/** The elements of an array by index, or the members of a table by name. A scalar has none. */
export function entriesOf(value: Value): [string | number, Value][] {
  return isScalar(value) ? [] : isArray(value) ? [...value.entries()] : Object.entries(value);
}

export function kindOf(value: Value): Kind {
  if (typeof value !== 'object') return typeof value as Kind;
  if (value === null) return 'null';
  if (value instanceof Date) return 'date';
  if (value instanceof Uint8Array) return 'bytes';
  return isArray(value) ? 'array' : 'table';
}

/** The member of that name. What a table inherits, such as `toString`, does not count. */
export function memberOf(table: Table, key: string): Value | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

/** Adds a member to a table under construction. Assigning `__proto__` would not. */
export function putMember<V>(table: Record<string, V>, key: string, value: V): void {
  if (key !== '__proto__') table[key] = value;
  else {
    Object.defineProperty(table, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  }
}

/** A frozen table of the members that have a value. */
export function tableOf(members: Iterable<readonly [string, Value | undefined]>): Table {
  const table: Record<string, Value> = {};
  for (const [key, value] of members) if (value !== undefined) putMember(table, key, value);
  return Object.freeze(table);
}

/** A frozen table of what `change` makes of each member; `undefined` leaves one out. */
export function mapTable(
  table: Table,
  change: (value: Value, key: string) => Value | undefined,
): Table {
  return tableOf(Object.entries(table).map(([key, value]) => [key, change(value, key)]));
}
