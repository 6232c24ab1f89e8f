import { readFileSync, writeFileSync } from 'node:fs';
import { Prefs } from '../../src/index.js';
import { sandbox } from '../storage/rig/sandbox.js';
import { codesOf, copiesIn, DEFAULTS, failure, forEachFormat, SIZE } from './rig.js';

const SKIP = { onCorrupt: 'skip' };

forEachFormat((file) => {
  /** Turns the line of the font's size into one that no format reads. */
  const breakSize = () => file.write(file.text().replace(/(size"?)[ :=]+(\d+)/, '$1 ?$2?'));

  it('a broken key reads as its default, and other keys are read and saved', () => {
    file.open().set({ lang: 'de', [SIZE]: 20 });
    breakSize();
    const prefs = file.open(SKIP);
    expect([prefs.get('lang'), prefs.get(SIZE)]).toEqual(['de', 14]);
    expect(prefs.problems).toMatchObject([{ code: 'PARSE', path: ['scheme', 'font', 'size'] }]);
    const before = file.text();
    prefs.set('lang', 'es');
    prefs.set('scheme/font', { ...prefs.get('scheme/font'), family: 'Iosevka Term' });
    expect(file.text()).toBe(before.replace(/\bde\b/, 'es').replace('Fira Code', 'Iosevka Term'));
    prefs.set(SIZE, 9);
    expect([
      file.stored().scheme.font.size,
      prefs.problems,
      copiesIn(file.box, 'replaced'),
    ]).toEqual([9, [], []]);
  });

  it('a key that breaks while the app runs keeps its value, until it is fixed or deleted', () => {
    const prefs = file.open(SKIP);
    prefs.set(SIZE, 20);
    const listener = jest.fn();
    prefs.onChange(listener);
    breakSize();
    prefs.reload();
    expect([prefs.get(SIZE), prefs.has(SIZE), listener.mock.calls]).toEqual([20, false, []]);
    prefs.set('lang', 'de');
    expect(prefs.getAll().scheme.font.size).toBe(20);
    prefs.delete(SIZE);
    expect([prefs.get(SIZE), prefs.problems, file.text()]).toEqual([
      14,
      [],
      expect.not.stringContaining('?'),
    ]);
  });

  it('overwrite() removes the skipped text, and keeps a copy', () => {
    file.open();
    breakSize();
    const [broken, prefs] = [file.text(), file.open(SKIP)];
    prefs.overwrite();
    expect([file.stored(), copiesIn(file.box, 'replaced'), codesOf(prefs)]).toEqual([
      DEFAULTS,
      [broken],
      ['REPLACED'],
    ]);
  });
});

describe('in TOML', () => {
  const box = sandbox();
  const path = () => box.at('p.toml');
  const text = () => readFileSync(path(), 'utf8');
  const write = (content) => writeFileSync(path(), content);
  const open = (content, options = {}) => {
    write(content);
    return new Prefs({ path: path(), ...SKIP, ...options });
  };
  beforeEach(() => void jest.spyOn(Atomics, 'wait').mockReturnValue('timed-out'));

  it('a broken list that is set is kept in a copy', () => {
    const prefs = open('recent = ["a", "b"\n', { defaults: { recent: [] } });
    prefs.update('recent', (recent) => [...recent, 'c']);
    expect([text(), copiesIn(box, 'replaced')]).toEqual([
      'recent = ["c"]\n',
      ['recent = ["a", "b"\n'],
    ]);
  });

  it('the broken member of an element keeps its line and its value when the array changes', () => {
    const prefs = open('[[s]]\nname = "a"\nport = 22\n');
    write('[[s]]\nname = "a"\nport = 2x\n');
    prefs.reload();
    prefs.update('s', (all) => [{ name: 'b' }, ...all]);
    expect(text()).toBe('[[s]]\nname = "b"\n\n[[s]]\nname = "a"\nport = 2x\n');
    expect(prefs.get('s')).toEqual([{ name: 'b' }, { name: 'a', port: 22 }]);
  });

  it('the keys below a header that breaks keep their values', () => {
    const prefs = open('[t]\na = 1\n');
    write('[t\na = 1\n');
    prefs.reload();
    expect(prefs.getAll()).toEqual({ t: { a: 1 } });
    expect(() => prefs.set('t/a', 2)).toThrow(failure('PARSE', 'until this is fixed'));
  });

  it('a background save keeps an edit that has to wait, and saves the others', async () => {
    const prefs = open('n = 1\n[t]\na = 1\n', { autosave: 60_000 });
    prefs.set({ 't/b': 2, n: 2 });
    write('n = 1\n[t\na = 1\n');
    await expect(prefs.flush()).rejects.toEqual(failure('PARSE', ''));
    expect([text(), prefs.dirty, prefs.get('t/b')]).toEqual(['n = 2\n[t\na = 1\n', true, 2]);
    expect(() => prefs.close()).toThrow(failure('PARSE', ''));
    write('n = 2\n[t]\na = 1\n');
    prefs.close();
    expect([text(), prefs.dirty]).toEqual(['n = 2\n[t]\na = 1\nb = 2\n', false]);
  });

  it('a pending change to an array waits while that array is broken', () => {
    const prefs = open('list = ["a"]\n', { autosave: false });
    prefs.set('list', ['a', 'ours']);
    write('list = ["a", "theirs"\n');
    expect(() => prefs.save()).toThrow(failure('PARSE', ''));
    write('list = ["a", "theirs"]\n');
    prefs.save();
    expect(prefs.get('list').toSorted()).toEqual(['a', 'ours', 'theirs']);
  });

  it('an edit that waits is dropped by a later reset', () => {
    const prefs = open('[t]\na = 1\n', { autosave: false });
    prefs.set('t/b', 2);
    write('[t\na = 1\n');
    prefs.reload();
    prefs.clear();
    prefs.save();
    expect([text(), prefs.dirty, prefs.getAll()]).toEqual(['', false, {}]);
  });

  it('a file that is due for a migration is migrated in memory, until it is fixed', () => {
    const migrations = { 1: (old) => old.rename('vol', 'volume') };
    const prefs = open('vol = 3\nx = oops\n', { migrations });
    expect([prefs.get('volume'), codesOf(prefs)]).toEqual([3, ['PARSE']]);
    expect(() => prefs.set('y', 1)).toThrow(failure('PARSE', 'migrated'));
    expect(text()).toBe('vol = 3\nx = oops\n');
    write('vol = 3\nx = 1\n');
    prefs.set('y', 1);
    expect([prefs.content, prefs.problems]).toEqual([{ volume: 3, x: 1, y: 1 }, []]);
  });

  it('no migration runs while the version itself is broken', () => {
    const migration = jest.fn();
    const prefs = open('prefsVersion = 1x\na = 1\n', { migrations: { 1: migration } });
    expect([prefs.get('a'), migration.mock.calls]).toEqual([1, []]);
  });

  it.each([
    ['update of a broken number', 'n = 41x\n', (prefs) => prefs.update('n', () => 1)],
    [
      'removing an element',
      '[[s]]\nh = "a"\n[[s]]\nh = b\np = 1\n',
      (prefs) => prefs.delete('s/1'),
    ],
  ])('%s keeps a copy', (_, broken, change) => {
    change(open(broken));
    expect(copiesIn(box, 'replaced')).toEqual([broken]);
  });

  it('another element does not get the value that one had before it was replaced', () => {
    const prefs = open('[[s]]\nhost = "work"\nuser = "ann"\n');
    write('[[s]]\nhost = pi\nuser = "root"\n');
    prefs.reload();
    expect(prefs.get('s')).toEqual([{ user: 'root' }]);
  });

  it('a file of NUL bytes is recovered', () => {
    expect(codesOf(open('\0\0\0', { defaults: { a: 1 } }))).toEqual(['RECOVERED']);
  });
});

describe('under any option, in INI', () => {
  const open = (memory, options) => new Prefs({ memory, path: 'p.ini', ...options });

  it('setting a table writes no default over the keys below its broken header', () => {
    const prefs = open('[out\ndevice = hdmi\n', { defaults: { out: { device: 'a', size: 1 } } });
    prefs.set('out', { ...prefs.get('out'), size: 7 });
    expect(String(prefs)).toBe('[out\ndevice = hdmi\n\n[out]\nsize = 7\n');
  });

  it.each([
    ['the version', 'prefsVersion 1\nv = 7\n'],
    ['a key that it moves', 'loud 1\nv = 7\n'],
  ])('a migration waits for the bad line of %s', (_, text) => {
    const prefs = open(text, { migrations: { 1: (old) => old.rename('loud', 'volume') } });
    expect([prefs.content, codesOf(prefs)]).toEqual([{ v: 7 }, ['PARSE']]);
    expect(() => prefs.set('v', 8)).toThrow(failure('PARSE', 'migrated'));
  });
});

describe('a broken line that the app replaces', () => {
  const box = sandbox();
  function open(name: string, text: string, options = {}) {
    writeFileSync(box.at(name), text);
    return new Prefs({ path: box.at(name), ...options });
  }

  it('is kept in a copy when a list takes its place', () => {
    const text = 'recent = "a", "b"\n';
    const prefs = open('p.toml', text, { ...SKIP, defaults: { recent: [] } });
    prefs.set('recent', [...prefs.get('recent'), 'c']);
    expect(copiesIn(box, 'replaced')).toEqual([text]);
  });

  it('keeps its comma when the mistake stands behind that', () => {
    const prefs = open('p.json', '{\n  "a": 4, # loud\n  "b": 1\n}\n', SKIP);
    prefs.set('a', 5);
    expect(prefs.toString()).toBe('{\n  "a": 5,\n  "b": 1\n}\n');
  });

  it('is not below an INI header that lost its bracket, if the defaults know that table', () => {
    const defaults = { mic: { volume: 1 }, out: { volume: 2 } };
    const prefs = open('p.ini', '[mic]\nvolume = 3\nout]\nvolume = 90\n', { defaults });
    expect(prefs.getAll()).toEqual({ mic: { volume: 3 }, out: { volume: 2 } });
    prefs.set('mic/volume', 5);
    expect(prefs.toString()).toBe('[mic]\nvolume = 5\nout]\nvolume = 90\n');
  });
});
