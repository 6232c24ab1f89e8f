import { PrefsError } from '../../src/model/errors.js';
import { ParseError } from '../../src/model/parse-error.js';
import { BOOLEAN, checkOptions } from '../../src/model/options.js';
import { Positions } from '../../src/model/position.js';

test('an error of another copy of the library is recognised', () => {
  jest.isolateModules(() => {
    const other = require('../../src/index.js');
    expect(other.PrefsError).not.toBe(PrefsError);
    expect(new other.ParseError('', { line: 1, column: 1 })).toBeInstanceOf(PrefsError);
    expect(new other.PrefsError('IO', '')).not.toBeInstanceOf(ParseError);
  });
});

test('a code frame shows the line, without control characters, and a caret', () => {
  expect(new Positions('a\r\n\tb = \x1b\r\nc', 'f').framed(8, 'wrong')).toBe(
    'f:2:6: wrong\n  2 | \tb = \uFFFD\n    | \t    ^',
  );
});

test('a code frame cuts a long line on both sides of the fault', () => {
  const frame = new Positions(`${'a'.repeat(500)}!${'b'.repeat(500)}`, 'f').framed(500, 'wrong');
  const [, line, caret] = frame.split('\n');
  expect(line).toMatch(/…a{60}!b{59}…$/);
  expect(caret.indexOf('^')).toBe(line.indexOf('!'));
});

test.each([
  [{ readonly: true }, 'did you mean readOnly?'],
  [{ readOnly: 1 }, 'readOnly: expected true or false, but got 1'],
  [null, 'takes an object of options'],
])('the options %j are refused with the hint', (options, words) => {
  expect(() => checkOptions('Prefs', options, { readOnly: BOOLEAN })).toThrow(words);
});
