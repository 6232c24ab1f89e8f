import { parse } from '../../../src/index.js';
import { thrownBy } from '../../document/cases.js';

describe('reading TOML', () => {
  it.each([
    ['0xdead_beef', 0xdeadbeef],
    ['-9_007_199_254_740_993', -9007199254740993n],
    ['-0', 0],
    ['-0.0', -0],
    ['6.02e+2_3', 6.02e23],
    ['-inf', -Infinity],
    ['"\\e\\x41\\U0001F3B8"', '\x1bA🎸'],
    ['"""\r\none\\\r\n   two\r\n""""', 'onetwo\n"'],
    ["'''a''b'''", "a''b"],
    ['2031-05-04 03:02:01.5-01:00', new Date('2031-05-04T04:02:01.500Z')],
    ['2016-12-31T23:59:60Z', new Date('2017-01-01T00:00:00Z')],
    ['2031-05-04T03:02', '2031-05-04T03:02'],
    ['{\n  a.b = 1, # c\n}', { a: { b: 1 } }],
  ])('reads %j', (text, value) => {
    expect(parse(`k = ${text}`, 'toml')).toEqual({ k: value });
  });

  it.each([
    ['"15"', 1, 15],
    ['1.10', '', '1.10'],
    ['0x10', '', '0x10'],
    ['"True"', false, true],
    ['5', 1n, 5n],
    ['2031-05-04', new Date(0), new Date(2031, 4, 4)],
    ['"AQI="', new Uint8Array(), Uint8Array.of(1, 2)],
    ['[1, "2"]', [0], [1, 2]],
    ['"15px"', 1, '15px'],
    ['"2031-02-30"', new Date(0), '2031-02-30'],
  ])('reads %s by the type of its default', (text, fallback, value) => {
    expect(parse(`k = ${text}`, 'toml', { defaults: { k: fallback, other: 1 } })).toEqual({
      k: value,
    });
  });

  it('takes __proto__ as a key like any other', () => {
    expect(Object.keys(parse('[__proto__]\nx = 1', 'toml'))).toEqual(['__proto__']);
    expect({}.x).toBeUndefined();
  });

  it.each([`k = ${'['.repeat(200)}`, `[${'a.'.repeat(200)}a]`, `${'a.'.repeat(200)}a = 1`])(
    'stops at the depth limit (%#)',
    (text) => expect(thrownBy(() => parse(text, 'toml'))).toMatchObject({ code: 'LIMIT' }),
  );
});

describe('a typo in TOML', () => {
  it('is shown with its place, its line and its hint', () => {
    const error = thrownBy(() =>
      parse('on = true\ndevice = USB Mic\n', 'toml', { path: 'mixer.toml' }),
    );
    expect(error).toMatchObject({ code: 'PARSE', file: 'mixer.toml', line: 2, column: 10 });
    expect(error.message.split('\n')).toEqual([
      'mixer.toml:2:10: text needs quotes: write "USB Mic"',
      '  2 | device = USB Mic',
      '    |          ^',
    ]);
  });

  it.each([
    ['k = True', 'write true'],
    ['k = yes', 'write true'],
    ['k = 12 px', 'write "12 px"'],
    ['k = #ff8800', 'write "#ff8800"'],
    ['k = [one, "two"]', 'write "one"'],
    ['k = "D:\\Music"', "write 'D:\\Music'"],
    ['k = "C:\\Users\\me"', "write 'C:\\Users\\me'"],
    ['k = "C:\\temp\\"', "write 'C:\\temp\\'"],
    ['k = 1,5', 'write 1.5'],
    ['k = 007', 'write 7'],
    ['k = “hello”', 'write "hello"'],
    ['k: 3', 'write k = 3'],
    ['my key = 3', 'write "my key"'],
    ['k = 1\n\nk = 2', 'on line 1 and on line 3'],
    ['[t]\n[t]', 'on line 1 and on line 2'],
    ['k = 1\n<<<<<<< HEAD', 'merge conflict'],
    ['k = [\n1,\n=======\n]', 'merge conflict'],
    ['k =\u00a01', 'U+00A0'],
    ['k = 1\u200b', 'U+200B'],
    ['```toml', 'Markdown fence'],
    ['{"k": 1}', 'JSON'],
    ['; note', 'starts with #'],
    ['k = 9223372036854775808', '64 bits'],
    ['k = "open', 'not closed'],
    ['k = [1,', 'end it with ]'],
    ['k =', 'missing'],
  ])('%j is told: %s', (text, hint) => {
    expect(thrownBy(() => parse(text, 'toml')).message.split('\n')[0]).toContain(hint);
  });
});
