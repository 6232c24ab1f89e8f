// What an app's tests do with their preferences. Nothing is closed, as in most apps' tests.
/* global afterEach, beforeEach, describe, expect, jest, test */
const fs = require('node:fs');
const path = require('node:path');
const { eventually, newFile, open, read, text } = require('./helpers.cjs');

const codes = (prefs) => prefs.problems.map(({ code }) => code);

describe.each(['real', 'fake'])('with %s timers', (timers) => {
  beforeEach(() => {
    if (timers === 'fake') jest.useFakeTimers();
  });
  afterEach(() => {
    jest.useRealTimers();
  });

  describe.each([
    ['on disk', () => ({ path: newFile(text(14)) }), (prefs) => read(prefs.path)],
    ['in memory', () => ({ memory: text(14) }), String],
  ])('a file %s', (_, place, textOf) => {
    test('is saved at once with autosave: true', () => {
      const prefs = open({ ...place(), autosave: true });
      prefs.set('size', 18);
      expect([prefs.dirty, textOf(prefs)]).toEqual([false, text(18)]);
    });

    test('is saved in the background with autosave in milliseconds', async () => {
      const prefs = open({ ...place(), autosave: 10 });
      prefs.set('size', 18);
      expect(prefs.dirty).toBe(true);
      await eventually(() => expect([prefs.dirty, textOf(prefs)]).toEqual([false, text(18)]));
    });

    test.each([false, 600_000])('is saved by flush() with autosave: %s', async (autosave) => {
      const prefs = open({ ...place(), autosave });
      prefs.set('size', 18);
      expect(prefs.dirty).toBe(true);
      await prefs.flush();
      expect([prefs.dirty, textOf(prefs)]).toEqual([false, text(18)]);
    });

    test("takes and gives the test's own Date and Uint8Array", () => {
      const values = { opened: new Date('2024-05-06T07:08:09Z'), salt: Uint8Array.of(0, 1, 255) };
      const defaults = { opened: new Date(0), salt: new Uint8Array() };
      const prefs = open({ ...place(), defaults });
      prefs.set(values);
      for (const reader of [prefs, open({ memory: textOf(prefs), defaults })]) {
        expect(reader.get('opened')).toBeInstanceOf(Date);
        expect(reader.get('salt')).toBeInstanceOf(Uint8Array);
        expect(reader.getAll()).toEqual({ size: 14, ...values });
      }
    });
  });

  test('a missing file is made from the defaults', () => {
    const file = newFile();
    open({ path: file, defaults: { size: 14 } });
    expect(read(file)).toBe('size = 14\n');
  });

  test('memory: true starts from the defaults, and writes nothing', () => {
    const file = newFile();
    const prefs = open({ memory: true, path: file, defaults: { size: 14, lang: 'en' } });
    prefs.set('size', 18);
    expect(String(prefs)).toBe('size = 18\nlang = "en"\n');
    expect(fs.readdirSync(path.dirname(file))).toEqual([]);
  });

  test("memory with a file's text leaves the file at the path alone", () => {
    const file = newFile(text(10));
    const prefs = open({ memory: text(14), path: file, watch: true });
    expect(prefs.get('size')).toBe(14);
    prefs.set('size', 18);
    expect([String(prefs), read(file)]).toEqual([text(18), text(10)]);
  });

  test('watch follows an edit of the file', async () => {
    const prefs = open({ path: newFile(text(14)), watch: true });
    const listener = jest.fn();
    prefs.onChange('size', listener);
    // The first edit may be found by the read that starts the watch.
    for (const [size, previous] of [
      [16, 14],
      [18, 16],
    ]) {
      fs.writeFileSync(prefs.path, text(size));
      await eventually(() => expect(listener).toHaveBeenLastCalledWith(size, previous));
    }
  });

  test('a UTF-16 file stays UTF-16', () => {
    const bytes = (name) => Buffer.from(`\ufeff# Größe\nname = "${name}"\n`, 'utf16le');
    const prefs = open({ path: newFile(bytes('日本語')) });
    expect(prefs.get('name')).toBe('日本語');
    prefs.set('name', 'Ελλάδα');
    expect(fs.readFileSync(prefs.path)).toEqual(bytes('Ελλάδα'));
  });

  test('a Windows-1252 file stays Windows-1252', () => {
    // The euro sign, 0x80, tells it from Latin-1.
    const bytes = (name) => Buffer.from(`# Größe\nname = "${name} \x80"\n`, 'latin1');
    const prefs = open({ path: newFile(bytes('café')) });
    expect([prefs.get('name'), codes(prefs)]).toEqual(['café €', ['ENCODING']]);
    prefs.set('name', 'thé €');
    expect(fs.readFileSync(prefs.path)).toEqual(bytes('thé'));
  });

  // Such a save first waits for an editor to finish: set() blocks, and flush() sleeps.
  test.each([true, false])(
    'a save onto an emptied file keeps a copy, with autosave: %s',
    async (autosave) => {
      const prefs = open({ path: newFile(text(14)), autosave });
      fs.truncateSync(prefs.path);
      prefs.set('size', 18);
      await prefs.flush();
      expect(read(prefs.path)).toBe('size = 18\n');
      expect(codes(prefs)).toEqual(['REPLACED']);

      const folder = path.dirname(prefs.path);
      const copies = fs.readdirSync(folder).filter((name) => name.includes('.replaced-'));
      expect(copies.map((name) => read(path.join(folder, name)))).toEqual([text(14)]);
      expect(prefs.problems[0].message).toContain(copies[0]);
    },
  );
});

// The save comes due while the next file runs, after Jest has cleaned up this one's global object.
test('the last test of a file may leave a background save to memory pending', () => {
  const prefs = open({ memory: text(14), autosave: 100 });
  prefs.set('size', 18);
  expect(prefs.dirty).toBe(true);
});
