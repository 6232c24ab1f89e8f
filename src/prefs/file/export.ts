// Writing a copy of the preferences to another file.
import { formatFor, resolveCodec } from '../../codecs/registry.js';
import type { Format } from '../../document/format.js';
import { readsTheSame, transcribe } from '../../document/transcription.js';
import { invalidOption } from '../../model/options.js';
import type { Backend } from '../../storage/backend.js';
import { encode, PLAIN_UTF8 } from '../../storage/encoding.js';
import type { Config } from '../config.js';
import { storedIn } from '../reserved-key.js';
import type { WorkingCopy } from '../working-copy.js';

export function exportTo(
  target: Backend,
  choice: unknown,
  { editor, base }: WorkingCopy,
  config: Config,
): void {
  const format = formatFor(target.path, choice, config.format);
  const { values: own } = storedIn(editor, config.reserved);
  const values = config.version?.valuesFor(editor, format, own) ?? own;
  const { bytes } = readsTheSame(editor, format)
    ? encode(editor.text, base.form)
    : encode(transcribe(editor, format, values), PLAIN_UTF8);
  target.locked((writer) => writer.write(bytes));
}

/** An instance's own file cannot take another format, in which it would no longer open. */
export function assertOwnFormat(choice: unknown, { codec, context }: Format): void {
  if (choice === undefined || resolveCodec(choice, context.path).name === codec.name) return;
  const fault = `${String(context.path)} is open as ${codec.name}`;
  throw invalidOption('codec', `${fault}: give saveAs another path for another format`);
}
