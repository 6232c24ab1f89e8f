// A value of the right type for each setting, also where it has no default. Codecs read types by those.
import {
  asSchema,
  choicesOf,
  flattened,
  propertiesOf,
  typeOf,
  type JsonSchema,
} from '../../model/json-schema.js';
import type { Path } from '../../model/path.js';
import {
  isArray,
  isTable,
  mapTable,
  memberOf,
  tableOf,
  type Table,
  type Value,
} from '../../model/value.js';
import type { StandardSchema } from '../config.js';
import { acceptance } from '../values/schema.js';

/** A schema that refers to itself has no end. */
const MOST_DEPTH = 8;

const EMPTY: Readonly<Record<string, Value>> = {
  string: '',
  number: 0,
  integer: 0,
  boolean: false,
};

/** The defaults, and samples where there are none. A setting of no one type has `null`. */
export function samplesOf(settings: StandardSchema, root: JsonSchema, defaults: Table): Table {
  const untyped = new Set<string>();
  const sample = (
    given: JsonSchema,
    fallback: Value | undefined,
    path: Path,
    open: readonly unknown[],
  ): Value => {
    const schema = flattened(root, given);
    const isRepeated = given.$ref !== undefined && open.includes(given.$ref);
    const type = isRepeated || path.length > MOST_DEPTH ? undefined : typeOf(schema);
    const inner = [...open, given.$ref];
    if (type === 'object' && (fallback === undefined || isTable(fallback))) {
      const members = propertiesOf(schema).map(
        ([name, member]) =>
          [name, sample(member, memberOf(fallback ?? {}, name), [...path, name], inner)] as const,
      );
      return tableOf(new Map([...Object.entries(fallback ?? {}), ...members]));
    }
    if (type === 'array' && (fallback === undefined || isArray(fallback))) {
      if (schema.items === undefined || Array.isArray(schema.items)) return fallback ?? [];
      return [sample(asSchema(schema.items), fallback?.[0], [...path, 0], inner)];
    }
    if (fallback !== undefined) return fallback;
    if (type === undefined && !choicesOf(schema) && !isRepeated) untyped.add(JSON.stringify(path));
    return EMPTY[type ?? ''] ?? null;
  };
  const samples = sample(root, defaults, [], []) as Table;
  return untyped.size > 0
    ? (probed(samples, [], untyped, acceptance(settings, samples)) as Table)
    : samples;
}

/** JSON Schema cannot say date, bigint or bytes, so the schema itself is asked. */
function probed(
  value: Value,
  path: Path,
  untyped: ReadonlySet<string>,
  accepts: (path: Path, value: Value) => boolean,
): Value {
  if (isTable(value))
    return mapTable(value, (member, name) => probed(member, [...path, name], untyped, accepts));
  if (isArray(value)) return value.map((item) => probed(item, [...path, 0], untyped, accepts));
  if (!untyped.has(JSON.stringify(path))) return value;
  const kinds: [Value, Value][] = [
    [new Date(), new Date(0)],
    [Uint8Array.of(1), new Uint8Array()],
    [1n, 0n],
  ];
  const taken = kinds.filter(([probe]) => accepts(path, probe));
  return taken.length < kinds.length ? (taken[0]?.[1] ?? null) : null;
}
