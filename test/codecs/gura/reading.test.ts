import { guraCodec, parse } from '../../../src/index.js';
import { thrownBy } from '../../document/cases.js';

const read = (text, options = {}) => parse(text, guraCodec(options), { env: { USER: 'ida' } });

describe('reading Gura', () => {
  it.each([
    ['', {}],
    ['a: null\nb : empty\n7: true', { a: null, b: {}, 7: true }],
    ['a: [0xF_F, 0o17, 0b11, -0, 007, 7., -0.0, 1e3]', { a: [255, 15, 3, 0, 7, 7, -0, 1000] }],
    ['a: [-inf, +nan, 9223372036854775807]', { a: [-Infinity, NaN, 2n ** 63n - 1n] }],
    ['a: "\\t\\$x\\w\\U0001F600"\nb: \'$x\\n\'', { a: '\t$x\\w😀', b: '$x\\n' }],
    ['a: """\r\nx \\ \r\n  y"""""', { a: 'x y""' }],
    ['`a.b \\` $c`: 1\nimport: 2', { 'a.b ` $c': 1, import: 2 }],
    ['a:\n    b:\n        c: 1\n\t# note\nd: 2', { a: { b: { c: 1 } }, d: 2 }],
    ['a: [x: 1, true: 2\n          y: 3]', { a: [{ x: 1 }, { true: 2, y: 3 }] }],
    ['a: [\n  x:\n      y: 1\n  , 2\n]', { a: [{ x: { y: 1 } }, 2] }],
    ['a:\n    b: 1\n$n: 2\n    c: $n\nd: "$n$USER"', { a: { b: 1, c: 2 }, d: '2ida' }],
    ['a: $USER\n$USER: "\\$USER!"\nb: "$USER"', { a: 'ida', b: '$USER!' }],
  ])('reads %j', (text, values) => {
    expect(read(text)).toEqual(values);
  });

  it.each([
    ['a: word', 'ParseError', 1, 4, 'straight quotes'],
    ['a: True', 'ParseError', 1, 4, 'write true'],
    ['a: {}', 'ParseError', 1, 4, 'no braces'],
    ['a: .5', 'ParseError', 1, 4, 'expected a value'],
    ['a: 9223372036854775808', 'ParseError', 1, 4, '64 bits'],
    ['a: "x\nb: 1', 'ParseError', 1, 4, 'not closed'],
    ['a: "C:\\users"', 'ParseError', 1, 7, 'single quotes'],
    ['a: 1 b: 2', 'ParseError', 1, 6, 'should end here'],
    ['a: [1', 'ParseError', 1, 4, 'end it with ]'],
    ['a:\n    5', 'ParseError', 1, 1, 'no value'],
    ['$on: true', 'ParseError', 1, 6, 'a string or a number'],
    ['a: 1\nimport "b.ura"', 'ParseError', 2, 1, 'above all keys'],
    ['import  "b.ura"', 'ParseError', 1, 1, 'one space'],
    [' a: 1', 'InvalidIndentationError', 1, 2, 'indent it by 0'],
    ['a:\n\tb: 1', 'InvalidIndentationError', 2, 1, 'tab'],
    ['a:\nb: 1', 'InvalidIndentationError', 2, 1, 'such as empty'],
    ['a: 1\na: 2', 'DuplicatedKeyError', 2, 1, 'line 1'],
    ['$a: 1\n$a: 2', 'DuplicatedVariableError', 2, 1, 'rename it'],
    ['a: "5 $"', 'VariableNotDefinedError', 1, 7, 'write \\$'],
    ['a: $constructor', 'VariableNotDefinedError', 1, 4, 'define it above'],
  ])('refuses %j', (text, kind, line, column, hint) => {
    const error = thrownBy(() => read(text));
    expect(error).toMatchObject({ code: 'PARSE', kind, line, column });
    expect(error.message).toContain(hint);
  });

  it.each([
    ['a:\n  b: 1', { a: { b: 1 } }],
    ['$é-x: 1\nmax-age: $é-x', { 'max-age': 1 }],
    ['a: [1 2\n"x"]', { a: [1, 2, 'x'] }],
  ])('reads %j only if lenient', (text, values) => {
    expect(thrownBy(() => read(text)).code).toBe('PARSE');
    expect(read(text, { lenient: true })).toEqual(values);
  });

  it('reads a lenient key of millions of letters', () => {
    const [key] = Object.keys(read(`${'字'.repeat(10_000_000)}: 1`, { lenient: true }));
    expect(key).toHaveLength(10_000_000);
  });

  it('keeps out of the environment if told to', () => {
    expect(thrownBy(() => read('a: $USER', { env: false })).kind).toBe('VariableNotDefinedError');
  });

  it('checks its options', () => {
    expect(thrownBy(() => guraCodec({ env: {} })).code).toBe('INVALID_OPTION');
  });

  it('refuses variables that double, and arrays without end', () => {
    const steps = Array.from({ length: 60 }, (_, n) => `$v${n + 1}: "$v${n}$v${n}"`);
    expect(thrownBy(() => read(['$v0: "x"', ...steps].join('\n'))).code).toBe('LIMIT');
    expect(thrownBy(() => read(`a: ${'[a: '.repeat(50_000)}`)).code).toBe('LIMIT');
  });
});
