import { existsSync, rmSync } from 'node:fs';
import { DEFAULTS, failure, forEachFormat, MANUAL, SIZE } from './rig.js';

forEachFormat((file) => {
  test('no change, no write', async () => {
    const [prefs, stamp] = [file.open(), file.stamp()];
    prefs.set({ lang: 'en', scheme: DEFAULTS.scheme });
    prefs.overwrite();
    prefs.save();
    await prefs.flush();
    file.open();
    expect(file.stamp()).toBe(stamp);
  });

  test('what a person wrote survives a save, and on the same key the save wins', () => {
    const prefs = file.open();
    file.edit((document) => document.setComment('lang', 'Mine'));
    file.put(SIZE, 20);
    file.put('lang', 'fr');
    prefs.set('lang', 'en');
    expect([file.stored().lang, prefs.get(SIZE)]).toEqual(['en', 20]);
    expect(prefs.getComment('lang')).toBe('Mine');
  });

  test('a table replays only the leaves that differed, and an array in conflict wins whole', () => {
    const prefs = file.open(MANUAL);
    prefs.set({ scheme: { ...DEFAULTS.scheme, accent: 'red' }, 'recent[0]': 'z' });
    file.put(SIZE, 20);
    file.put('recent', ['theirs']);
    prefs.save();
    const { scheme, recent } = file.stored();
    expect([scheme.accent, scheme.font.size, recent]).toEqual(['red', 20, ['z', 'b']]);
  });

  test('an array that is edited and then renamed is replayed under its new name', () => {
    const prefs = file.open({ ...MANUAL, defaults: { ...DEFAULTS, older: ['x'] } });
    prefs.batch(() => [prefs.set('recent[0]', 'z'), prefs.rename('recent', 'older')]);
    file.put('lang', 'es');
    prefs.save();
    expect([prefs.get('older'), prefs.has('recent')]).toEqual([['z', 'b'], false]);
  });

  test('update works on what the file holds now', () => {
    const prefs = file.open();
    file.put(SIZE, 20);
    prefs.update(SIZE, (size) => size + 1);
    expect(file.stored().scheme.font.size).toBe(21);
  });

  test('manual edits stay on top of a reload, and off the disk until save', () => {
    const prefs = file.open(MANUAL);
    prefs.set('lang', 'es');
    prefs.delete('spellcheck');
    file.put(SIZE, 20);
    prefs.reload();
    expect([prefs.get('lang'), prefs.get(SIZE), prefs.dirty]).toEqual(['es', 20, true]);
    expect(file.stored().lang).toBe('en');
    prefs.save();
    expect([file.stored(), prefs.has('spellcheck')]).toEqual([prefs.content, false]);
    expect(prefs.dirty).toBe(false);
  });

  test('a file that vanishes is written again from memory', () => {
    const prefs = file.open();
    prefs.set('lang', 'es');
    rmSync(file.path());
    prefs.set('spellcheck', false);
    expect(file.stored()).toEqual({ ...DEFAULTS, lang: 'es', spellcheck: false });
  });

  test('after remove, the next change is a first run', () => {
    const prefs = file.open();
    prefs.set('lang', 'es');
    prefs.remove();
    expect([file.box.names(), prefs.get('lang')]).toEqual([[], 'en']);
    prefs.set('spellcheck', false);
    expect(file.stored()).toEqual({ ...DEFAULTS, spellcheck: false });
  });

  test('saveAs cannot give its own file another format', () => {
    const prefs = file.open();
    const other = file.format.codec().name === 'json' ? 'toml' : 'json';
    for (const codec of [other, 'yaml'])
      expect(() => prefs.saveAs(prefs.path, codec)).toThrow(failure('INVALID_OPTION', 'codec'));
    prefs.saveAs(prefs.path, file.format.codec());
    expect(file.text()).toBe(prefs.toString());
  });

  test('saveAs writes a copy with comments and unsaved edits', () => {
    const [prefs, path] = [file.open(MANUAL), file.box.at('new', `copy${file.format.extension}`)];
    prefs.setComment('lang', 'Mine');
    prefs.saveAs(path);
    expect(file.open({ path }).getComment('lang')).toBe(file.format.bare ? undefined : 'Mine');
    expect([prefs.path, prefs.dirty]).toEqual([file.path(), true]);
  });

  test('close drops manual edits with a problem, and then only reads work', async () => {
    const prefs = file.open(MANUAL);
    prefs.set('lang', 'es');
    prefs[Symbol.dispose]();
    prefs.close();
    expect([prefs.get('lang'), prefs.problems]).toMatchObject(['en', [{ code: 'UNSAVED' }]]);
    expect(() => prefs.set('lang', 'fr')).toThrow(failure('CLOSED'));
    await expect(prefs.flush()).rejects.toEqual(failure('CLOSED'));
  });

  describe('a flush under way', () => {
    async function flushing(meanwhile, ticks = 2) {
      const prefs = file.open(MANUAL);
      prefs.set('lang', 'es');
      const flushed = prefs.flush();
      for (let i = 0; i < ticks; i++) await Promise.resolve();
      meanwhile(prefs);
      await flushed;
      return prefs;
    }

    test('leaves later edits pending', async () => {
      const prefs = await flushing((prefs) => prefs.set('lang', 'fr'));
      expect([file.stored().lang, prefs.dirty]).toEqual(['es', true]);
      file.put(SIZE, 20);
      await prefs.flush();
      expect([file.stored().lang, prefs.get(SIZE), prefs.dirty]).toEqual(['fr', 20, false]);
    });

    test.each(['fr', 'en'])('does not undo a later save of %j', async (lang) => {
      const prefs = await flushing((prefs) => [prefs.set('lang', lang), prefs.save()]);
      expect([file.stored().lang, prefs.dirty]).toEqual([lang, false]);
    });

    test('takes in what another instance saves', async () => {
      const prefs = await flushing(() => file.open().set(SIZE, 20));
      expect([prefs.get('lang'), prefs.get(SIZE)]).toEqual(['es', 20]);
      expect(file.stored()).toEqual(prefs.content);
    });

    test.each([0, 2])('is finished by a close after %i ticks', async (ticks) => {
      const prefs = await flushing((prefs) => prefs.close(), ticks);
      expect([file.stored().lang, prefs.problems]).toEqual(['es', []]);
    });

    test.each([0, 2])('does not undo a remove after %i ticks', async (ticks) => {
      await flushing((prefs) => prefs.remove(), ticks);
      expect(existsSync(file.path())).toBe(false);
    });
  });
});
