import { colaCodec, parse, parseDocument } from '../../../src/index.js';
import { thrownBy } from '../../document/cases.js';

describe('reading cola', () => {
  it.each([
    ['entities', 'a: b: n: 1; c: ;;', { a: { b: { n: 1 }, c: {} } }],
    ['optional and trailing commas', 'p: 1 q: 2, e: r: 3,;', { p: 1, q: 2, e: { r: 3 } }],
    ['numbers', 'n: [+4, 010, -0, -0.0, 2.50]', { n: [4, 10, 0, -0, 2.5] }],
    ['the ends of 64 bits', 'n: [-9223372036854775808]', { n: [-(2n ** 63n)] }],
    ['backslashes as they are', String.raw`s: "\t\"", t: '\\'`, { s: '\\t\\"', t: '\\\\' }],
    ['line breaks in a string', 's: "p\r\n# q"', { s: 'p\r\n# q' }],
    ['nested arrays', 'n: [[], [true, # c\n "x",],]', { n: [[], [true, 'x']] }],
    ['true as a name', 'a: true # c\n : false;', { a: { true: false } }],
    ['true as a plural entity', 'a: true plural trues: ;;', { a: { true: {} } }],
    ['plural as a name', 'a: true plural: 1', { a: true, plural: 1 }],
    ['dots in a name', 'x.y-z: 1', { 'x.y-z': 1 }],
  ])('takes %s', (_, text, values) => {
    expect(parse(text, 'cola')).toEqual(values);
  });

  it('takes the last field of an entity, and the first entity of a name', () => {
    const document = parseDocument('e:\n n: 1\n n: 2\n;\ne:\n n: 3\n m: 4\n;', 'cola');
    expect(document.toJS()).toEqual({ e: { n: 2, m: 4 } });
    expect(document.problems).toMatchObject([
      { code: 'SHADOWED', path: ['e', 'n'], line: 2 },
      { code: 'SHADOWED', path: ['e', 'n'], line: 6 },
    ]);
    expect(document.locate('e/n')).toMatchObject({ line: 3, column: 2 });
  });

  it('keeps plurals outside the data', () => {
    const document = parseDocument('bus: ; bus plural buses: seat plural seats: ;;', 'cola');
    expect(document.toJS()).toEqual({ bus: { seat: {} } });
    expect(document.metadata).toEqual({ plurals: { bus: 'buses', 'bus/seat': 'seats' } });
  });

  it.each([
    ['e: font: Fira Code;', 10, 'write "Fira Code"'],
    ['e: on: True;', 8, 'write true'],
    ['e: n: null;', 7, 'leave the field out'],
    ['n: 2e3', 4, 'no exponent'],
    ['n: .25', 4, 'both sides'],
    ['n: 9223372036854775808', 4, '64 bits'],
    [`n: ${'9'.repeat(400)}.0`, 4, 'a double'],
    ['e: n: 1', 1, 'end it with a ;'],
    ['e: ;;', 5, 'closes no entity'],
    ['e: ;,', 5, 'only a field'],
    ['n: 1,, m: 2', 6, 'only a field'],
    ['n = 1', 3, 'expected a colon'],
    ['"n": 1', 1, 'no quotes'],
    ['// note', 1, 'starts with #'],
    ['e: { n: 1 }', 4, 'no braces'],
    ['n plural ns: 1', 1, 'remove "plural ns"'],
    ['e plural: ;', 9, 'plural name'],
    ['s: "C:\\"', 4, 'no backslash precedes'],
    ['s: "a\\\nb"', 6, 'cannot end a line'],
    ['e: n: [1;', 7, 'end it with ]'],
    ['n: 1 n: ;', 6, 'rename this one'],
    ['n: ; n: 1', 6, 'rename this one'],
  ])('refuses %j with the place and a hint', (text, column, hint) => {
    const message = expect.stringContaining(hint);
    expect(thrownBy(() => parse(text, 'cola'))).toMatchObject({
      code: 'PARSE',
      line: 1,
      column,
      message,
    });
  });

  it.each(['e:'.repeat(50_000), `n: ${'['.repeat(50_000)}`])(
    'limits the depth, case %#',
    (text) => {
      expect(thrownBy(() => parse(text, 'cola')).code).toBe('LIMIT');
    },
  );

  it.each([
    { strict: 1 },
    { plural: {} },
    { plurals: { a: 'x: ; y' } },
    { plurals: { 'a b': 'c' } },
  ])('refuses the options %j', (options) => {
    expect(thrownBy(() => colaCodec(options)).code).toBe('INVALID_OPTION');
  });
});
