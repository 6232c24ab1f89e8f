import { execFile } from 'node:child_process';
import { chmodSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { z } from 'zod';
import { colaCodec, iniCodec, Prefs } from '../../src/index.js';
import { bundle } from '../bundle.js';
import { FORMATS } from '../formats.js';
import { DEFAULTS, fail, failure, fileOf, forEachFormat, onPosix, SIZE } from './rig.js';

const migrations = {
  10: (prefs) => prefs.update(SIZE, (size) => size * 2),
  2: (prefs) => prefs.rename('points', SIZE),
};

forEachFormat((file) => {
  const open = (options = {}) => file.open({ migrations, ...options });
  const copies = () => file.box.names().filter((name) => name.includes('.version-'));
  const older = () => {
    rmSync(file.path(), { force: true });
    const prefs = file.open({ defaults: { points: 9 }, comments: { points: 'Mine' } });
    prefs.close();
    return file.text();
  };

  test('migrations run once, in order and before validation, and a copy is kept', () => {
    const text = older();
    const schema = z.strictObject(
      Object.fromEntries(Object.keys(DEFAULTS).map((k) => [k, z.any()])),
    );
    const prefs = open({ schema });
    expect([prefs.getComment(SIZE), prefs.problems]).toEqual([
      file.format.bare ? undefined : 'Mine',
      [],
    ]);
    open();
    expect(file.stored()).toEqual({ scheme: { font: { size: 18 } }, prefsVersion: 10 });
    expect(copies().map((name) => readFileSync(file.box.at(name), 'utf8'))).toEqual([text]);
  });

  test('a migration sees stored values only, unchecked, and its Prefs ends with it', () => {
    older();
    let inner;
    const migration = (prefs) => {
      expect([prefs.get('lang'), prefs.getAll(), file.isLocked()]).toEqual([
        undefined,
        { points: 9 },
        true,
      ]);
      prefs.set(SIZE, 'big');
      inner = prefs;
    };
    expect(open({ migrations: { 1: migration } }).problems).toMatchObject([
      { code: 'INVALID_VALUE' },
    ]);
    expect(() => inner.set('lang', 'es')).toThrow(failure('CLOSED'));
  });

  test.each([fail, async () => undefined, (prefs) => prefs.remove()])(
    'a failure leaves the file untouched (%#)',
    (last) => {
      const text = older();
      const opening = () => open({ migrations: { ...migrations, 11: last } });
      expect(opening).toThrow(failure('MIGRATION', 'migration 11'));
      expect(opening).toThrow(expect.objectContaining({ cause: expect.any(Error) }));
      expect([file.text(), file.box.names().length]).toEqual([text, 1]);
    },
  );

  test('with readOnly it happens in memory', () => {
    const text = older();
    const prefs = open({ readOnly: true });
    expect([prefs.get(SIZE), prefs.dirty, file.text(), copies()]).toEqual([18, false, text, []]);
  });

  onPosix('so it does for a write-protected file, until that can be saved', () => {
    const text = older();
    chmodSync(file.path(), 0o400);
    const prefs = open();
    expect([prefs.get(SIZE), file.text(), copies()]).toEqual([18, text, []]);
    chmodSync(file.path(), 0o600);
    prefs.set('lang', 'es');
    expect([file.stored().scheme.font.size, copies().length]).toEqual([18, 1]);
  });

  test.each([true, false])(
    'a new file runs none, and has the version (defaults: %s)',
    (writeDefaults) => {
      const prefs = open({ migrations: { 3: fail }, writeDefaults });
      const steps = [
        () => 0,
        () => prefs.remove(),
        () => rmSync(file.path()),
        () => file.write(''),
      ];
      for (const [index, step] of steps.entries()) {
        step();
        prefs.set(SIZE, index);
        expect(file.stored().prefsVersion).toBe(3);
      }
    },
  );

  test.each(['prefsVersion', 'meta/version', 'scheme/version'])(
    'the key %s is out of sight and reach, and outlasts every reset',
    (versionKey) => {
      const options = { migrations: { 3: fail }, versionKey };
      const prefs = open(options);
      expect([prefs.content, prefs.getAll(), prefs.keys()]).toEqual([
        DEFAULTS,
        DEFAULTS,
        Object.keys(DEFAULTS),
      ]);
      expect([prefs.get(versionKey), prefs.has(versionKey), prefs.locate(versionKey)]).toEqual([
        undefined,
        false,
        undefined,
      ]);
      for (const change of [
        () => prefs.set(versionKey, 1),
        () => prefs.delete(versionKey),
        () => prefs.rename('lang', versionKey),
        () => prefs.rename(versionKey, 'other'),
      ])
        expect(change).toThrow(failure('INVALID_KEY', 'version'));
      prefs.delete('scheme');
      prefs.overwrite();
      expect(open(options).content).toEqual(DEFAULTS);
      prefs.clear();
      expect([open(options).content, prefs.size]).toEqual([{}, 0]);
    },
  );

  test('a newer version is a problem, and is never lowered or announced', () => {
    const [prefs, listener] = [open({ autosave: false }), jest.fn()];
    prefs.clear();
    prefs.onChange(listener);
    file.put('prefsVersion', 11);
    prefs.save();
    open().overwrite();
    expect([file.stored().prefsVersion, listener.mock.calls]).toEqual([11, []]);
    expect([prefs.problems, open().problems]).toMatchObject(
      Array(2).fill([{ code: 'NEWER_VERSION' }]),
    );
  });

  test('a version that is no number is not guessed at', () => {
    open();
    file.put('prefsVersion', 'two');
    expect(open).toThrow(failure('MIGRATION', 'prefsVersion'));
  });

  test('an older file that appears while running is migrated, below the edits', () => {
    const prefs = open();
    older();
    prefs.set('lang', 'es');
    expect(file.stored()).toEqual({ lang: 'es', scheme: { font: { size: 18 } }, prefsVersion: 10 });
  });

  test('if that fails, the values stay, with a problem, and saves throw', () => {
    const prefs = open({ migrations: { 1: fail } });
    prefs.set(SIZE, 20);
    file.put('prefsVersion', 0);
    prefs.reload();
    expect([prefs.get(SIZE), prefs.problems]).toMatchObject([20, [{ code: 'MIGRATION' }]]);
    expect(() => prefs.set('lang', 'es')).toThrow(failure('MIGRATION'));
  });
});

describe('the version', () => {
  const file = fileOf(FORMATS[0]);
  const options = { defaults: { ui: { lang: 'en' } }, migrations: { 3: fail } };

  test.each([
    ['.cola', colaCodec({ strict: true })],
    ['.ini', iniCodec({ values: 'text' })],
    ['.ini', iniCodec({ preset: 'python' })],
    ['.ini', iniCodec({ preset: 'git' })],
    ['.desktop', undefined],
    ...FORMATS.map(({ extension, isApart, codec }) => [extension, isApart ? codec() : undefined]),
  ])('is in new files and in copies, both ways (%s, %#)', (extension, codec) => {
    const [fresh, copy, back] = [`a${extension}`, `b${extension}`, 'c.toml'].map((name) =>
      file.box.at(name),
    );
    new Prefs({ ...options, path: fresh, codec }).overwrite();
    file.open(options).saveAs(copy, codec);
    for (const path of [fresh, copy]) {
      const prefs = new Prefs({ ...options, path, codec });
      expect(prefs.content).toEqual(options.defaults);
      prefs.saveAs(back);
      expect(readFileSync(back, 'utf8')).toContain('prefsVersion = 3');
    }
  });

  test.each([
    { migrations: { 0: fail } },
    { migrations: { '1.2.0': fail } },
    { migrations: { 1: 'rename' } },
    { migrations, versionKey: 'lang' },
    { migrations, versionKey: 'a//b' },
  ])('cannot come from %j', (wrong) => {
    expect(() => file.open(wrong)).toThrow(failure('INVALID_OPTION'));
  });

  test('is raised by one of six processes that all found the older file', async () => {
    const [outfile, log] = [file.box.at('racer.cjs'), file.box.at('log')];
    const contents = `
      import { appendFileSync, readFileSync } from 'node:fs';
      import { Prefs } from './index.ts';
      const [path, log] = process.argv.slice(2);
      const nap = (time) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, time);
      const migration = (prefs) => {
        appendFileSync(log, 'M');
        while (readFileSync(log, 'utf8').length < 7) nap(10);
        nap(200);
        prefs.update('count', (count) => count + 1);
      };
      appendFileSync(log, '.');
      console.log(new Prefs({ path, lockTimeout: 20000, migrations: { 1: migration } }).get('count'));`;
    const stdin = { contents, resolveDir: join(__dirname, '../../src') };
    bundle({ stdin, outfile });
    file.write('count = 1\n');
    const run = () =>
      promisify(execFile)(process.execPath, [outfile, file.path(), log], { timeout: 25_000 });
    const results = await Promise.all(Array.from({ length: 6 }, run));
    expect(results.map(({ stdout }) => stdout.trim())).toEqual(Array(6).fill('2'));
    expect(readFileSync(log, 'utf8').replaceAll('.', '')).toBe('M');
  });
});

describe('a version key below a header that a person has added', () => {
  const file = fileOf(FORMATS.find(({ name }) => name === 'toml'));
  const tenfold = { 1: (old) => old.update('a', (a) => a * 10), 2: (old) => old.set('b', 1) };
  const open = (options = {}) => file.open({ defaults: {}, migrations: tenfold, ...options });

  test.each([
    ['[out]', 2, 'a = 4\nprefsVersion = 2\n[out]\nx = 1\n'],
    ['[[out]]', 1, 'a = 4\nprefsVersion = 2\nb = 1\n[[out]]\nx = 1\n'],
    ['[out]', 3, 'a = 4\nprefsVersion = 3\n[out]\nx = 1\n'],
  ])('is moved back from %s, and version %i still counts', (header, version, after) => {
    file.write(`a = 4\n${header}\nx = 1\nprefsVersion = ${version}\n`);
    expect(open().problems.map(({ code }) => code)).toContain('RECOVERED');
    expect(file.text()).toBe(after);
  });

  test('is not looked for under a name that the app chose', () => {
    file.write('a = 4\n[plugin]\nversion = 7\n');
    expect(open({ versionKey: 'version' }).content).toEqual({
      a: 40,
      b: 1,
      plugin: { version: 7 },
    });
  });
});
