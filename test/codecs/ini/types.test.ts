import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Prefs } from '../../../src/index.js';
import { open } from './cases.js';

describe('without a default', () => {
  it.each([
    ['true', true],
    ['FaLsE', false],
    ['0', 0],
    ['-44100', -44100],
    ['0.75', 0.75],
  ])('%s is %j', (text, value) => {
    expect(open(`a = ${text}`).get('a')).toBe(value);
  });

  it.each([
    '007',
    '2.50',
    '3.0',
    '2e3',
    '+1',
    '-0',
    '.5',
    '0xff',
    'on',
    'no',
    'null',
    'NaN',
    '9007199254740993',
  ])('%s is text', (text) => {
    expect(open(`a = ${text}`).get('a')).toBe(text);
  });

  it('quoted text is text', () => {
    expect(open('a = "1"\nb = \'true\'').toJS()).toEqual({ a: '1', b: 'true' });
  });
});

describe('with a default', () => {
  it.each([
    ['a = 2.50', '', '2.50'],
    ['a = 7', '', '7'],
    ['a = FALSE', '', 'FALSE'],
    ['a', 'x', ''],
    ['a', false, true],
    ...['True', 'YES', 'on', '1', '"yes"'].map((word) => [`a = ${word}`, false, true]),
    ...['false', 'No', 'OFF', '0'].map((word) => [`a = ${word}`, true, false]),
    ['a = +007', 0, 7],
    ['a = -2.50E2', 0, -250],
    ['a = "12"', 0, 12],
    ['a = 1\na = 2', 0, 2],
    ['a = 1\na = 2', '', '2'],
    ['a = x, y\na = z', [''], ['x, y', 'z']],
    ['a[] = 1,2', [''], ['1,2']],
    ['a = "x, y"', [], ['x, y']],
    ['a =\n  x, y\n\n  z', [], ['x, y', 'z']],
    ['a = x,y;z\\;w;;', [], ['x,y', 'z;w']],
    ['a = x , ,y;z,', [], ['x', 'y;z']],
    ['a =', ['x'], []],
    ['a = 1, true, 01', [], [1, true, '01']],
    ['a = 1, true', [''], ['1', 'true']],
    ['a = 01, 2.0', [0], [1, 2]],
    ['a = on, 0', [true], [true, false]],
    ['a = 5', null, 5],
    ['a = yes', null, 'yes'],
    ['a = 2031-05-06T07:08:09Z', new Date(0), new Date('2031-05-06T07:08:09Z')],
    ['a = AQID', new Uint8Array(), Uint8Array.of(1, 2, 3)],
    ['a = 9007199254740993', 0n, 9007199254740993n],
    ['a[json] = "5"', 0, '5'],
    ['a[json] = 5', '', 5],
  ])('%j under %p is %p', (text, fallback, value) => {
    expect(open(text, {}, { a: fallback }).get('a')).toEqual(value);
  });

  it.each([
    ['maybe', true],
    ['2', false],
    ['0x10', 5],
    ['1e999', 5],
    ['', 5],
    ['1, two', [5]],
  ])('%j does not fit %j, and is reported', (text, fallback) => {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'prefsmith-ini-'));
    try {
      const file = path.join(folder, 'player.ini');
      fs.writeFileSync(file, `; top\na = ${text}\n`);
      const prefs = new Prefs({ path: file, defaults: { a: fallback }, readOnly: true });
      prefs.close();
      expect(prefs.get('a')).toEqual(fallback);
      expect(prefs.problems).toMatchObject([{ line: 2 }]);
    } finally {
      fs.rmSync(folder, { recursive: true });
    }
  });
});
