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
  for (const types of ROUNDS) yield forTables(types, [values]);
}

/** One default for all `values`, since the elements of an array share that of the first. */
function standIn(types: readonly Type[], values: readonly Value[]): Value | undefined {
  const [tables, arrays] = [values.filter(isTable), values.filter(isArray)];
  if (tables.length > 0) {
    const table = forTables(types, tables);
    return Object.keys(table).length > 0 ? table : undefined;
  }
  if (arrays.length === 0) return values.find((value) => types.includes(typeOf(value)));
  const element = standIn(types, arrays.flat());
  if (element !== undefined) return [element];
  return types.includes('array') ? [] : undefined;
}

function forTables(types: readonly Type[], tables: readonly Table[]): Table {
  const members = new Map<string, Value[]>();
  for (const [key, value] of tables.flatMap((table) => Object.entries(table))) {
    const values = members.get(key) ?? [];
    values.push(value);
    members.set(key, values);
  }
  return Object.fromEntries(
    [...members].flatMap(([key, values]) => {
      const value = standIn(types, values);
      return value === undefined ? [] : [[key, value] as const];
    }),
  );
}
