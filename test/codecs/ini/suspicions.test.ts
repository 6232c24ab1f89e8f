import { iniCodec, stringify } from '../../../src/index.js';
import { open } from './cases.js';

const defaults = { gain: 1, output: '', formats: [''], env: 'gain = 2', eq: { Low: 0, mode: '' } };
const found = (document) => document.problems.map(({ code, line }) => [code, line]);

describe('a line that is read, and reported', () => {
  // prettier-ignore
  it.each([
    ['output =\u00a0usb\n', { output: '\u00a0usb' }, 1, /starts with .*U\+00A0.*output =usb$/],
    ['a = 1\nb = x\u200b ; c\n', { a: 1, b: 'x\u200b' }, 2, /ends with .*U\+200B.*b = x$/],
    ['b = "x"\u00a0\n', { b: '"x"\u00a0' }, 1, /b = "x"$/],
    ['b = \u202aE:\\Töne\n', { b: '\u202aE:\\Töne' }, 1, /U\+202A/],
    ['b = x\n  y\u00a0\n', { b: 'x\ny\u00a0' }, 2, /remove it$/],
    ['[eq\u00a0]\n', { 'eq\u00a0': {} }, 1, /U\+00A0.*\[eq\]$/],
    ['\n[ \ufeffeq ]\n', { '\ufeffeq': {} }, 2, /U\+FEFF.*\[eq\]$/],
    ['output =\n gain = 5\n', { output: 'gain = 5' }, 2, /value of "output".*to set "gain".*line 1/],
    ['formats =\n ogg\n ; c\n gain=5\n', { formats: ['ogg', 'gain=5'] }, 4, /to set "gain"/],
    ['[eq]\nmode = a=b\n\tLow = 3\n', { eq: { mode: 'a=b\nLow = 3' } }, 3, /Low/],
    ['[eq]\nmode = a\n  low: 3\n', { eq: { mode: 'a\nlow: 3' } }, 3, /Low/, { preset: 'python', lowerCase: true }],
    ['a=1\nTV: Width=640\n', { a: 1, TV: 'Width=640' }, 2, /delimiters: \['='\]/],
  ])('%j', (text, values, line, message, options = {}) => {
    const document = open(text, options, defaults);
    expect(document.toJS()).toEqual(values);
    expect(found(document)).toEqual([['SUSPICIOUS', line]]);
    expect(document.problems[0].message).toMatch(message);
  });

  it('is no fault for strict', () => {
    expect(open('a = x\u00a0\n', { strict: true }).get('a')).toBe('x\u00a0');
  });

  it.each([
    ['output = usb\u00a0\n', 'output'],
    ['output =\n gain = 5\n', 'output'],
    ['a=1\nTV: Width=640\n', 'TV'],
  ])('%j is no problem once %s is set', (text, key) => {
    const document = open(text, {}, defaults);
    document.set(key, 'x');
    expect(found(document)).toEqual([]);
  });

  it('does not pass its colon on to a new key', () => {
    const document = open('a=1\nTV: Width=640\n');
    document.set('b', 2);
    expect(String(document)).toBe('a=1\nTV: Width=640\nb=2\n');
  });
});

// prettier-ignore
it.each([
  ['quotes around the character', 'a = "\u00a0x"\n["b\u00a0"]\n'],
  ['a character inside a value', 'a = 5\u00a0dB\n'],
  ['a character that is all of the value', 'thousands = \u202f\n'],
  ['a mark of direction in Hebrew', 'Name[he]=\u200fנגן\n'],
  ['a joiner in Malayalam', 'Name[ml]=അവന്\u200d\n'],
  ['letters and emoji', 'a = é\nb = 🎷\nc = ❤️\n'],
  ['padding that is kept', 'a=x\u00a0\n', { keepPadding: ['entries'] }],
  ['an indented key without a default', 'output =\n  HOME = /srv\n'],
  ['an indented key of another section', '[eq]\nmode =\n  gain = 5\n'],
  ['an indented key that the default has too', 'env =\n  gain = 5\n'],
  ['an indented requirement', 'formats =\n  gain == 1.2\n  gain>=1\n  gain\n'],
  ['an indented key that is read as one', 'output = usb\n  gain = 5\n'],
  ['a colon without =', 'a = 1\nb: 2\n'],
  ['a file of colons', 'a: 1\nb: x=y\n'],
  ['a file of both delimiters', 'a = 1\nb: 2\nc: x=y\n'],
  ['a colon before an address or quotes', 'a = 1\nb: http://h/?x=y\nc: "x=y"\n'],
  ['a colon behind a known key', 'a = 1\noutput: hw=1\n'],
  ['a colon where Python splits too', '[s]\na = 1\nb: x=y\n', { preset: 'python' }],
])('there is no problem for %s', (_, text, options = {}) => {
  expect(found(open(text, options, defaults))).toEqual([]);
});

it('an invisible character that a program stores gets quotes, and so is no problem', () => {
  const text = stringify({ 's\u00a0': { a: '\u00a0x' } }, iniCodec());
  expect(text).toBe('["s\u00a0"]\na = "\u00a0x"\n');
  expect(found(open(text))).toEqual([]);
});

it('an invisible character behind a header is named', () => {
  expect(open('[eq]\u00a0\n').problems).toMatchObject([
    { code: 'PARSE', message: expect.stringContaining('U+00A0') },
  ]);
});
