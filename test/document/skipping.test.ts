import { defineCodec, iniCodec, parse, parseDocument } from '../../src/index.js';
import { editCases, thrownBy } from './cases.js';

const SKIP = { onCorrupt: 'skip' };
const linesOf = ({ problems }) => problems.map(({ line }) => line);

/** A case is `[name, text, values, lines of the problems]`. */
function readCases(codec, cases) {
  it.each(cases)(`${codec.name ?? codec}: %s`, (_, text, values, lines) => {
    const document = parseDocument(text, codec, { ...SKIP, env: { port: '1' } });
    expect([document.toJS(), linesOf(document), String(document)]).toEqual([values, lines, text]);
    expect(parse(text, codec, { ...SKIP, env: {} })).toEqual(values);
  });
}

// prettier-ignore
describe('reading past', () => {
  readCases('toml', [
    ['each bad line', 'a = oops\nb = 1\nc 2\nd = "x\ne = 3\n', { b: 1, e: 3 }, [1, 3, 4]],
    ['a bad element, which costs its array', 'a = [\n  1,\n  x,\n]\nb = 1\n', { b: 1 }, [3]],
    ['a missing comma between lines', 'a = [\n  1\n  2,\n]\n', { a: [1, 2] }, [2]],
    ['a lost closer', 'a = [\n  1,\n\nb = 1\n[t]\nc = 1\n', { b: 1, t: { c: 1 } }, [1]],
    ['a lost opener', 'a =\n  ["x"],\n  ["y"]\n]\nb = 1\n', { b: 1 }, [1]],
    ['a closer too early', 'a = [1]\n, 2\n]\nb = 1\n', { b: 1 }, [1]],
    ['a lost brace', 'a =\n  x = 1,\n  admin = true\n}\nb = 1\n', { b: 1 }, [1]],
    ['a member of an inline table', 'a = [\n  { x = 1, y 2 },\n  { x = 3 },\n]\n', { a: [{ x: 1 }, { x: 3 }] }, [2]],
    ['a string that opens with two quotes', 'a = ""\nadmin = true\n"""\nb = 1\n', { b: 1 }, [1]],
    ['a string that ends with two', 'a = """\nx\n""\nb = 1\nc = """\nadmin = true\n"""\n', { b: 1, c: 'admin = true\n' }, [1]],
    ['a string that never ends', 'z = 1\na = """\nadmin = true\n', { z: 1 }, [2]],
    ['a header without its closer', '[a]\nx = 1\n[b\ny = 2\n[c]\nz = 3\n', { a: { x: 1 }, c: { z: 3 } }, [3]],
    ['a header without its opener', '[a]\nx = 1\nb]\ny = 2\n', { a: { x: 1 } }, [3]],
    ['a header of an element', 'z = 1\n[[s]]\nn = 1\n[[s]\nn = 2\n[s.t]\nk = 2\n[[s]]\nn = 3\n', { z: 1 }, [4]],
    ['a dotted key, whose table is then not there', 'a.b = oops\nc = 1\n', { c: 1 }, [1]],
    ['a repeated key', 'a = 1\na = 2\n', { a: 2 }, [2]],
    ['a repeated key that is broken', 'a = 1\na = oops\n', {}, [2]],
    ['a repeated table', '[t]\na = 1\n[t]\nb = 2\n', { t: { a: 1, b: 2 } }, [3]],
    ['sections that follow an empty array', 's = []\n[[s]]\nn = 1\n', { s: [{ n: 1 }] }, [2]],
  ]);
  readCases('json', [
    ['a bad value on one line', '{"a": 1, "b": oops, "c": 3}', { a: 1, c: 3 }, [1]],
    ['a missing comma', '{\n  "a": 1\n  "b": 2\n}\n', { a: 1, b: 2 }, [2]],
    ['a decimal comma', '{\n  "a": 1,5,\n  "b": 2\n}\n', { b: 2 }, [2]],
    ['a lost quote before a brace', '{\n  "a: {\n    "x": 1\n  },\n  "b": 2\n}\n', { b: 2 }, [2]],
    ['a lost closer', '{\n  "a": {\n    "x": 1\n  ,\n  "b": 2\n}\n', { b: 2 }, [2]],
    ['a lost opener', '{\n  "a":\n    "x": 1,\n    "y": 1\n  },\n  "b": 2\n}\n', { b: 2 }, [2]],
    ['a list without its opener', '{\n  "a": "x", "y"],\n  "b": 2\n}\n', { b: 2 }, [2]],
    ['a lost closer without indentation', '{"a": {"x": 1, "b": 2}', {}, [1]],
    ['a lost closer among lines without indentation', '{"a": {"x": 1,\n"y": 2,\n"b": 3}', {}, [1]],
    ['oddly indented elements beside a lost closer', '{\n  "a": [1,\n  "b": [\n    {\n      "x": 1\n      },\n      {\n      "x": 2\n    }\n  ],\n  "c": 3\n}', { c: 3 }, [2, 4]],
    ['a lost quote where a table changes', '{"a": {\n  "x": 1}, "k": "v, "b": {\n  "y": 2\n}}', {}, [2]],
    ['the last closer', '{\n  "a": 1\n', { a: 1 }, [2]],
    ['the first opener', '  "a": 1\n}\n', { a: 1 }, [1]],
    ['a key behind the end', '{\n  "a": 1\n}\n"b": 2\n', { a: 1 }, [4]],
    ['a comment that never ends', '{\n  "a": 1,\n  /* off\n  "b": 2\n}\n', { a: 1 }, [3]],
    ['text with line breaks', '{\n  "a": "one\n  "admin": true,\n  two",\n  "b": 2\n}\n', { b: 2 }, [2]],
    ['a file that is no object', '[1, 2]\n', {}, [1]],
  ]);
  readCases('cola', [
    ['a lost quote', 'a: "x,\nb: "y",\nc: 1\n', { b: 'y', c: 1 }, [1]],
    ['a lost closer', 'a:\n  x: 1\nb:\n  y: 2\n;\n', { b: { y: 2 } }, [1]],
    ['a lost colon', 'a\n  x: 1,\n  y: 2\n;\nb: 2\n', { b: 2 }, [1]],
    ['a fence that is not closed', '```cola\na: 1\nNote: 2\n```cola\nb: 2\n```\n', { b: 2 }, [1]],
  ]);
  readCases('rune', [
    ['a lost quote', 'a Oslo"\nb "y"\n', { b: 'y' }, [1]],
    ['a lost end', 'a:\n  x 1\nb:\n  y 2\nend\n', { b: { y: 2 } }, [1]],
    ['a reference to a broken key', 'a "x\nb a\nc 1\n', { c: 1 }, [1, 2]],
  ]);
  readCases('gura', [
    ['a lost colon', 'a\n    x: 1\nb: 2\n', { b: 2 }, [1]],
    ['the first member', 'a:\n    x 1\n    y: 2\n', { a: { y: 2 } }, [2]],
    ['a wrong indentation', 'a:\n    x: 1\n  y: 2\nb: 3\n', { a: { x: 1 }, b: 3 }, [3]],
    ['a variable, which the environment does not replace', '$port: 8 0\na: $port\nb: 1\n', { b: 1 }, [1, 2]],
  ]);
  readCases('prefs', [
    ['a lost quote', "a='x\nb=1\n", { b: 1 }, [1]],
    ['a block that lost its sign', 'a>\n\tx=1\nb=2\n', { b: 2 }, [1]],
  ]);
  readCases('mimi', [
    ['a lost colon', 'a 1\nb: 2\n', { b: 2 }, [1]],
    ['a header without its opener', '[a]\nx: 1\nb]\ny: 2\n', { a: { x: 1 } }, [3]],
  ]);
  readCases(iniCodec({ strict: true }), [
    ['a header without its opener', '[a]\nx = 1\nb]\ny = 2\n', { a: { x: 1 } }, [3, 4]],
    ['the lines that go on with a bad one', 'pins first\n  second\n  admin = true\nb = 1\n', { admin: true, b: 1 }, [1]],
    ['an element, which costs its array', 'a[] = 1\na[] 2\nb = 1\n', { b: 1 }, [2]],
  ]);
});

