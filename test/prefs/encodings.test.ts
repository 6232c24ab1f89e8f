import { readFileSync } from 'node:fs';
import { DEFAULTS, forEachFormat } from './rig.js';

const utf16be = (text) => Buffer.from(text, 'utf16le').swap16();
const FORMS = [
  ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16LE with a mark', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16LE', (text) => Buffer.from(text, 'utf16le')],
  ['UTF-16BE with a mark', (text) => utf16be(`\uFEFF${text}`)],
  ['UTF-16BE', utf16be],
  ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['CR', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
];

forEachFormat((file) => {
  /** The text of a file with the defaults, before and after `change`. */
  function texts(change) {
    const prefs = file.open();
    const before = file.text();
    change(prefs);
    prefs.close();
    return [before, file.text()];
  }
  /** The file with these bytes in the place of the font's name. */
  function legacy(...bytes) {
    const [text] = texts(() => {});
    file.write(Buffer.from(text.replace('Fira Code', String.fromCharCode(...bytes)), 'latin1'));
  }
  const family = (prefs) => prefs.get('scheme/font/family');

  test.each(FORMS)('%s gives the same values, and is saved in the same form', (_, encode) => {
    const change = (prefs) => prefs.set({ lang: 'de', 'shortcuts/quit': 'q' });
    const [before, after] = texts(change);
    file.write(encode(before));
    const prefs = file.open();
    expect([prefs.content, prefs.problems]).toEqual([DEFAULTS, []]);
    change(prefs);
    expect(readFileSync(file.path())).toEqual(encode(after));
  });

  test('bytes that are not UTF-8 are Windows-1252, with a problem, until new text does not fit', () => {
    legacy(0x80, 0xe9);
    const prefs = file.open();
    expect([family(prefs), prefs.problems]).toMatchObject(['€é', [{ code: 'ENCODING' }]]);
    prefs.set('lang', 'de');
    expect(readFileSync(file.path()).includes(Buffer.of(0x80, 0xe9))).toBe(true);
    prefs.setComment('lang', '日本語');
    expect([file.text().includes('€é'), prefs.problems]).toEqual([true, []]);
  });

  test('the option encoding says what they are instead', () => {
    legacy(0xc4, 0xe0);
    const prefs = file.open({ encoding: 'windows-1251' });
    expect([family(prefs), prefs.problems]).toEqual(['Да', []]);
  });
});
