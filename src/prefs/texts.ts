// Working on text that is in no file.
import { resolveCodec, type CodecName } from '../codecs/registry.js';
import type { Codec } from '../document/codec.js';
import { Document } from '../document/document.js';
import { Editor } from '../document/editor.js';
import type { Format } from '../document/format.js';
import { readRevision } from '../document/revision.js';
import { describe } from '../model/describe.js';
import { invalidValue, takeTable } from '../model/intake.js';
import type { Table } from '../model/value.js';
import { completeContext, type ContextOptions } from './context.js';

const BYTE_ORDER_MARK = '\uFEFF';

/** The values of a text, deeply frozen. Throws a `ParseError` if it has a syntax error. */
export function parse(text: string, codec: CodecName | Codec, context?: ContextOptions): Table {
  return readRevision(withoutMark(text), formatOf(codec, context)).values;
}

/** The text of a new file with these values. Throws `UNSUPPORTED` if one would not read back. */
export function stringify(
  table: object,
  codec: CodecName | Codec,
  context?: ContextOptions,
): string {
  const format = formatOf(codec, context);
  const editor = Editor.blank(format);
  const { printer } = format.codec;
  const values = takeTable(table, format.context.limits.depth);
  editor.set([], ('omit' in printer && printer.omit?.(values)) || values);
  return editor.text;
}

/** A text to edit, keeping its comments and its layout. */
export function parseDocument(
  text: string,
  codec: CodecName | Codec,
  context?: ContextOptions,
): Document {
  const editor = new Editor(withoutMark(text), formatOf(codec, context));
  return new Document(editor, text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '');
}

function formatOf(codec: unknown, options: ContextOptions | undefined): Format {
  const context = completeContext(options);
  return { codec: resolveCodec(codec, context.path), context, coerces: true, stockComments: [] };
}

function withoutMark(text: unknown): string {
  if (typeof text !== 'string') {
    throw invalidValue(
      [],
      `expected the text to parse, but got ${describe(text)}; decode it first`,
    );
  }
  return text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text;
}
