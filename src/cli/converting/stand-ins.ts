// Defaults under which a format stores what it otherwise would refuse.
import type { Table, Value } from '../../index.js';
import { isArray, isTable, typeOf, type Type } from '../values.js';

/**
 * From none to the most. A default lets a format drop quotes that a reader without it needs, so
 * fewer are better. Null is never among them: under that default, a key is left out.
 */
const ROUNDS: readonly (readonly Type[])[] = [
  ['date', 'bytes'],
  ['date', 'bytes', 'number', 'bigint'],
  ['date', 'bytes', 'number', 'bigint', 'array'],
];

export function* standInsFor(values: Table): Generator<Table> {
  yield {};
  for (const types of ROUNDS) yield only(types, values);
}

function only(types: readonly Type[], table: Table): Table {
  return Object.fromEntries(
    Object.entries(table).flatMap(([key, value]): [string, Value][] => {
      if (isTable(value)) return [[key, only(types, value)]];
      return has(types, value) ? [[key, value]] : [];
    }),
  );
}

function has(types: readonly Type[], value: Value): boolean {
  if (types.includes(typeOf(value))) return true;
  const parts = isArray(value) ? value : isTable(value) ? Object.values(value) : [];
  return parts.some((part) => has(types, part));
}
