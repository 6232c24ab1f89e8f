// Importing an older file, on a first run.
import { storablePart } from '../../document/storable-part.js';
import { readsTheSame, transcribe } from '../../document/transcription.js';
import { ParseError } from '../../model/parse-error.js';
import { showPath } from '../../model/path.js';
import type { Problem } from '../../model/problem.js';
import { mapTable } from '../../model/value.js';
import { isZeroed } from '../../storage/bytes.js';
import type { Config } from '../config.js';
import { WorkingCopy } from '../working-copy.js';
import { CONF_RECORD, migratedByConf } from './conf-record.js';

export interface Imported {
  /** What our file is to hold, not yet migrated. Undefined if there is nothing to import. */
  readonly copy?: WorkingCopy;
  readonly problems: readonly Problem[];
}

export function importLegacy(config: Config): Imported {
  const { importFrom: source, backend } = config;
  const bytes = source && !backend.read() ? source.backend.read() : undefined;
  if (!source || !bytes) return { problems: [] };
  let legacy: WorkingCopy;
  try {
    legacy = WorkingCopy.read(bytes, source);
  } catch (error) {
    if (!(error instanceof ParseError) || !(config.recovers || isZeroed(bytes))) throw error;
    const { code, file, line, column } = error;
    const message = `${error.message}\nit was not taken over: fix it, and delete ${backend.path}`;
    return { problems: [{ code, message, file, line, column }] };
  }
  return convert(config, legacy, source.backend.path);
}

function convert(config: Config, { editor, base }: WorkingCopy, file: string): Imported {
  const { format, version } = config;
  const again = `it was left out: fix it, and delete ${config.backend.path}`;
  const problems = editor.problems.map((problem): Problem => {
    const isSkipped =
      config.skips && editor.skipped.some((each) => each.problem.message === problem.message);
    return isSkipped ? { ...problem, message: `${problem.message}\n${again}` } : problem;
  });
  problems.push(...migratedByConf(config, editor, file));
  if (base.guessed) {
    const message = `${file} is not UTF-8, and was read as Windows-1252: check its text, or set the option encoding`;
    problems.push({ code: 'ENCODING', file, message });
  }
  const all = version?.valuesFor(editor, format) ?? editor.values;
  const wanted = mapTable(all, (value, key) => (key === CONF_RECORD ? undefined : value));
  const values = storablePart(wanted, format, (path, error) => {
    const message = `${showPath(path)} was left in ${file}: ${error.message}`;
    problems.push({ code: error.code, file, ...editor.locate(path), path, message });
  });
  const isSame = readsTheSame(editor, format, values);
  const text = isSame ? editor.text : transcribe(editor, format, values);
  const copy = WorkingCopy.blank(config).withText(text, config).with({ text, status: 'unsaved' });
  return { copy, problems };
}
