// Reading a JSON Schema, as far as it describes settings.
import { isPlainObject } from './describe.js';
import { elementDefault, hasTypedElements } from './defaults.js';
import type { Path } from './path.js';
import { isArray, isTable, kindOf, type Value } from './value.js';

export type JsonSchema = Readonly<Record<string, unknown>>;

const JSON_TYPES: Partial<Record<string, string>> = {
  bigint: 'integer',
  date: 'string',
  bytes: 'string',
};

export function asSchema(value: unknown): JsonSchema {
  return isPlainObject(value) ? value : {};
}

/** The schemas of an object's declared members. */
export function propertiesOf(schema: JsonSchema): [string, JsonSchema][] {
  return Object.entries(asSchema(schema.properties)).map(([name, member]) => [
    name,
    asSchema(member),
  ]);
}

/** Whether `schema`, or any of its options, has a property at `path`. */
export function declares(root: JsonSchema, schema: JsonSchema, [name, ...rest]: Path): boolean {
  if (name === undefined) return true;
  const own = typeof schema.$ref === 'string' ? targetOf(root, schema.$ref) : schema;
  return [own, own.anyOf ?? own.oneOf ?? []].flat().some((each) => {
    const option = flattened(root, asSchema(each));
    const member =
      typeof name === 'number'
        ? option.items
        : propertiesOf(option).find(([key]) => key === name)?.[1];
    return member !== undefined && declares(root, asSchema(member), rest);
  });
}

/** What a reference within `root` names. */
export function targetOf(root: JsonSchema, reference: string): JsonSchema {
  const names = reference.split('/').slice(1);
  return names.reduce(
    (schema, name) => asSchema(schema[name.replaceAll('~1', '/').replaceAll('~0', '~')]),
    root,
  );
}

/** `schema` as one object: with what it refers to, all of an intersection, and without an option of null. */
export function flattened(
  root: JsonSchema,
  schema: JsonSchema,
  open: readonly string[] = [],
): JsonSchema {
  const { $ref, allOf, anyOf, oneOf, ...own } = schema;
  if (typeof $ref === 'string') {
    return open.includes($ref)
      ? own
      : { ...flattened(root, targetOf(root, $ref), [...open, $ref]), ...own };
  }
  const parts = (list: unknown): JsonSchema[] =>
    Array.isArray(list) ? list.map((part) => flattened(root, asSchema(part), open)) : [];
  const options = parts(anyOf ?? oneOf);
  const others = options.filter(({ type, const: only }) => type !== 'null' && only !== null);
  const choices = options.map(choicesOf);
  const isChoice = options.length > 0 && choices.every((each) => each !== undefined);
  const union = isChoice ? { enum: choices.flat() } : others.length === 1 ? others[0] : {};
  return [...parts(allOf), union ?? {}, own].reduce(merged);
}

function merged(first: JsonSchema, second: JsonSchema): JsonSchema {
  if (!first.properties || !second.properties) return { ...first, ...second };
  const properties = { ...asSchema(first.properties), ...asSchema(second.properties) };
  return { ...first, ...second, properties, required: [first.required, second.required].flat() };
}

export function choicesOf(schema: JsonSchema): unknown[] | undefined {
  if (Array.isArray(schema.enum)) return schema.enum as unknown[];
  if (schema.type === 'null') return [null];
  return 'const' in schema ? [schema.const] : undefined;
}

/** The one type that a flattened schema allows besides null, if there is one. */
export function typeOf(schema: JsonSchema): string | undefined {
  const choices = choicesOf(schema)?.map((choice) => (choice === null ? 'null' : typeof choice));
  const types = new Set([schema.type ?? choices ?? []].flat());
  types.delete('null');
  const [only] = types;
  return types.size === 1 && typeof only === 'string' ? only : undefined;
}

/** The schema that a plain default stands for, as `checkTypes` reads it. */
export function schemaOfDefault(value: Value): JsonSchema {
  if (isTable(value)) {
    const members = Object.entries(value).map(([name, member]) => [name, schemaOfDefault(member)]);
    return { type: 'object', properties: Object.fromEntries(members) };
  }
  if (isArray(value)) {
    const element = hasTypedElements(value) ? elementDefault(value) : undefined;
    return { type: 'array', ...(element !== undefined && { items: schemaOfDefault(element) }) };
  }
  const kind = kindOf(value);
  return value === null ? {} : { type: JSON_TYPES[kind] ?? kind };
}
