import { parse, parseDocument, stringify } from '../../../src/index.js';
import { editCases, thrownBy } from '../../document/cases.js';

describe('new mimi', () => {
  it('has pairs first, text in quotes, and whole paths in its headers', () => {
    const table = { eq: { low: { q: 0.5 } }, on: true, 'a b': '#fed', far: -Infinity, none: {} };
    expect(stringify(table, 'mimi')).toBe(
      'on: yes\n"a b": "#fed"\nfar: -1e999\n\n[eq.low]\nq: 0.5\n\n[none]\n',
    );
  });
});

describe('a new value below its twin', () => {
  // prettier-ignore
  editCases('mimi', [
    ['has quotes like the twin', 'j: red\n# k: "x"\n', ['set', 'k', 'y'], 'j: red\n# k: "x"\nk: "y"\n'],
    ['is bare like the twin', 'j: "x"\n# k: red\n', ['set', 'k', 'blue'], 'j: "x"\n# k: red\nk: blue\n'],
    ['gets the quotes that it needs', '# k: red\n', ['set', 'k', 'no'], '# k: red\nk: "no"\n'],
    ['takes no single quotes, which are text', "# k: 'x'\n", ['set', 'k', 'y'], "# k: 'x'\nk: y\n"],
    ['has quotes if the twin is no text', '# k: 1\n', ['set', 'k', 'y'], '# k: 1\nk: "y"\n'],
    ['leaves the comment behind the twin there', '# k: "x" # c\nj: 1\n', ['set', 'k', 'y'], '# k: "x" # c\nk: "y"\nj: 1\n'],
    ['takes no blanks from behind the twin', '# k: "x"  ', ['set', 'k', 'y'], '# k: "x"  \nk: "y"'],
  ]);
});

