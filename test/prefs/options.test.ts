import { statSync } from 'node:fs';
import { Prefs } from '../../src/index.js';
import { onLinux } from '../storage/rig/sandbox.js';
import { DEFAULTS, failure, forEachFormat, MANUAL, onPosix, SIZE } from './rig.js';

forEachFormat((file) => {
  test('a missing file is made from defaults that are computed once', () => {
    const defaults = jest.fn(() => DEFAULTS);
    file.open({ ...MANUAL, defaults }).getAll();
    expect([file.stored(), defaults.mock.calls.length]).toEqual([DEFAULTS, 1]);
  });

  test('without writeDefaults the file holds only what was set', () => {
    const prefs = file.open({ writeDefaults: false });
    expect(file.box.names()).toEqual([]);
    prefs.set({ lang: 'en', spellcheck: false });
    prefs.overwrite('spellcheck');
    expect(file.stored()).toEqual({ lang: 'en' });
  });

  test('a stock comment comes and goes with its key', () => {
    const prefs = file.open({ comments: { [SIZE]: 'In points' } });
    prefs.delete(SIZE);
    expect(file.text()).not.toContain('In points');
    prefs.set(SIZE, 15);
    expect(file.open().getComment(SIZE)).toBe(file.format.bare ? undefined : 'In points');
  });

  test('readOnly creates nothing and refuses changes', () => {
    const prefs = file.open({ readOnly: true });
    prefs.save();
    expect(() => prefs.set('lang', 'es')).toThrow(failure('READ_ONLY'));
    expect(() => prefs.remove()).toThrow(failure('READ_ONLY'));
    expect([prefs.get('lang'), file.box.names()]).toEqual(['en', []]);
  });

  test('without checkTypes a value may have any type', () => {
    file.open({ checkTypes: false }).set(SIZE, 'big');
    expect(file.open({ checkTypes: false }).get(SIZE)).toBe('big');
  });

  test('an unknown extension needs the codec', () => {
    const path = file.box.at('prefs.unknown');
    expect(() => file.open({ path, codec: undefined })).toThrow(failure('INVALID_OPTION', 'codec'));
    expect(file.open({ path, codec: file.format.codec() }).content).toEqual(DEFAULTS);
  });

  onLinux('appName picks the config directory, and the codec names the file', () => {
    const saved = process.env.XDG_CONFIG_HOME;
    process.env.XDG_CONFIG_HOME = file.box.folder;
    try {
      const prefs = file.open({
        path: undefined,
        appName: 'app',
        readOnly: true,
        codec: file.format.codec(),
      });
      expect(prefs.path).toBe(file.box.at('app', `prefs${file.format.extension}`));
    } finally {
      if (saved === undefined) delete process.env.XDG_CONFIG_HOME;
      else process.env.XDG_CONFIG_HOME = saved;
    }
  });

  onPosix('mode is for a new file only', () => {
    file.open({ mode: 0o640 });
    file.open().set('lang', 'es');
    expect(statSync(file.path()).mode & 0o777).toBe(0o640);
  });

  test.each([
    ['autoSave', true],
    ['autosave', 'yes'],
    ['path', undefined],
    ['defaults', { f: () => 1 }],
    ['defaults', () => []],
    ['codec', 'yaml'],
    ['comments', { lang: 1 }],
    ['mode', 600],
  ])('a wrong %s (%p) is refused by name, before any file is made', (name, value) => {
    expect(() => file.open({ [name]: value })).toThrow(failure('INVALID_OPTION', name));
    expect(file.box.names()).toEqual([]);
  });
});

test.each([
  ['projectName', 'appName'],
  ['cwd', 'path'],
  ['clearInvalidConfig', 'onCorrupt'],
])("conf's option %s is refused with the name of ours", (theirs, ours) => {
  expect(() => new Prefs({ [theirs]: 'x' })).toThrow(failure('INVALID_OPTION', `use ${ours}`));
});
