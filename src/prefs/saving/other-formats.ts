// The same preferences in another file, which may have another format.
import { extname } from 'node:path';
import { hasExtension, resolveCodec } from '../../codecs/registry.js';
import { Editor } from '../../document/editor.js';
import { welcomesComments, type Format } from '../../document/format.js';
import { readBack } from '../../document/read-back.js';
import { PrefsError } from '../../model/errors.js';
import type { Table } from '../../model/value.js';

/** The format of the file at `path`, for an application whose own file has the format `own`. */
export function formatFor(path: string, choice: unknown, own: Format): Format {
  const { codec, context } = own;
  // The application's own codec has options that a fresh one of that name would lack.
  const isOwn =
    choice === undefined &&
    (extname(path) === extname(context.path ?? '') ||
      (hasExtension(codec, path) && 'file' in codec.printer));
  return {
    ...own,
    codec: isOwn ? codec : resolveCodec(choice, path),
    context: { ...context, path },
    stockComments: [],
  };
}

/** Whether the text can be copied as it is. A dialect or a relative import may forbid it. */
export function readsTheSame(
  editor: Editor,
  format: Format,
  values: Table = editor.values,
): boolean {
  if (format.codec.name !== editor.format.codec.name) return false;
  // Readers that refuse comments may refuse whatever else a person has added, too.
  if (format.codec.comments && !welcomesComments(format)) return false;
  if (Editor.blank(format).text !== Editor.blank(editor.format).text) return false;
  try {
    readBack(editor.text, format, values);
    return true;
  } catch (error) {
    if (error instanceof PrefsError) return false;
    throw error;
  }
}