describe('an edit of mimi', () => {
  // prettier-ignore
  editCases('mimi', [
    ['leaves an equal value', 'k: 0x10 ', ['set', 'k', 16], 'k: 0x10 '],
    ['keeps hexadecimal', 'k : 0xFF # c', ['set', 'k', 171], 'k : 0xAB # c'],
    ['keeps a float', 'k: 1.0', ['set', 'k', 2], 'k: 2.0'],
    ['takes no number style from text', 'k: 0b11', ['set', 'k', 2], 'k: 2'],
    ['turns yes to no', 'k: yes# c', ['set', 'k', false], 'k: no# c'],
    ['keeps text bare', 'k: red', ['set', 'k', 'dark red'], 'k: dark red'],
    ['quotes a word with a meaning', 'k: red', ['set', 'k', 'no'], 'k: "no"'],
    ['quotes a number of LuaJIT', 'k: red', ['set', 'k', 'nan'], 'k: "nan"'],
    ['moves a comment out of the way of new quotes', ' # a\n "k" : red # b\nj: 1\n', ['set', 'k', 'no'], ' # a\n # b\n "k" : "no"\nj: 1\n'],
    ['moves a comment out of the way of a new yes', 'k: 1 # c\n', ['set', 'k', true], '# c\nk: yes\n'],
    ['moves the comment of an empty value', 'k: # c\n', ['set', 'k', 'x'], '# c\nk: "x"\n'],
    ['leaves no blanks behind new quotes', 'k: 1  \n', ['set', 'k', 'x'], 'k: "x"\n'],
    ['leaves a comment that touches the value', 'k: 1# c\n', ['set', 'k', 'x'], 'k: "x"# c\n'],
    ['leaves a comment that was behind quotes before', 'k: "x" # c\n', ['set', 'k', 'y'], 'k: "y" # c\n'],
    ['fills an empty value', 'k:\nj: # c', ['set', 'k', 1], ['set', 'j', 2], 'k: 1\nj: 2 # c'],
    ['touches only what differs', '[t]\n# c\na: 0x1\nb: 2\n', ['set', 't', { a: 1, b: 3 }], '[t]\n# c\na: 0x1\nb: 3\n'],
    ['follows the last sibling', '[t]\n  a : 1\n# u\n[u]\n', ['set', 't/b', 2], '[t]\n  a : 1\n  b : 2\n# u\n[u]\n'],
    ['follows relatives', '[t]\na: 1\n\n[u]\n', ['set', 't/v/b', 2], '[t]\na: 1\n\n[t.v]\nb: 2\n\n[u]\n'],
    ['adds under an empty header', '[t]\n[]\na: 1\n', ['set', 'b', 2], '[t]\n[]\na: 1\nb: 2\n'],
    ['makes a section of a pair', 'a: 1\nb: 2\n', ['set', 'a', { c: 3 }], 'b: 2\n\n[a]\nc: 3\n'],
    ['deletes a line, but not what is above', '# c\na: 1 # d\nb: 2\n', ['delete', 'a'], '# c\nb: 2\n'],
    ['deletes repeats', '[a.b]\nk: 1\n[]\na: 1\nb: 2\n', ['delete', 'a'], '[]\nb: 2\n'],
    ['deletes a reopened section', '[a]\nx: 1\n[b]\n[a]\ny: 2\n', ['delete', 'a'], '[b]\n'],
    ['keeps the parent', '[a.b]\nk: 1\n', ['delete', 'a/b'], '[a]\n'],
    ['keeps a lone CR, and no last newline', 'a: 1\rb: 2', ['set', 'c', 3], 'a: 1\rb: 2\rc: 3'],
    ['undoes an addition', '[t]\r\na: 1', ['set', 't/u/b', 2], ['delete', 't/u'], '[t]\r\na: 1'],
    ['renames a pair', 'a: 1 # c\n', ['rename', 'a', 'a b'], '"a b": 1 # c\n'],
    ['renames headers', '[ a ] # c\n[a.b]\nk: 1\n', ['rename', 'a', 'z'], '[ z ] # c\n[z.b]\nk: 1\n'],
    ['comments above', '[t]\n  k: x\n', ['setComment', 't/k', 'a\nb: 1'], '[t]\n  # a\n  # b: 1\n  k: x\n'],
    ['comments behind a number', 'k: 1\n', ['setComment', 'k', 'px', 'inline'], 'k: 1 # px\n'],
    ['rewords a comment behind text', 'k: x # a\n', ['setComment', 'k', 'b', 'inline'], 'k: x # b\n'],
  ]);

  it('locates a key', () => {
    expect(parseDocument('[t]\r  k: 1', 'mimi').locate('t/k')).toMatchObject({
      line: 2,
      column: 3,
    });
  });

  it.each([
    ['set', 'k', 'a\nb', 'line break'],
    ['set', 'k', 'a" #b', 'quote before a #'],
    ['set', 'k', NaN, 'no NaN'],
    ['set', 'k', null, 'no null'],
    ['set', 'k', 2n ** 63n, '64 bits'],
    ['set', 'k', [1], 'array as its default'],
    ['set', 'a-b', {}, 'section name'],
    ['set', 'a":b', 1, 'quote before a colon'],
    ['set', 'q', ': x', 'behind a quoted key'],
    ['rename', 'k', 'k k', 'behind a quoted key'],
    ['rename', 't', 't t', 'section name'],
    ['setComment', 'k', 'c', 'inline', 'above it'],
    ['setComment', 't', 'c', 'inline', 'above it'],
  ])('refuses %s of %s with %p', (method, ...rest) => {
    const text = 'k: "a":b"\n"q": 1\n[t]\n';
    const document = parseDocument(text, 'mimi');
    const error = thrownBy(() => document[method](...rest.slice(0, -1)));
    expect(error.code).toBe('UNSUPPORTED');
    expect(error.message).toContain(rest.at(-1));
    expect(String(document)).toBe(text);
  });

  it.each([
    '',
    ' ',
    '"',
    '""',
    "'",
    'a"',
    ';',
    '#',
    ' # a',
    ']',
    '[a]',
    '$HOME',
    '```',
    '?>',
    '\\',
    '1',
    'yes',
    'a\f',
    'a\u2028b',
  ])('keeps %j as text, in a key and in a value', (text) => {
    const document = parseDocument('bare: x # c\n', 'mimi');
    document.set('bare', text);
    document.set(['t', text], text);
    expect(parse(String(document), 'mimi')).toEqual({ bare: text, t: { [text]: text } });
  });
});
