import { iniCodec, parse, stringify } from '../../../src/index.js';
import { editCases } from '../../document/cases.js';
import { open, refusalCases, writeCases } from './cases.js';

describe('a new value', () => {
  it.each([
    ...['#ff8800', 'ogg;flac;', 'E:\\new\\', 'the "B" side', '007', 'yes', 'x = y'].map((text) => [
      text,
      `a = ${text}`,
    ]),
    ['', 'a ='],
    ['tail ', 'a = "tail "'],
    ['x ; y', 'a = "x ; y"'],
    ['x # y', 'a = "x # y"'],
    ['"B"', 'a = "\\"B\\""'],
    ['x\ty\r\n\\', 'a = "x\\ty\\r\\n\\\\"'],
    ['\u0001', 'a = "\\u0001"'],
    ['False', 'a = "False"'],
    ['48', 'a = "48"'],
    ['E:\n', 'a = "\\u0045:\\n"'],
    [false, 'a = false'],
    [-0.25, 'a = -0.25'],
    [1e21, 'a[json] = 1e+21'],
    [null, 'a[json] = null'],
    [[], 'a[] ='],
    [['x'], 'a[] = x'],
    [[1, '1', '', true], 'a[] = 1\na[] = "1"\na[] = ""\na[] = true'],
    [[{ hz: 80 }], 'a[json] = [{"hz":80}]'],
    [[[1], null], 'a[json] = [[1],null]'],
  ])('%j is written as %j', (value, text) => {
    expect(stringify({ a: value }, iniCodec())).toBe(`${text}\n`);
    expect(parse(text, iniCodec())).toEqual({ a: value });
  });

  it('loses the sign of zero', () => {
    expect(stringify({ a: -0 }, iniCodec())).toBe('a = 0\n');
  });

  it('is a date, bytes or a bigint under such a default', () => {
    const defaults = { at: new Date(0), id: Uint8Array.of(1, 2, 3), big: 2n ** 64n };
    const text = stringify(defaults, iniCodec(), { defaults });
    expect(text).toBe('at = 1970-01-01T00:00:00.000Z\nid = AQID\nbig = 18446744073709551616\n');
    expect(parse(text, iniCodec(), { defaults })).toEqual(defaults);
  });

  refusalCases(
    [NaN, Infinity, -Infinity, new Date(0), Uint8Array.of(1)].map((value, index) => [
      `is refused if INI has no way to say it (${index})`,
      'gain = 1\n',
      ['set', 'gain', value],
    ]),
  );
});

describe('a new file', () => {
  writeCases([
    [
      'has keys before sections',
      { s: { t: { b: 2 }, a: 1 }, top: 0 },
      'top = 0\n\n[s]\na = 1\n\n[s.t]\nb = 2\n',
    ],
    ['has a header for an empty table', { s: {} }, '[s]\n'],
    ['writes one odd name as it is', { 'Side A': {} }, '[Side A]\n'],
    ['quotes a name that would nest', { 'radio.fm': {} }, '["radio.fm"]\n'],
    ['quotes a name with a bracket or a marker', { 'a]': {}, 'b#': {} }, '["a]"]\n\n["b#"]\n'],
    [
      'quotes the keys that need it',
      { 'a b.c': 1, 'a=b': 2, "it's": 3, '#': 4, 'a[]': 5, '': 6 },
      'a b.c = 1\n"a=b" = 2\n"it\'s" = 3\n"#" = 4\n"a[]" = 5\n"" = 6\n',
    ],
  ]);

  it.each([
    [{ deck: { 'Side A': { n: 1 } } }, '[deck "Side A"]\nn = 1\n'],
    [{ deck: { 'Side A': { cue: { n: 1 } } } }, '[deck][Side A][cue]\nn = 1\n'],
    [{ 'Side A': { cue: { n: 1 } } }, '[Side A][cue]\nn = 1\n'],
  ])('spells the header of %j', (values, text) => {
    expect(stringify(values, iniCodec())).toContain(text);
  });
});

describe('a value of another type than its default', () => {
  const defaults = { names: [''], ports: [0], at: new Date(0), to: { zip: '', tags: [''] } };
  // prettier-ignore
  editCases('ini', [
    ['is JSON under a new key', '', ['set', 'to.zip', 5], '[to]\nzip[json] = 5\n'],
    ['makes a new list JSON', '', ['set', 'names', [1, 2]], 'names[json] = [1,2]\n'],
    ['makes a list JSON that it joins', 'ports[] = 1\n', ['set', 'ports[1]', '2'], 'ports[json] = [1,"2"]\n'],
    ['is plain where that reads back', 'ports[] = 1\n', ['set', 'ports[1]', 'x'], 'ports[] = 1\nports[] = x\n'],
    ['is JSON in the place of a list', 'names = x, y\n', ['set', 'names', 5], 'names[json] = 5\n'],
    ['is JSON under a date', '', ['set', 'at', 5], 'at[json] = 5\n'],
  ], { defaults });

  it.each([
    ['12345', 'to.zip', '12345'],
    ['x, y', 'to.tags', ['x', 'y']],
  ])('%s takes the type of %s when it moves there', (text, key, value) => {
    const document = open(`[from]\na = ${text}\n`, {}, defaults);
    document.rename('from.a', key);
    expect(document.get(key)).toEqual(value);
  });
});

it('gives true a value where the style wants a key alone, but strict forbids that', () => {
  const codec = iniCodec({ strict: ['bareKeys'], style: { bareKeys: true } });
  expect(stringify({ on: true }, codec)).toBe('on = true\n');
});

it('reads escapes beside a raw tab, and writes them back', () => {
  const document = open('a = "\\\\\t\\u00e9\\""\n');
  expect(document.get('a')).toBe('\\\té"');
  document.set('a', '\\\\\x7f');
  expect(String(document)).toBe('a = "\\\\\\\\\\u007F"\n');
});
