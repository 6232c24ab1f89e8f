import { chmodSync, existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import {
  codesOf,
  copiesIn,
  DEFAULTS,
  failure,
  forEachFormat,
  MANUAL,
  onPosix,
  SIZE,
} from './rig.js';

const RECOVER = { onCorrupt: 'recover' };

forEachFormat((file) => {
  const { broken } = file.format;
  const lastGood = () => `${file.path()}.last-good`;
  const setAside = () => copiesIn(file.box, 'corrupt');

  /** A file that was in use, and has since come to hold `text`. Gives its last good text. */
  function damaged(text) {
    const prefs = file.open(RECOVER);
    prefs.set(SIZE, 21);
    prefs.close();
    const good = file.text();
    file.write(text);
    return good;
  }

  test('a broken file is set aside, and its last good copy takes its place', () => {
    const good = damaged(broken);
    const prefs = file.open(RECOVER);
    expect([prefs.get(SIZE), prefs.dirty, codesOf(prefs)]).toEqual([21, false, ['RECOVERED']]);
    expect([file.text(), setAside()]).toEqual([good, [broken]]);
    expect(prefs.problems[0].message).toContain('.corrupt-');
    prefs.close();
    expect(prefs.problems).toEqual([]);
  });

  test.each([
    ['missing', undefined],
    ['broken too', broken],
    ['zeroed', '\0\0\0'],
  ])('the defaults take its place if the copy is %s', (_, copy) => {
    file.write(broken);
    if (copy !== undefined) writeFileSync(lastGood(), copy);
    expect(codesOf(file.open(RECOVER))).toEqual(['RECOVERED']);
    expect([file.stored(), setAside()]).toEqual([DEFAULTS, [broken]]);
  });

  test('a second damage does not overwrite what the first left', () => {
    damaged(broken);
    file.open(RECOVER).close();
    file.write('\0');
    file.open(RECOVER);
    expect(setAside().sort()).toEqual(['\0', broken]);
  });

  test('nothing but NUL bytes is recovered from, whatever the option', () => {
    const good = damaged('\0'.repeat(64));
    const prefs = file.open();
    expect([codesOf(prefs), file.text(), setAside()]).toEqual([
      ['RECOVERED'],
      good,
      ['\0'.repeat(64)],
    ]);
    file.write('\0');
    prefs.set('lang', 'de');
    expect(file.stored()).toMatchObject({ lang: 'de', scheme: { font: { size: 21 } } });
  });

  test('an empty file gets its last good copy back, but only at opening with recover', () => {
    const good = damaged('');
    expect(file.open().content).toEqual({});
    expect(codesOf(file.open(RECOVER))).toEqual(['RECOVERED']);
    expect([file.text(), setAside()]).toEqual([good, []]);
  });

  test('a file that the application cleared stays so', () => {
    file.open(RECOVER).clear();
    const prefs = file.open(RECOVER);
    expect([prefs.content, prefs.problems]).toEqual([{}, []]);
  });

  test.each([
    ['set', {}, (prefs) => prefs.set('lang', 'de')],
    ['update', {}, (prefs) => prefs.update('lang', () => 'de')],
    ['save', MANUAL, (prefs) => [prefs.set('lang', 'de'), prefs.save()]],
  ])(
    '%s sets a file aside that broke while running, and writes the good text',
    (_, options, change) => {
      const prefs = file.open({ ...RECOVER, ...options });
      file.write(broken);
      change(prefs);
      expect([file.stored(), setAside()]).toEqual([{ ...DEFAULTS, lang: 'de' }, [broken]]);
      expect(codesOf(prefs)).toEqual(['RECOVERED']);
    },
  );

  test('reload and flush leave a broken file for its owner to fix, and the copy good', async () => {
    const prefs = file.open({ ...RECOVER, ...MANUAL });
    const good = file.text();
    file.write(broken);
    prefs.reload();
    prefs.set('lang', 'de');
    await expect(prefs.flush()).rejects.toEqual(failure('PARSE', ''));
    expect([codesOf(prefs), file.text(), readFileSync(lastGood(), 'utf8')]).toEqual([
      ['PARSE'],
      broken,
      good,
    ]);
  });

  test('with readOnly it is recovered in memory', () => {
    damaged(broken);
    const names = file.box.names();
    const prefs = file.open({ ...RECOVER, readOnly: true });
    expect([prefs.get(SIZE), codesOf(prefs)]).toEqual([21, ['RECOVERED']]);
    expect([file.text(), file.box.names()]).toEqual([broken, names]);
  });

  onPosix(
    'a broken file that is read-only is recovered in memory, and on the disk once it may be',
    () => {
      damaged(broken);
      chmodSync(file.path(), 0o444);
      const prefs = file.open(RECOVER);
      expect([prefs.get(SIZE), file.text(), setAside()]).toEqual([21, broken, []]);
      chmodSync(file.path(), 0o644);
      prefs.set('lang', 'de');
      expect([file.stored().lang, setAside()]).toEqual(['de', [broken]]);
    },
  );

  test('the copy follows each save and each good opening, and goes with remove()', async () => {
    file.open();
    expect(existsSync(lastGood())).toBe(false);
    file.put('lang', 'fr');
    const prefs = file.open({ ...RECOVER, ...MANUAL });
    expect(readFileSync(lastGood(), 'utf8')).toBe(file.text());
    prefs.set('lang', 'de');
    await prefs.flush();
    expect(readFileSync(lastGood(), 'utf8')).toBe(file.text());
    prefs.remove();
    expect(file.box.names()).toEqual([]);
  });

  onPosix("the copies have the file's mode", () => {
    file.open({ ...RECOVER, mode: 0o640 }).close();
    file.write(broken);
    file.open(RECOVER);
    expect(file.box.names().map((name) => statSync(file.box.at(name)).mode & 0o777)).toEqual([
      0o640, 0o640, 0o640,
    ]);
  });
});
