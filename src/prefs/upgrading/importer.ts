// Taking over an older file, on a first run.
import { storablePart } from '../../document/storable-part.js';
import { transcribe } from '../../document/transcription.js';
import { ParseError } from '../../model/parse-error.js';
import { showPath } from '../../model/path.js';
import type { Problem } from '../../model/problem.js';
import { mapTable } from '../../model/value.js';
import type { Problems } from '../problems.js';
import { readsTheSame } from '../saving/other-formats.js';
import { isZeroed, WorkingCopy } from '../saving/working-copy.js';
import { diskFile, type Settings } from '../settings.js';

/** Where conf and electron-store keep the state of their own migrations. */
const BOOKKEEPING = '__internal__';

/** What our file is to hold of the one that `importFrom` names, if that exists. It is not yet migrated. */
export function importedCopy(settings: Settings, problems: Problems): WorkingCopy | undefined {
  const { format, version } = settings;
  const source = readSource(settings, problems);
  if (!source) return undefined;
  const { editor } = source;
  const file = editor.format.context.path;
  const found: Problem[] = [...editor.problems];
  if (source.base.guessed) {
    found.push({
      code: 'ENCODING',
      file,
      message: `${String(file)} is not UTF-8, and was read as Windows-1252: check its text, or set the option encoding`,
    });
  }

  const all = version?.valuesFor(editor, format) ?? editor.values;
  const wanted = mapTable(all, (value, key) => (key === BOOKKEEPING ? undefined : value));
  const values = storablePart(wanted, format, (path, { code, message }) => {
    found.push({
      code,
      file,
      ...editor.locate(path),
      path,
      message: `${showPath(path)} was left in ${String(file)}: ${message}`,
    });
  });
  const text = readsTheSame(editor, format, values)
    ? editor.text
    : transcribe(editor, format, values);
  problems.addEvents(found.map((problem) => Object.freeze(problem)));
  return WorkingCopy.unborn(settings).withText(text, settings).orphaned();
}

function readSource(settings: Settings, problems: Problems): WorkingCopy | undefined {
  const { importFrom: format } = settings;
  const path = format?.context.path;
  const bytes = path === undefined ? undefined : diskFile(settings, path).read();
  if (!format || path === undefined || !bytes) return undefined;
  try {
    return WorkingCopy.read(bytes, { ...settings, path, format });
  } catch (error) {
    if (!(error instanceof ParseError) || !(settings.recovers || isZeroed(bytes))) throw error;
    const cure = `it was not taken over: mend it, and delete ${settings.path}`;
    problems.addEvents([
      Object.freeze({ ...problems.of(error), message: `${error.message}\n${cure}` }),
    ]);
    return undefined;
  }
}
