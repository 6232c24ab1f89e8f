import { parse, parseDocument } from '../../src/index.js';
import { yamlCodec } from '../../src/yaml.js';
import { thrownBy } from '../document/cases.js';

const codec = yamlCodec();

describe('YAML', () => {
  it.each([
    ['', {}],
    ['---\n# nothing\n...\n', {}],
    [
      'a: [no, 22:30, 2026-01-31, ~, 0o17, 0x1F, 012, -.inf, 1e3]',
      { a: ['no', '22:30', '2026-01-31', null, 15, 31, 12, -Infinity, 1000] },
    ],
    ['%YAML 1.1\n---\na: no', { a: 'no' }],
    ['1.10: a\ntrue: b\n0x10: c', { '1.10': 'a', true: 'b', '0x10': 'c' }],
    ['a: 9007199254740993', { a: 9007199254740993n }],
    [
      'a: !secret 5\nb: !!str 5\nc: !!int "5"\nd: !!js/function f\ne: !!set {x}',
      { a: 5, b: '5', c: 5, d: 'f', e: { x: null } },
    ],
    [
      'a: &a {x: 1}\nb: &b {x: 2, z: 2}\nc: {w: 0, <<: [*a, *b]}\n"<<": 1',
      { a: { x: 1 }, b: { x: 2, z: 2 }, c: { w: 0, x: 1, z: 2 }, '<<': 1 },
    ],
    ['a:\n  <<: &b\n    x: 1\nc: *b', { a: { x: 1 }, c: { x: 1 } }],
    ['a: [b: 1]\rc: |\r  x\r', { a: [{ b: 1 }], c: 'x\n' }],
  ])('reads %j', (text, values) => expect(parse(text, codec)).toEqual(values));

  it('reports a key that is indented with no-break spaces', () => {
    const { problems } = parseDocument('a:\n\u00a0\u00a0b: 1\n', codec);
    expect(problems).toMatchObject([{ code: 'SUSPICIOUS', line: 2 }]);
  });

  it.each([
    ['a: 1\nc: #ff0000\n', '#ff0000', ['c']],
    ['a: 1\r\nc:   #FFF # white\r\n', '#FFF', ['c']],
    ['c:\n  - #3b82f680\n', '#3b82f680', ['c', 0]],
  ])('reports the colour that is a comment in %j', (text, colour, path) => {
    const document = parseDocument(text, codec);
    const message = expect.stringContaining(`write "${colour}"`);
    expect(document.problems).toMatchObject([{ code: 'SUSPICIOUS', line: 2, path, message }]);
    expect(document.get(path)).toBeNull();
    document.set(path, colour);
    expect([document.get(path), document.problems]).toEqual([colour, []]);
  });

  it.each([
    'a: # ff0000',
    'a: #comment',
    'a: #add\nb: #e2e\nc: #123',
    'a: #ff0000 is too bright',
    'a: #ff0000\n  b: 1',
    'a: red #ff0000',
    'a:\n  #ff0000',
    'a: !secret name\nb: !Ref X',
  ])('finds nothing suspicious in %j', (text) => {
    expect(parseDocument(text, codec).problems).toEqual([]);
  });

  it('takes types from the defaults', () => {
    const defaults = { at: new Date(0), key: new Uint8Array(), version: '', t: { a: 1 } };
    expect(
      parse('at: 2026-01-31T00:00:00Z\nkey: AQI=\nversion: 1.10\nt:\nu:\n', codec, { defaults }),
    ).toEqual({
      at: new Date('2026-01-31'),
      key: Uint8Array.of(1, 2),
      version: '1.10',
      t: {},
      u: null,
    });
  });

  it.each([
    ['a: 1\n---\nb: 2\n', 2, 'only one'],
    ['# c\n- 1\n', 2, 'must be a mapping'],
    ['a: 1\n[b]: 2\n', 2, 'cannot be a key'],
    ['1: a\n"1": b\n', 2, 'already in line 1'],
    ['a: *.txt\n', 1, 'in quotes'],
    ['a: &a [*a]\n', 1, 'holds this alias'],
    ['a:\n  <<: 1\n', 2, 'takes mappings'],
    ['a:\n\tb: 1\n', 2, 'use spaces'],
    ['a: "C:\\dir"\n', 1, 'single quotes'],
    ['a: 1\nb:\u00a02\n', 2, 'no-break space'],
    ['a: b: c\n', 1, 'in quotes'],
    ['a: !!int x\n', 1, 'remove the tag'],
  ])('refuses %j with its line and a hint', (text, line, hint) => {
    expect(thrownBy(() => parse(text, codec))).toMatchObject({
      code: 'PARSE',
      line,
      message: expect.stringContaining(hint),
    });
  });

  const steps = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('\n');
  it.each([
    [
      'aliases that double',
      `a0: &a0 [x]\n${steps(60, (n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`)}`,
    ],
    [
      'merges that double',
      `a0: &a0 {x: 1}\n${steps(60, (n) => `a${n + 1}: &a${n + 1} {p: {<<: *a${n}}, q: {<<: *a${n}}}`)}`,
    ],
    ['aliases that nest', `a0: &a0 [x]\n${steps(200, (n) => `a${n + 1}: &a${n + 1} [*a${n}]`)}`],
    ['nested brackets', `a: ${'['.repeat(100_000)}`],
    ['nested dashes', `a:\n${'- '.repeat(100_000)}x`],
    ['nested mappings', steps(300, (n) => `${' '.repeat(n)}a:`)],
  ])('stops at %s', (_, text) => {
    for (const onCorrupt of ['throw', 'skip'])
      expect(thrownBy(() => parse(text, codec, { onCorrupt })).code).toBe('LIMIT');
  });
});

describe('a typo in YAML', () => {
  it.each([
    ['an open quote', 'a: 1\nt:\n  b: "x\n  c: 2\n', { a: 1, t: { c: 2 } }],
    ['a lost colon', 'a: 1\nb 2\nc: 3\n', { a: 1, c: 3 }],
    ['a lost colon above a mapping', 'a: 1\nt\n  b: 2\nc: 3\n', { a: 1, c: 3 }],
    ['a lost bracket', 'a: [1,\n  2\nb: 3\n', { b: 3 }],
    ['a string that is not indented', 'a: "x\nb: y"\nc: 1\n', { c: 1 }],
    ['braces that are not indented', 'a: {\nb: 1,\nc: 2\n}\nd: 1\n', { d: 1 }],
    ['a broken item', 'l:\n- 1\n- "x\nb: 1\n', { b: 1 }],
    ['an item out of line', 'l:\n  - 1\n - 2\nb: 1\n', { b: 1 }],
    ['a broken first key', 'l:\n- a: "x\n  b: 1\n', { l: [{ b: 1 }] }],
    ['a lost dash before another key', 'l:\n  - a: 1\n   c: 2\nb: 1\n', { b: 1 }],
    ['a lost opening brace', 't:\n  a: 1,\n  c: 2,\n  }\nb: 1\n', { b: 1 }],
    ['a lost dash', 'l:\n- a: 1\n  a: 2\nb: 1\n', { b: 1 }],
    ['a key that slipped left', 't:\n    a: 1\n  b: 2\n    c: 3\n', { t: { a: 1, c: 3 } }],
    ['a key that slipped right', 'a: 1\n b: 2\nc: 3\n', { c: 3 }],
    ['a first key that slipped right', ' a: 1\nb: 2\nc: 3\n', { b: 2, c: 3 }],
    ['a tab', 't:\n\ta: 1\nb: 2\n', { b: 2 }],
    ['an unknown alias', 'a: *x\nb: 2\n', { b: 2 }],
    ['a broken anchor', 'z: &x 0\na: &x "1\nb: *x\nc: 2\n', { z: 0, c: 2 }],
    [
      'a broken override',
      'b: &b {x: 1, z: 2}\nt:\n  <<: *b\n  x: "5\n',
      { b: { x: 1, z: 2 }, t: { z: 2 } },
    ],
    ['a repeated key', 'a: 1\na: 2\n', { a: 2 }],
  ])('costs little for %s, and its text stays', (_, text, values) => {
    const document = parseDocument(text, codec, { onCorrupt: 'skip' });
    expect(document.toJS()).toEqual(values);
    expect(document.problems).not.toEqual([]);
    document.set('added', 1);
    expect(String(document).replace('added: 1\n', '')).toBe(text);
  });

  it('is replaced by a set of its key', () => {
    const document = parseDocument('l:\n- a: "x # c\n  b: 1\n', codec, { onCorrupt: 'skip' });
    expect(document.problems).toMatchObject([{ code: 'PARSE', line: 2, path: ['l', 0, 'a'] }]);
    document.set('l/0/a', 'y');
    expect([String(document), document.problems]).toEqual(['l:\n- a: "y" # c\n  b: 1\n', []]);
  });
});