it('gives a problem the key that it costs', () => {
  const { problems } = parseDocument('[[s]]\nn = 1\n[[s]]\nport = x\n', 'toml', SKIP);
  expect(problems).toMatchObject([{ code: 'PARSE', line: 4, path: ['s', 1, 'port'] }]);
});

it('reads thousands of bad lines, each with its problem', () => {
  const text = Array.from({ length: 3000 }, (_, i) => `a${i} = oops\nb${i} = 1\n`).join('');
  const document = parseDocument(text, 'toml', SKIP);
  expect([document.problems.length, Object.keys(document.toJS()).length]).toEqual([3000, 3000]);
});

// prettier-ignore
describe('an edit', () => {
  editCases('toml', [
    ['replaces the line of its key, but for the comment', 'a = oops # why\nb = 1\n', ['set', 'a', 'x'], 'a = "x" # why\nb = 1\n'],
    ['replaces a line without its sign', '[t]\nsize 3\n', ['set', 't/size', 4], '[t]\nsize = 4\n'],
    ['replaces a dotted key', 't.a = 1\nt.b = x\n', ['set', 't/b', 2], 't.a = 1\nt.b = 2\n'],
    ['deletes a broken key', 'a = [\n  x,\n]\nb = 1\n', ['delete', 'a'], 'b = 1\n'],
    ['adds a key below a broken one', 'a = oops\n', ['set', 'b', 1], 'a = oops\nb = 1\n'],
    ['adds a key above one that lacks its closer', 'z = 1\na = [\n  1,\n', ['set', 'b', 1], 'z = 1\nb = 1\na = [\n  1,\n'],
    ['keeps a broken member of a table that is set', '[t]\na = x\nb = 1\n', ['set', 't', { b: 2 }], '[t]\na = x\nb = 2\n'],
    ['takes broken text along with its table', '[t]\na = x\n[u]\n', ['delete', 't'], '[u]\n'],
    ['takes it along in a rename', '[t]\na = x\n', ['rename', 't', 'u'], '[u]\na = x\n'],
    ['moves it with its element', '[[s]]\nn = "a"\np = x\n\n[[s]]\nn = "b"\n', ['set', 's', [{ n: 'b' }, { n: 'a' }]], '[[s]]\nn = "b"\n\n[[s]]\nn = "a"\np = x\n'],
    ['adds a table beside a broken header', '[a\nx = 1\n', ['set', 'b/x', 1], '[a\nx = 1\n\n[b]\nx = 1\n'],
    ['sets the last of a repeated key', 'a = 1\na = 2\n', ['set', 'a', 3], 'a = 1\na = 3\n'],
  ], SKIP);
  editCases('json', [
    ['replaces a member', '{\n  "a": "x,\n  "b": 1\n}\n', ['set', 'a', 2], '{\n  "a": 2,\n  "b": 1\n}\n'],
    ['replaces a member whose key lost a quote', '{\n  "a: "x",\n  "b": 1\n}\n', ['set', 'a', 2], '{\n  "a": 2,\n  "b": 1\n}\n'],
    ['deletes the last member', '{\n  "b": 1,\n  "a": oops\n}\n', ['delete', 'a'], '{\n  "b": 1\n}\n'],
    ['keeps the only member of a table', '{"t": {"a": oops, "b": 1}}', ['delete', 't/b'], '{"t": {"a": oops}}'],
  ], SKIP);
  editCases('gura', [
    ['leaves a table whose only member was broken', 't:\n    a: oops\n', ['delete', 't/a'], 't: empty\n'],
  ], SKIP);
  editCases('ini', [
    ['replaces a bad line under any option', '[t]\nsize 3 ; why\n', ['set', 't/size', 4], '[t]\nsize = 4 ; why\n'],
  ]);

  it.each([
    ['a new key in a table whose header is broken', 'toml', '[t\na = 1\n', ['set', 't/b', 1]],
    ['deleting a key below a broken header', 'toml', '[t\na = 1\n', ['delete', 't/a']],
    ['a header for a broken dotted key', 'toml', 't.a = x\n', ['set', 't/b', 1]],
    ['a key that an open string may hide', 'toml', 'z = 1\na = """\nb = 1\n', ['set', 'b', 2]],
    ['replacing a string that may hide keys', 'toml', 'a = """\nb = 1\n', ['set', 'a', 'x']],
    ['an array that lacks an element', 'toml', '[[s]]\nn = 1\n[[s]\nn = 2\n', ['set', 's', [{ n: 3 }]]],
    ['one member of a broken table', 'json', '{\n  "t": {\n    "a": 1\n  ,\n  "b": 2\n}\n', ['set', 't/a', 2]],
    ['a key that a broken section repeats', 'ini', '[t]\na = 1\n[t\na = 2\n', ['set', 't/a', 3]],
    ['any edit of a text that cannot be read at all', 'json', '[1]', ['set', 'a', 1]],
  ])('is refused for %s', (_, codec, text, [method, ...args]) => {
    const document = parseDocument(text, codec, SKIP);
    const error = thrownBy(() => document[method](...args));
    expect([error.name, String(document)]).toEqual(['ParseError', text]);
  });
});

it('never rewrites the broken file of a codec that has no spans', () => {
  const codec = defineCodec({
    name: 'plain',
    extensions: ['.x'],
    parse: JSON.parse,
    stringify: JSON.stringify,
  });
  const document = parseDocument('{"a": ', codec, SKIP);
  expect([document.toJS(), document.problems.length]).toEqual([{}, 1]);
  expect(thrownBy(() => document.set('b', 1)).code).toBe('PARSE');
});
