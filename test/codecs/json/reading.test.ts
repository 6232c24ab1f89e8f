import { parse, parseDocument } from '../../../src/index.js';
import { thrownBy } from '../../document/cases.js';

test.each([
  '{"a":[1,-0,2.5E+3,true,null,{}],"editor.tabs":"\\u00e9\\n\\/\\ud83d\\ude00"}',
  '{\r"url": "https://example.org/*x*/",\r\n"": "\u2028"}',
  '{"__proto__": {"a": 1}, "b": 1, "b": 2}',
])('%j reads as it does for JSON.parse', (text) => {
  expect(Object.entries(parse(text, 'json'))).toEqual(Object.entries(JSON.parse(text)));
});

test.each([
  ['', {}],
  [' \n// nothing\n/* yet */', {}],
  ['\uFEFF{"a": [1,],}', { a: [1] }],
  ['/**/{/**/"a"/**/:// x\n1/**/,/**/}//', { a: 1 }],
  ['{"a": 9007199254740993, "b": 9007199254740991}', { a: 2n ** 53n + 1n, b: 2 ** 53 - 1 }],
])('%j is read', (text, values) => {
  expect(parse(text, 'json')).toEqual(values);
});

test('a repeat that does not count is a problem', () => {
  const { problems } = parseDocument('{"t": [{\n"a": 1,\n"a": 2}]}', 'json');
  expect(problems).toMatchObject([{ code: 'SHADOWED', line: 2, path: ['t', 0, 'a'] }]);
});

test('a key is located behind its comment', () => {
  expect(parseDocument('{\n/* x */ "a": 1}', 'json').locate('a')).toMatchObject({
    line: 2,
    column: 9,
  });
});

test.each([
  ['/** One\n * two\n */\n"a": 1', 'before', 'One\ntwo'],
  ['// One\n/* two */ "a": 1', 'before', 'One\ntwo'],
  ['/* One */ // two\n"a": 1', 'before', 'One two'],
  ['"z": 0, /* One */ "a": 1', 'before', 'One'],
  ['"a": 1 /* One */, /* two */ "z": 0', 'inline', 'One'],
  ['"a": 1, /* One */ "z": 0', 'inline', undefined],
])('in %j the %s comment is %j', (inside, position, text) => {
  expect(parseDocument(`{\n${inside}\n}`, 'json').getComment('a', position)).toBe(text);
});

test.each([
  ['[1]', 1, 'must hold one object'],
  ['{} {}', 4, 'the object has ended'],
  ['{"a": 1', 1, 'end it with }'],
  ['{"a": 1 "b": 2}', 9, 'expected a comma'],
  ['{"a": 1,,}', 9, 'follows no entry'],
  ['{a: 1}', 2, 'key in double quotes'],
  ["{'a': 1}", 2, 'plain double quotes'],
  ['{"a" = 1}', 6, 'expected a colon'],
  ['{"a": }', 7, 'value is missing'],
  ['{"a": True}', 7, 'true in lower case'],
  ['{"a": dark}', 7, 'needs double quotes'],
  ['{"a": NaN}', 7, 'only finite'],
  ...['007', '0xFF', '1.', '.5', '+1', '1e', '-'].map((n) => [`{"a": ${n}}`, 7, 'no JSON number']),
  ['{"a": "C:\\dir"}', 7, 'for a backslash'],
  ['{"a": "\\u12"}', 7, 'four hexadecimal'],
  ['{"a": "\t"}', 7, 'control character'],
  ['{"a": "b\n"}', 7, 'not closed'],
  ['{} /* a', 4, 'end it with */'],
  ['{ # a\n}', 3, 'starts with //'],
  ['{\u00a0}', 2, 'U+00A0'],
])('%j is refused at column %i', (text, column, hint) => {
  const error = thrownBy(() => parse(text, 'json'));
  expect(error).toMatchObject({ code: 'PARSE', line: 1, column });
  expect(error.message).toContain(hint);
});
