// Writing a copy of the preferences to another file.
import { resolveCodec } from '../../codecs/registry.js';
import type { Format } from '../../document/format.js';
import { transcribe } from '../../document/transcription.js';
import { invalidOption } from '../../model/options.js';
import type { DiskFile } from '../../storage/disk-file.js';
import { encode, PLAIN_UTF8 } from '../../storage/encoding.js';
import type { Settings } from '../settings.js';
import { formatFor, readsTheSame } from './other-formats.js';
import type { WorkingCopy } from './working-copy.js';

export function exportTo(
  file: DiskFile,
  choice: unknown,
  copy: WorkingCopy,
  settings: Settings,
): void {
  const format = formatFor(file.path, choice, settings.format);
  const values = settings.version?.valuesFor(copy.editor, format);
  const bytes = readsTheSame(copy.editor, format)
    ? copy.encoded().bytes
    : encode(transcribe(copy.editor, format, values), PLAIN_UTF8).bytes;
  file.locked((writer) => writer.write(bytes));
}

/** An instance's own file cannot take another format, in which it would no longer open. */
export function demandOwnFormat(choice: unknown, { codec, context }: Format): void {
  if (choice === undefined || resolveCodec(choice, context.path).name === codec.name) return;
  const fault = `${String(context.path)} is open as ${codec.name}`;
  throw invalidOption('codec', `${fault}: give saveAs another path for another format`);
}
