// The settings, one by one, from their JSON Schema and their defaults.
import type { Field } from '../../model/field.js';
import {
  choicesOf,
  flattened,
  propertiesOf,
  typeOf,
  type JsonSchema,
} from '../../model/json-schema.js';
import { pathId, type Path } from '../../model/path.js';
import { isTable, kindOf, memberOf, type Table, type Value } from '../../model/value.js';
import type { Declaration } from '../config.js';

/** A setting, or a table whose members are the settings. */
export interface Described {
  readonly field: Field;
  readonly isFixedTable: boolean;
  /** What to write above its key in the file. */
  readonly comment: string;
}

const TYPES: Readonly<Record<string, Field['type']>> = {
  boolean: 'boolean',
  integer: 'integer',
  bigint: 'integer',
  number: 'number',
  string: 'string',
  date: 'date',
  bytes: 'bytes',
  array: 'array',
  object: 'table',
};

/** In the declared order, each table before its members. `comments` go before the schema's texts. */
export function describeSettings(
  { json, defaults, samples }: Declaration,
  comments: readonly (readonly [Path, string])[],
): Described[] {
  const given = new Map(comments.map(([path, text]) => [pathId(path), text]));
  const below = (parent: JsonSchema, at: Path, tables: [Table, Table]): Described[] =>
    propertiesOf(parent).flatMap(([name, member]) => {
      const [path, own] = [Object.freeze([...at, name]), flattened(json, member)];
      const schema = parent.deprecated === true ? { ...own, deprecated: true } : own;
      const [fallback, sample] = tables.map((table) => memberOf(table, name));
      const comment = given.get(pathId(path));
      const field = fieldOf(
        comment === undefined ? schema : { ...schema, description: comment },
        path,
        fallback,
        sample,
      );
      const isFixedTable = isTable(fallback) && propertiesOf(schema).length > 0;
      const described = { field, isFixedTable, comment: comment ?? commentOf(field, schema) };
      return isFixedTable
        ? [described, ...below(schema, path, [fallback, sample as Table])]
        : described;
    });
  return below(flattened(json, json), [], [defaults, samples]);
}

function fieldOf(
  schema: JsonSchema,
  path: Path,
  fallback: Value | undefined,
  sample: Value | undefined,
): Field {
  const kind = sample === undefined ? 'null' : kindOf(sample);
  // These three are text or a number to JSON Schema, or nothing at all.
  const isBeyondJson = kind === 'date' || kind === 'bytes' || kind === 'bigint';
  const type = TYPES[isBeyondJson ? kind : (typeOf(schema) ?? '')] ?? 'any';
  const text = (value: unknown): string | undefined =>
    typeof value === 'string' ? value : undefined;
  const step = type === 'integer' ? 1 : 0;
  const choices = type === 'boolean' ? undefined : (choicesOf(schema) as Value[] | undefined);
  const all: Record<keyof Field, unknown> = {
    path,
    type,
    default: fallback,
    title: text(schema.title),
    description: text(schema.description),
    choices: choices && Object.freeze([...choices]),
    minimum: boundOf(schema.minimum, schema.exclusiveMinimum, step),
    maximum: boundOf(schema.maximum, schema.exclusiveMaximum, -step),
    format: text(schema.format),
    deprecated: schema.deprecated === true || undefined,
  };
  const known = Object.entries(all).filter(([, value]) => value !== undefined);
  return Object.freeze(Object.fromEntries(known)) as unknown as Field;
}

/** Zod bounds every integer by the safe range, which tells a person nothing. */
function boundOf(inclusive: unknown, exclusive: unknown, step: number): number | undefined {
  if (typeof exclusive === 'number') return exclusive + step;
  const isBound = typeof inclusive === 'number' && Math.abs(inclusive) < Number.MAX_SAFE_INTEGER;
  return isBound ? inclusive : undefined;
}

function commentOf(field: Field, schema: JsonSchema): string {
  const { title, description, choices } = field;
  const shown = choices?.map((choice) =>
    typeof choice === 'bigint' ? String(choice) : JSON.stringify(choice),
  );
  const lines = [
    title,
    description,
    shown ? `One of: ${shown.join(', ')}` : rangeOf(field, schema),
  ];
  return lines.filter((line) => line !== undefined && line !== '').join('\n');
}

function rangeOf({ type, minimum, maximum }: Field, schema: JsonSchema): string | undefined {
  const excludes = (bound: unknown): boolean => type !== 'integer' && typeof bound === 'number';
  const [above, below] = [excludes(schema.exclusiveMinimum), excludes(schema.exclusiveMaximum)];
  if (minimum !== undefined && maximum !== undefined && !above && !below) {
    return `From ${String(minimum)} to ${String(maximum)}`;
  }
  const limits = [
    minimum !== undefined && `${above ? 'more than' : 'at least'} ${String(minimum)}`,
    maximum !== undefined && `${below ? 'less than' : 'at most'} ${String(maximum)}`,
  ];
  return limits
    .filter(Boolean)
    .join(', and ')
    .replace(/^./, (first) => first.toUpperCase());
}
