import { rmSync } from 'node:fs';
import { DEFAULTS, failure, forEachFormat, SIZE } from './rig.js';

forEachFormat((file) => {
  test('get gives the stored value, else the default, else the fallback', () => {
    const prefs = file.open({ writeDefaults: false });
    prefs.set('spellcheck', false);
    const got = ['spellcheck', 'lang', 'other', 'toString'].map((key) => prefs.get(key, 7));
    expect(got).toEqual([false, 'en', 7, 7]);
    expect(prefs.getDefault('spellcheck')).toBe(true);
    expect(prefs.defaults).toEqual(DEFAULTS);
  });

  test('tables merge over their defaults, and arrays replace them', () => {
    const prefs = file.open({ writeDefaults: false });
    prefs.set({ [SIZE]: 18, recent: ['z'] });
    expect(prefs.get('scheme.font')).toEqual({ family: 'Fira Code', size: 18 });
    expect([prefs.getAll().recent, prefs.get('recent[1]')]).toEqual([['z'], undefined]);
  });

  test('content and the lists show only what is stored', () => {
    const prefs = file.open({ writeDefaults: false });
    prefs.set({ spellcheck: false, lang: 'es', [SIZE]: 18 });
    const content = { spellcheck: false, lang: 'es', scheme: { font: { size: 18 } } };
    expect([prefs.content, prefs.toJSON()]).toEqual([content, content]);
    expect([prefs.size, prefs.has('lang'), prefs.has('recent')]).toEqual([3, true, false]);
    expect([...prefs]).toEqual(Object.entries(content));
    expect([prefs.keys('scheme'), prefs.values('scheme/font')]).toEqual([['font'], [18]]);
    expect(prefs.keys('lang')).toEqual([]);
  });

  test('reads come from memory', () => {
    const prefs = file.open();
    prefs.set('lang', 'es');
    rmSync(file.path());
    expect(prefs.get('lang')).toBe('es');
  });

  test('values go in as copies and come out frozen', () => {
    const [prefs, recent] = [file.open(), ['x']];
    prefs.set('recent', recent);
    recent.push('y');
    expect(prefs.get('recent')).toEqual(['x']);
    const parts = [prefs.getAll(), prefs.get('recent'), prefs.content.scheme.font];
    expect(parts.map(Object.isFrozen)).toEqual([true, true, true]);
  });

  test('a table or an array keeps its identity until it changes', () => {
    const prefs = file.open();
    prefs.set({ [SIZE]: 18, recent: ['x'], 'extra/key': 'v' });
    const read = () => ['scheme', 'recent', 'extra'].map((key) => prefs.get(key));
    const before = read();
    prefs.set('shortcuts/save', 'S');
    file.put('lang', 'es');
    prefs.reload();
    read().forEach((value, i) => expect(value).toBe(before[i]));
    expect(prefs.getAll()).toBe(prefs.getAll());
    prefs.set('scheme/accent', 'red');
    expect(prefs.get('scheme')).not.toBe(before[0]);
    expect(prefs.get('scheme/font')).toBe(before[0].font);
  });

  test('dates and bytes come back after reopening, whatever a caller does to its copies', () => {
    const defaults = { seen: new Date(0), key: Uint8Array.of(0) };
    const prefs = file.open({ defaults });
    prefs.set({ seen: new Date(5000), key: Uint8Array.of(1, 2) });
    prefs.get('seen').setTime(1);
    prefs.getAll().key.fill(9);
    const expected = { seen: new Date(5000), key: Uint8Array.of(1, 2) };
    expect([prefs.content, file.open({ defaults }).content]).toEqual([expected, expected]);
  });

  test('locate points at the key, counted from 1', () => {
    const prefs = file.open();
    const { file: path, line, column } = prefs.locate(SIZE);
    expect(path).toBe(prefs.path);
    const lines = file.text().split('\n');
    expect(lines[line - 1].slice(column - 1)).toMatch(/size/);
    expect(prefs.locate('other')).toBeUndefined();
  });

  test('a wrong key is refused by reads too', () => {
    expect(() => file.open().get('')).toThrow(failure('INVALID_KEY'));
  });
});
