// The JSON Schema of the file, for a person's editor.
import { isPlainObject } from '../../model/describe.js';
import { asSchema, targetOf, type JsonSchema } from '../../model/json-schema.js';
import { pathId, type Path } from '../../model/path.js';
import { asText } from '../../model/text-forms.js';
import type { Described } from './fields.js';

type Schema = Record<string, unknown>;

/** The keywords that hold schemas of the same value, and those that hold the schemas of its parts. */
const ALTERNATIVES = ['allOf', 'anyOf', 'oneOf'];
const ELEMENTS = ['items', 'additionalItems', 'contains'];

/** @param reserved The keys that the library adds to the file. */
export function fileSchema(
  root: JsonSchema,
  settings: readonly Described[],
  reserved: readonly Path[],
): Schema {
  const described = new Map(settings.map((each) => [pathId(each.field.path), each]));
  const definitions: Record<string, Schema> = {};
  const names = new Map<string, string>();

  /** A schema that refers to itself cannot be written out in place. */
  const definitionOf = (reference: string, isElement: boolean): Schema => {
    const id = `${reference} ${String(isElement)}`;
    if (!names.has(id)) {
      const name = `part${String(names.size + 1)}`;
      names.set(id, name);
      definitions[name] = convert(targetOf(root, reference), undefined, isElement, [reference]);
    }
    return { $ref: `#/definitions/${String(names.get(id))}` };
  };

  const convert = (
    given: JsonSchema,
    path: Path | undefined,
    isElement: boolean,
    open: readonly string[],
  ): Schema => {
    const { $ref, ...own } = given;
    if (typeof $ref === 'string') {
      if (open.includes($ref)) return definitionOf($ref, isElement);
      return convert({ ...targetOf(root, $ref), ...own }, path, isElement, [...open, $ref]);
    }
    const inside = (part: unknown, at: Path | undefined, element = isElement): unknown => {
      if (Array.isArray(part)) return part.map((each) => inside(each, at, element));
      return isPlainObject(part) ? convert(part, at, element, open) : part;
    };
    const entries = Object.entries(own).flatMap(([keyword, part]): [string, unknown][] => {
      if (['definitions', '$defs', '$schema'].includes(keyword)) return [];
      // A person's file holds only what they have changed.
      if (keyword === 'required' && !isElement) return [];
      if (ALTERNATIVES.includes(keyword) || keyword === 'additionalProperties')
        return [[keyword, inside(part, undefined)]];
      if (ELEMENTS.includes(keyword)) return [[keyword, inside(part, undefined, true)]];
      if (keyword !== 'properties') return [[keyword, asJson(part)]];
      const members = Object.entries(asSchema(part));
      return [
        [
          keyword,
          Object.fromEntries(
            members.map(([name, member]) => [name, inside(member, path && [...path, name])]),
          ),
        ],
      ];
    });
    // Some editors take the lack of this keyword for false.
    const isTable = own.properties !== undefined || [own.type].flat().includes('object');
    const setting = path && described.get(pathId(path));
    return {
      ...(isTable && { additionalProperties: true }),
      ...Object.fromEntries(entries),
      ...(setting && textsOf(setting)),
    };
  };

  const schema = convert(root, [], false, ['#']);
  for (const path of [['$schema'], ...reserved]) allow(schema, path);
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    ...schema,
    ...(names.size > 0 && { definitions }),
  };
}

function textsOf({ field: { description, default: fallback }, isFixedTable }: Described): Schema {
  return {
    ...(description !== undefined && { description }),
    ...(fallback !== undefined && !isFixedTable && { default: asJson(fallback) }),
  };
}

function allow(schema: Schema, [name, ...rest]: Path): void {
  if (name === undefined) return;
  const properties = (schema.properties ??= {}) as Record<string, Schema | undefined>;
  const table = rest.length > 0 ? { type: 'object', additionalProperties: true } : {};
  allow((properties[name] ??= name === '$schema' ? { type: 'string' } : table), rest);
}

function asJson(value: unknown): unknown {
  if (value instanceof Date || value instanceof Uint8Array) return asText(value);
  if (typeof value === 'bigint') return Number(value);
  if (Array.isArray(value)) return value.map(asJson);
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, asJson(member)]));
}
