import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { Prefs } from '../../src/index.js';
import { sandbox } from '../storage/rig/sandbox.js';
import { failure, forEachFormat, SIZE } from './rig.js';

/** What conf 15 wrote for these values, after one migration. */
const FROM_CONF = `{
\t"zoom": 1.25,
\t"__internal__": {
\t\t"migrations": {
\t\t\t"version": "2.0.0"
\t\t}
\t},
\t"window": {
\t\t"bounds": {
\t\t\t"x": -8,
\t\t\t"y": 0
\t\t},
\t\t"maximized": false
\t},
\t"lastFile": null,
\t"proxy": {
\t\t"url": null,
\t\t"port": 8080
\t},
\t"recent": [
\t\t"a.txt",
\t\t"C:\\\\b.txt"
\t],
\t"tabs": [
\t\t{
\t\t\t"id": 1
\t\t}
\t]
}`;

describe('importFrom', () => {
  const box = sandbox();
  function open(name, text, options = {}) {
    if (text !== undefined) writeFileSync(box.at(name), text);
    return new Prefs({ path: box.at('prefs.toml'), importFrom: box.at(name), ...options });
  }
  const ours = () => readFileSync(box.at('prefs.toml'), 'utf8');

  test("takes conf's file over whole, but for a null without a null default", () => {
    const prefs = open('config.json', FROM_CONF, { defaults: { lastFile: null, theme: 'light' } });
    expect(prefs.content).toEqual({
      zoom: 1.25,
      window: { bounds: { x: -8, y: 0 }, maximized: false },
      proxy: { port: 8080 },
      recent: ['a.txt', 'C:\\b.txt'],
      tabs: [{ id: 1 }],
    });
    expect(prefs.get('lastFile')).toBeNull();
    expect(prefs.problems).toMatchObject([
      { code: 'UNSUPPORTED', path: ['proxy', 'url'], file: box.at('config.json'), line: 17 },
    ]);
    expect([ours(), readFileSync(box.at('config.json'), 'utf8')]).toEqual([
      String(prefs),
      FROM_CONF,
    ]);
  });

  test('carries comments, and reads untyped text by the defaults', () => {
    open('old.ini', '; Mine\n\n[ui]\n; at night\ndark = yes ; always\n', {
      defaults: { ui: { dark: false } },
    });
    expect(ours()).toBe('# Mine\n\n[ui]\n# at night\ndark = true # always\n');
  });

  test('copies a file of the same format as it is', () => {
    open('old.toml', "n=0xF  #x\nt = {a='b'}", { writeDefaults: false });
    expect(ours()).toBe("n=0xF  #x\nt = {a='b'}");
  });

  test('happens only while our file does not exist', () => {
    open('old.toml', 'n = 1\n').set('n', 2);
    const prefs = open('old.toml', 'n = 3\n');
    expect(prefs.get('n')).toBe(2);
    prefs.remove();
    prefs.set('m', 4);
    expect(ours()).toBe('n = 3\nm = 4\n');
  });

  test('without the old file, it is a first run like any other', () => {
    expect(open('old.json', undefined, { defaults: { n: 1 } }).content).toEqual({ n: 1 });
  });

  test('runs all migrations on what it took over', () => {
    const migrations = { 1: (prefs) => prefs.rename('zoom', 'view/zoom') };
    expect(open('config.json', '{"zoom": 2}', { migrations }).content).toEqual({
      view: { zoom: 2 },
    });
    expect(ours()).toBe('prefsVersion = 1\n\n[view]\nzoom = 2\n');
    expect(box.names()).toEqual(['config.json', 'prefs.toml']);
  });

  test('happens in memory with readOnly', () => {
    const prefs = open('old.toml', 'n = 1\n', { readOnly: true });
    expect([prefs.get('n'), prefs.dirty, box.names()]).toEqual([1, false, ['old.toml']]);
  });

  test('never starts afresh in silence when the old file is damaged', () => {
    expect(() => open('old.json', '{"n": ')).toThrow(failure('PARSE', 'old.json'));
    expect(existsSync(box.at('prefs.toml'))).toBe(false);
    const prefs = open('old.json', undefined, { onCorrupt: 'recover', defaults: { n: 1 } });
    expect([prefs.content, prefs.problems]).toMatchObject([
      { n: 1 },
      [{ code: 'PARSE', file: box.at('old.json') }],
    ]);
    expect(readFileSync(box.at('old.json'), 'utf8')).toBe('{"n": ');
  });

  test('refuses a file of no known format', () => {
    expect(() => open('old.xyz', '')).toThrow(failure('INVALID_OPTION', 'importFrom'));
  });
});

forEachFormat((file) => {
  test('importFrom reads this format, and writes it', () => {
    const source = file.open();
    source.set(SIZE, 21);
    const { defaults, content } = source;
    const { isApart, extension, options } = file.format;
    const between = new Prefs({
      defaults,
      ...(isApart && options),
      path: file.box.at(`between${isApart ? extension : '.toml'}`),
      importFrom: file.path(),
    });
    source.remove();
    const back = file.open({ importFrom: between.path });
    expect([between.content, back.content, file.stored()]).toEqual([content, content, content]);
  });
});
