import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { parse, parseDocument, Prefs } from '../../src/index.js';
import { FORMATS } from '../formats.js';
import { sandbox } from '../storage/rig/sandbox.js';

export { failure, onPosix } from '../storage/rig/sandbox.js';

export const DEFAULTS = {
  lang: 'en',
  spellcheck: true,
  recent: ['a', 'b'],
  shortcuts: {},
  scheme: { accent: '#3b82f6', font: { family: 'Fira Code', size: 14 } },
};
export const SIZE = 'scheme/font/size';
export const MANUAL = { autosave: false };

/** A preferences file of one format in an empty folder, anew for each test. */
export function fileOf(format) {
  const box = sandbox();
  const context = { defaults: DEFAULTS };
  const file = {
    box,
    format,
    path: () => box.at(`prefs${format.extension}`),
    open: (options = {}) =>
      new Prefs({ defaults: DEFAULTS, path: file.path(), ...format.options, ...options }),
    text: () => readFileSync(file.path(), 'utf8'),
    write: (text) => writeFileSync(file.path(), text),
    stored: () => parse(file.text(), format.codec(), context),
    /** Differs after any write. */
    stamp: () => {
      const { ino, mtimeNs } = statSync(file.path(), { bigint: true });
      return `${ino} ${mtimeNs}`;
    },
    /** Edits the file as a person would: with no lock, and no word to any instance. */
    edit: (change) => {
      const arrays = format.needsDefaults && { defaults: { recent: [] } };
      const document = parseDocument(file.text(), format.codec(), arrays);
      change(document);
      file.write(document.toString());
    },
    put: (key, value) => file.edit((document) => document.set(key, value)),
    isLocked: () => box.names().some((name) => name.includes('lock')),
  };
  return file;
}

export function forEachFormat(suite) {
  describe.each(FORMATS)('in $name', (format) => {
    // No other process is saving in these suites, so a blocking wait for one need not take its time.
    beforeEach(() => void jest.spyOn(Atomics, 'wait').mockReturnValue('timed-out'));
    suite(fileOf(format));
  });
}

export function fail() {
  throw new Error('stop');
}

export function codesOf(prefs) {
  return prefs.problems.map(({ code }) => code);
}

/** The texts of the copies in a sandbox that have `label` in their name. */
export function copiesIn(box, label: string) {
  const names = box.names().filter((name) => name.includes(`.${label}-`));
  return names.map((name) => readFileSync(box.at(name), 'utf8'));
}
