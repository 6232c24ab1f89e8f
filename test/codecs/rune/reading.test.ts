import { hostname } from 'node:os';
import { parse, parseDocument, runeCodec } from '../../../src/index.js';
import { thrownBy } from '../../document/cases.js';

const env = { CITY: 'Oslo' };
const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');
const among = (files) => ({
  path: '/app/main.rune',
  env: { HOME: '/me' },
  readFile: (path) => files[path],
});

describe('reading RUNE', () => {
  it.each([
    ['a 1, b = 2. c None d [true false,, null]', { a: 1, b: 2, c: null, d: [true, false, null] }],
    ['größe-2: x 1 y: end end', { 'größe-2': { x: 1, y: {} } }],
    ['a # why\r\n  "x\r\ny"', { a: 'x\ny' }],
    [String.raw`a '\t\'\z' b r"\d\"$env.CITY"`, { a: "\t'z", b: String.raw`\d\"$env.CITY` }],
    ['a 9007199254740993', { a: 2 ** 53 }],
    ['a 1 a 2 b 1 b: x 1 end b: y 2 end', { a: 1, b: { x: 1 } }],
    ['t: b 1 b: x 1 end end', { t: { b: 1 } }],
    ['a b b "$t.x" t: x [1] end', { a: [1], b: [1], t: { x: [1] } }],
    ['a t t: x 1 y a.x end', { a: { x: 1, y: 1 }, t: { x: 1, y: 1 } }],
    ['a 1 a a', { a: 1 }],
    ['a $env.CITY b env.CITY c $env.constructor', { a: 'Oslo', b: 'Oslo', c: '' }],
    ['a "$env.CITY/x, $3 $b"', { a: 'Oslo/x, $3 $b' }],
    ['a $runtime.id b sys.os', { a: 'runtime_placeholder:id', b: 'sys_placeholder:os' }],
    ['a $sys.hostname', { a: hostname() }],
    ['a $sys.cpu-count', { a: expect.stringMatching(/^\d+$/) }],
  ])('%j', (text, values) => {
    expect(parse(text, 'rune', { env })).toEqual(values);
  });

  it('keeps @ entries apart', () => {
    const document = parseDocument('@by who\n@tags [1]\nwho "Ida"', 'rune');
    expect([document.metadata, document.toJS()]).toEqual([
      { by: 'Ida', tags: [1] },
      { who: 'Ida' },
    ]);
  });

  it.each([
    ['a no.such', 'UNRESOLVED', 'no.such'],
    ['a "$env.CITY:1"', 'PARSE', 'Oslo'],
    ['a 1 a 2', 'SHADOWED', 1],
  ])('%j gives a problem', (text, code, value) => {
    const document = parseDocument(text, 'rune', { env });
    expect(document.problems).toMatchObject([{ code, path: ['a'], line: 1 }]);
    expect(document.get('a')).toBe(value);
  });

  it.each([
    ['t:\n a 1', 1, 'put "end"'],
    ['a 1\nend', 2, 'closes no block'],
    ['a\n1', 1, 'expected a value'],
    ['a: 1', 1, 'a colon opens a block'],
    ['a -4', 1, 'no sign'],
    ['a [5m]', 1, 'in quotes'],
    ['a r"x', 1, 'regex is not closed'],
    ['a [1', 1, 'end it with ]'],
    ['a [b: end]', 1, 'holds no blocks'],
    ['as 1', 1, 'reserved'],
    ['_a 1', 1, 'starts with a letter'],
    ['t:\n@a 1 end', 2, 'top level'],
    ['a $b', 1, 'without it'],
    ['a $sys.mood', 1, 'kernel_version'],
    ['a $env.A.B', 1, 'exactly one name'],
    ['a env.NOPE', 1, 'not set'],
    ['a "for $2."', 1, 'ends in a dot'],
    ['a b\nb a', 2, 'back to itself'],
    ['t:\nx t end', 2, 'back to itself'],
    ['a a.b', 1, 'back to itself'],
  ])('%j is an error', (text, line, hint) => {
    const error = thrownBy(() => parse(text, 'rune', { env }));
    expect(error).toMatchObject({ code: 'PARSE', line, message: expect.stringContaining(hint) });
  });

  it.each(['a $env.CITY', 'a env.CITY', 'a "on $sys.os"', 'gather "x"'])(
    '%j can be turned off',
    (text) => {
      expect(() => parse(text, runeCodec({ env: false, imports: false }), { env })).toThrow(
        /turned off/,
      );
    },
  );

  it('reads a name of millions of letters that are not Latin', () => {
    expect(Object.values(parse(`${'ж'.repeat(9_000_000)} 1`, 'rune'))).toEqual([1]);
  });
});

describe('gather', () => {
  const files = {
    '/app/base.rune': 'gather "main.rune"\nx 1 y own',
    '/me/b.rune': 'z 2',
    '/app/bad': '\n]',
  };

  it('reads other files, whose references start in the main one', () => {
    const text = 'gather "base.rune" gather "~/b.rune" as home own 3 a [base.x base.y home.z]';
    expect(parse(text, 'rune', among(files))).toEqual({ own: 3, a: [1, 3, 2] });
  });

  it('reports a missing file', () => {
    expect(parseDocument('gather "no"', 'rune', among(files)).problems).toMatchObject([
      { code: 'UNRESOLVED' },
    ]);
  });

  it('names the gathered file in its errors', () => {
    expect(thrownBy(() => parse('gather "bad"', 'rune', among(files)))).toMatchObject({
      file: '/app/bad',
      line: 2,
    });
  });

  it('refuses the file itself', () => {
    expect(() => parse('gather "./main.rune"', 'rune', among(files))).toThrow(/gathers itself/);
  });

  it('keeps a value that came back through another file, when its key goes', () => {
    const document = parseDocument('gather "base.rune"\nown 3\na base.y\n', 'rune', among(files));
    document.set('own', 4);
    document.delete('own');
    expect(String(document)).toBe('gather "base.rune"\na 4\n');
  });
});

describe('many references', () => {
  it('resolve in a long chain', () => {
    expect(parse(`${lines(30_000, (i) => `k${i} k${i + 1}`)}\nk30000 7`, 'rune').k0).toBe(7);
  });

  it.each([
    ['double', lines(60, (i) => `k${i} [k${i + 1} k${i + 1}]`)],
    ['nest', lines(5000, (i) => `k${i} [k${i + 1}]`)],
    ['lengthen a path', lines(5000, (i) => `k${i} k${i + 1}.x`)],
  ])('are a LIMIT if they %s at each step', (_, text) => {
    expect(thrownBy(() => parse(text, 'rune')).code).toBe('LIMIT');
  });
});
