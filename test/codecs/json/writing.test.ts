import { parse, parseDocument, stringify } from '../../../src/index.js';
import { editCases, thrownBy } from '../../document/cases.js';

const lines = (...all) => `{\n${all.map((line) => `  ${line}\n`).join('')}}\n`;

// prettier-ignore
editCases('json', [
  ['an equal value changes nothing', '{"a": 1e2}', ['set', 'a', 100], '{"a": 1e2}'],
  ['a float stays one', '{"a" : 1.0}', ['set', 'a', 2], '{"a" : 2.0}'],
  ['elements keep their comments', lines('"a": [', '  1, // one', '  2 // two', ']'), ['set', 'a', [0, 1]], lines('"a": [', '  0,', '  1 // one', ']')],
  ['a new table has the indentation of the file', '{\r\n\t"a": 1\r\n}', ['set', 'b/c', [{}]], '{\r\n\t"a": 1,\r\n\t"b": {\r\n\t\t"c": [\r\n\t\t\t{}\r\n\t\t]\r\n\t}\r\n}'],
  ['a comma goes before a comment that ends the line', lines('"a": 1 /* x */'), ['set', 'b', 2], lines('"a": 1, /* x */', '"b": 2')],
  ['a comma goes behind a comment in mid-line', '{"a": 1 /* x */}', ['set', 'b', 2], '{"a": 1 /* x */, "b": 2}'],
  ['a comma trails only beside others', lines('"a": 1,'), ['set', 'b', { c: 1 }], lines('"a": 1,', '"b": {', '  "c": 1', '},')],
  ['minified text stays so', '{"a":1,"b":2}', ['set', 'c', { d: [1, 2] }], '{"a":1,"b":2,"c":{"d":[1,2]}}'],
  ['one minified pair is enough to tell', '{"a":1}', ['set', 'b', 2], '{"a":1,"b":2}'],
  ['minified text is spread for a comment', '{"a":1,"b":2}', ['setComment', 'b', 'x'], '{\n  "a":1,\n  // x\n  "b":2\n}'],
  ['an empty file gets a key', '', ['set', 'a', 1], lines('"a": 1')],
  ['an empty file gets a comment', '', ['setComment', [], 'x'], '// x\n\n{}\n'],
  ['a file of comments gets a key', '/* x\n y */\n', ['set', 'a', 1], `/* x\n y */\n\n${lines('"a": 1')}`],
  ['a comment behind the first brace stays', '{ // x\n}', ['set', 'a', 1], '{ // x\n  "a": 1\n}'],
  ['a comment right above the object is the header', '// x\n{}', ['setComment', [], 'y'], '// y\n{}'],
  ['delete takes the comments of its line', lines('// x', '/* y */ "a": 1, // z', '"b": 2'), ['delete', 'a'], lines('// x', '"b": 2')],
  ['delete leaves those of a neighbour', '{"a": 1 /* x */, /* y */ "b": 2}', ['delete', 'a'], '{/* y */ "b": 2}'],
  ['delete removes all repeats', '{"a": 1, "b": 2, "a": 3}', ['delete', 'a'], '{"b": 2}'],
  ['rename changes the key alone', '{/* x */ "a": 1}', ['rename', 'a', ['b.c']], '{/* x */ "b.c": 1}'],
  ['a move takes every comment along', lines('/* w */ "a": /* x */ 1 /* y */, // z', '"t": {}'), ['rename', 'a', 't/a'], lines('"t": {', '  /* w */', '  /* x */', '  /* y */', '  "a": 1 // z', '}')],
  ['a comment before the key is replaced', lines('/* x */ "a": 1'), ['setComment', 'a', 'y'], lines('// y', '"a": 1')],
  ['a comment before the comma is replaced', lines('"a": 1 /* x */,', '"b": 2'), ['setComment', 'a', 'y', 'inline'], lines('"a": 1, // y', '"b": 2')],
  ['comments in mid-line are removed', '{/* x */ "a": 1 /* y */}', ['setComment', 'a', null], ['setComment', 'a', null, 'inline'], '{"a": 1}'],
]);

const HOSTILE = ['a\n"b": 1', '"', '\\', '*/', '/* x', '// y', '; # ]}', '$HOME', '```', '?>'];

test.each(HOSTILE)('%j stays text as a key, a value and a comment', (text) => {
  const document = parseDocument('{}', 'json');
  document.set([text], text);
  expect(JSON.parse(String(document))).toEqual({ [text]: text });
  document.setComment([text], text);
  const again = parseDocument(String(document), 'json');
  expect([again.toJS(), again.getComment([text])]).toEqual([{ [text]: text }, text]);
});

test.each([NaN, Infinity, -Infinity, new Date(0), Uint8Array.of(1)])('%p is refused', (value) => {
  const document = parseDocument('{"a": 1}', 'json');
  expect(thrownBy(() => document.set('a', value)).code).toBe('UNSUPPORTED');
  expect(String(document)).toBe('{"a": 1}');
});

test('numbers at the edges read back', () => {
  const values = { a: -0, b: 2 ** 53, c: 2n ** 70n, d: 1e21, e: 5e-324 };
  expect(parse(stringify(values, 'json'), 'json')).toEqual(values);
});
