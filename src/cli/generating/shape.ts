// What the values that stand in one role have in common.
import type { Path, Table, Value } from '../../index.js';
import { isArray, isTable } from '../values.js';

/** All that was seen in one role, such as a field of the tables of an array. */
export interface Shape {
  /** By their names in TypeScript. */
  readonly scalars: readonly string[];
  /** The elements of all arrays. */
  readonly elements: Shape | undefined;
  readonly table: TableShape | undefined;
}

export interface TableShape {
  readonly fields: ReadonlyMap<string, Field>;
  /** Of a plural entity: the tables in it, whose names are data. */
  readonly members: Shape | undefined;
}

interface Field {
  readonly shape: Shape;
  readonly isOptional: boolean;
  readonly comment: string | undefined;
}

/** What a file says beside its values. */
export interface Notes {
  commentAt(path: Path): string | undefined;
  isPlural(path: Path): boolean;
}

interface Sample<V = Value> {
  readonly path: Path;
  readonly value: V;
}

export function shapeOfFile(content: Table, notes: Notes): TableShape {
  return tableShape([{ path: [], value: content }], notes);
}

function shapeOf(samples: readonly Sample[], notes: Notes): Shape {
  const scalars = new Set<string>();
  const tables: Sample<Table>[] = [];
  let elements: Sample[] | undefined;
  for (const { path, value } of samples) {
    if (isTable(value)) tables.push({ path, value });
    else if (isArray(value)) {
      elements ??= [];
      for (const [index, item] of value.entries()) {
        elements.push({ path: [...path, index], value: item });
      }
    } else scalars.add(scalarType(value));
  }
  return {
    scalars: [...scalars],
    elements: elements && shapeOf(elements, notes),
    table: tables.length > 0 ? tableShape(tables, notes) : undefined,
  };
}

function tableShape(tables: readonly Sample<Table>[], notes: Notes): TableShape {
  const isPlural = tables.some(({ path }) => notes.isPlural(path));
  const members: Sample[] = [];
  const byKey = new Map<string, Sample[]>();
  for (const table of tables) {
    for (const [key, value] of Object.entries(table.value)) {
      const sample = { path: [...table.path, key], value };
      if (isPlural && isTable(value)) members.push(sample);
      else if (byKey.has(key)) byKey.get(key)?.push(sample);
      else byKey.set(key, [sample]);
    }
  }
  const fields = new Map<string, Field>();
  for (const [key, samples] of byKey) {
    fields.set(key, {
      shape: shapeOf(samples, notes),
      isOptional: samples.length < tables.length,
      comment: firstComment(samples, notes),
    });
  }
  return { fields, members: isPlural ? shapeOf(members, notes) : undefined };
}

function firstComment(samples: readonly Sample[], notes: Notes): string | undefined {
  for (const { path } of samples) {
    const comment = notes.commentAt(path);
    if (comment !== undefined) return comment;
  }
  return undefined;
}

function scalarType(value: Value): string {
  if (value === null) return 'null';
  if (value instanceof Date) return 'Date';
  return value instanceof Uint8Array ? 'Uint8Array' : typeof value;
}
