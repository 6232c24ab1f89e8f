// The text that a new file starts with, before any value is set.
import { Editor } from '../../document/editor.js';
import { welcomesComments, type Format } from '../../document/format.js';
import { withSettingsListed, type Listed } from '../../document/listing.js';
import { readRevision } from '../../document/revision.js';
import type { Field } from '../../model/field.js';
import { valueAt } from '../../model/path.js';
import type { Table, Value } from '../../model/value.js';
import type { VersionKey } from '../version-key.js';
import type { Described } from './fields.js';

export interface Contents {
  readonly version: VersionKey | undefined;
  /** The address of the schema file, relative to this one. */
  readonly schema: string | undefined;
  /** The settings to list, commented out. */
  readonly settings: readonly Described[];
}

const EMPTY: Readonly<Record<Field['type'], Value>> = {
  boolean: false,
  integer: 0,
  number: 0,
  string: '',
  date: new Date(0),
  bytes: new Uint8Array(),
  array: [],
  table: {},
  any: '',
};

export function newFile(format: Format, contents: Contents): { text: string; values: Table } {
  const text = textOf(format, contents);
  return { text, values: readRevision(text, format).values };
}

function textOf(format: Format, { version, schema, settings }: Contents): string {
  const pointer = schema === undefined ? undefined : format.codec.schemaPointer;
  const editor = Editor.blank(format);
  if (pointer && 'key' in pointer) editor.set([pointer.key], schema as string);
  version?.stamp(editor);
  const listed = settings
    .filter(({ field }) => !field.deprecated)
    .map((each) => listedAs(each, format));
  const text =
    listed.length > 0 && welcomesComments(format)
      ? withSettingsListed(editor.text, format, listed)
      : editor.text;
  return pointer && 'line' in pointer ? `${pointer.line(schema as string)}\n\n${text}` : text;
}

function listedAs({ field, isFixedTable, comment }: Described, { codec, context }: Format): Listed {
  const { path, type, default: fallback } = field;
  if (isFixedTable) return { path, comment, value: {}, isTable: true };
  const isWritable = fallback !== undefined && (fallback !== null || !codec.lacks.includes('null'));
  const sample = valueAt(context.defaults, path);
  const value = isWritable ? fallback : typeof sample === 'bigint' ? sample : EMPTY[type];
  return { path, comment, value, isTable: type === 'table' && isWritable && fallback !== null };
}
