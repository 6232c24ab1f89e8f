// Writing a copy of the preferences to another file.
import { extname } from 'node:path';
import { hasExtensionOf, resolveCodec } from '../../codecs/registry.js';
import { Editor } from '../../document/editor.js';
import type { Format } from '../../document/format.js';
import { readBack } from '../../document/revision.js';
import { transcribe } from '../../document/transcription.js';
import { PrefsError } from '../../model/errors.js';
import type { DiskFile } from '../../storage/disk-file.js';
import { encode, PLAIN_UTF8 } from '../../storage/encoding.js';
import type { Settings } from '../options.js';
import type { WorkingCopy } from './working-copy.js';

export function exportTo(
  file: DiskFile,
  choice: unknown,
  copy: WorkingCopy,
  settings: Settings,
): void {
  const format = formatFor(file.path, choice, settings);
  const values = settings.version?.valuesFor(copy.editor, format);
  const bytes = readsTheSame(copy, format)
    ? copy.encoded().bytes
    : encode(transcribe(copy.editor, format, values), PLAIN_UTF8).bytes;
  file.locked((writer) => writer.write(bytes));
}

function formatFor(path: string, choice: unknown, settings: Settings): Format {
  const { codec, context, mendsSlips } = settings.format;
  // The application's own codec has options that a fresh one of that name would lack.
  const isOwn =
    choice === undefined &&
    (extname(path) === extname(settings.path) ||
      (hasExtensionOf(codec, path) && 'file' in codec.printer));
  return {
    codec: isOwn ? codec : resolveCodec(choice, path),
    context: { ...context, path },
    mendsSlips,
    stockComments: [],
  };
}

/** Whether the text can be copied as it is. A dialect or a relative import may forbid it. */
function readsTheSame({ editor }: WorkingCopy, format: Format): boolean {
  if (format.codec.name !== editor.format.codec.name) return false;
  if (Editor.blank(format).text !== Editor.blank(editor.format).text) return false;
  try {
    readBack(editor.text, format, editor.values);
    return true;
  } catch (error) {
    if (error instanceof PrefsError) return false;
    throw error;
  }
}
