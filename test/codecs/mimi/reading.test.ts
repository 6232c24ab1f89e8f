import { parse, parseDocument } from '../../../src/index.js';
import { thrownBy } from '../../document/cases.js';

describe('reading mimi', () => {
  it.each([
    ['yes', true],
    ['no  # off', false],
    ['Yes', 'Yes'],
    ['false', 'false'],
    ['', ''],
    ['#fed', ''],
    ['two words\t# more', 'two words'],
    ['"#fed" # pale', '#fed'],
    ['"a "b" c"', 'a "b" c'],
    ['"open # rest', '"open'],
    ['"', '"'],
    ['"C:\\new"', 'C:\\new'],
    ['\f7\v', 7],
    ['007', 7],
    ['-0', 0],
    ['-0.0', -0],
    ['+.5e1', 5],
    ['3.', 3],
    ['-2e400', -Infinity],
    ['9007199254740993', 9007199254740993n],
    ['-009223372036854775808', -(2n ** 63n)],
    ['9223372036854775808', 2 ** 63],
    ['-0XfF', -255],
    ['0x1fffffffffffffffe', -2],
    ['0x.4', 0.25],
    ['0xAp-2', 2.5],
    ['0x1p-1074', Number.MIN_VALUE],
    ['0x1.fffffffffffffp1023', Number.MAX_VALUE],
    ['0x1.00000000000008000000000001', 1 + Number.EPSILON],
    ['0x1p99999', Infinity],
    ['0x1p-99999', 0],
    ['0x0p99999', 0],
    ...['.', '0x', '0x.p1', '1e', '2_0', 'inf', '0b1', '- 1'].map((text) => [text, text]),
  ])('takes the value %j', (text, value) => {
    expect(parse(`k: ${text}`, 'mimi')).toEqual({ k: value });
  });

  it.each([
    ['"": 1\r"a#b" : 2\r\n"c": "d": e', { '': 1, 'a#b': 2, c: '"d": e' }],
    ['[a-b c] # deep\nk: 1\n[d]', { a: { b: { c: { k: 1 } } }, d: {} }],
    ['[a]\nx: 1\n[]\ny: 2\n[a]\nz: 3', { a: { x: 1, z: 3 }, y: 2 }],
    ['[a]\n1: x\n2: y', { a: { 1: 'x', 2: 'y' } }],
    ['[__proto__]\nk: 1', JSON.parse('{"__proto__": {"k": 1}}')],
  ])('takes %j', (text, values) => {
    expect(parse(text, 'mimi')).toEqual(values);
  });

  it.each(['a: 1\na: 2', '[a.b]\n[]\na: 2'])('reports what a later pair replaces in %j', (text) => {
    const document = parseDocument(text, 'mimi');
    expect(document.toJS()).toEqual({ a: 2 });
    expect(document.problems).toMatchObject([{ code: 'SHADOWED', line: 1, path: ['a'] }]);
  });

  it.each([
    ['k = 1', 3, 'write key: value'],
    ['font-size: 1', 5, 'needs double quotes'],
    ['"k: 1', 1, 'closing quote'],
    ['; note', 1, 'starts with #'],
    ['alone', 6, 'expected key: value'],
    ['[b', 1, 'end it with ]'],
    ['[b] k: 1', 5, 'line of its own'],
    ['[a.b]', 2, 'has a value on line 1'],
    ['=======', 1, 'merge conflict'],
    ['k\u00a0: 1', 2, 'U+00A0'],
  ])('refuses %j, with its place and a hint', (line, column, hint) => {
    const error = thrownBy(() => parse(`a: no\n${line}\n`, 'mimi'));
    expect(error).toMatchObject({ code: 'PARSE', line: 2, column });
    expect(error.message).toContain(hint);
  });

  it('refuses a header that is too deep', () => {
    expect(thrownBy(() => parse(`[${'a.'.repeat(50_000)}]`, 'mimi')).code).toBe('LIMIT');
  });

  it('takes very long values', () => {
    const long = (part) => part.repeat(1_000_000);
    const text = `a: ${long('1')}x\nb: 0x${long('f')}\nc: "${long('" ')}x\nd: x${long(' ')}y`;
    expect(parse(text, 'mimi')).toMatchObject({ a: `${long('1')}x`, b: -1 });
  });
});
