import { parse, parseDocument, prefsCodec, stringify } from '../../../src/index.js';
import { editCases, thrownBy } from '../../document/cases.js';

const codec = prefsCodec();

describe('a new PREFS file', () => {
  it('has the first line, tabs and single quotes', () => {
    const ui = { pane: { open: true }, none: {}, rows: [{ a: null }], at: { '/tmp': [] } };
    expect(
      stringify({ ui, n: [-Infinity, NaN, 2n ** 70n], b: Uint8Array.of(39, 10, 200) }, codec),
    ).toBe(
      "#PREFS\nui=>\n\tpane=>\n\t\topen=True\n\tnone={}\n\trows=[{'a': None}]\n\tat={'/tmp': []}\n" +
        "n=[-1e999, nan, 1180591620717411303424]\nb=b'\\'\\x0a\\xc8'\n",
    );
  });
});

describe('setting a PREFS value', () => {
  // prettier-ignore
  editCases(codec, [
    ['changes nothing for an equal value', 'k=range(2)', ['set', 'k', [0, 1]], 'k=range(2)'],
    ['keeps quotes, prefix and comment', 'k = u"a"  # c', ['set', 'k', `"it's"`], `k = u"\\"it's\\""  # c`],
    ['keeps a raw string', "k=r'a'", ['set', 'k', 'C:\\new'], "k=r'C:\\new'"],
    ['leaves a raw string if it must', "k=r'a'", ['set', 'k', 'C:\\'], "k='C:\\\\'"],
    ['keeps raw bytes', "k=rb'a'", ['set', 'k', Uint8Array.of(92, 110)], "k=rb'\\n'"],
    ['drops the b for text', 'k=b"a"', ['set', 'k', 'é'], 'k="é"'],
    ['keeps to escapes', "k='\\u00e9'", ['set', 'k', 'ł🎸'], "k='\\u0142\\U0001f3b8'"],
    ['keeps a float', 'k=1.5', ['set', 'k', 2], 'k=2.0'],
    ['keeps the word inf', 'k=inf', ['set', 'k', -Infinity], 'k=-inf'],
    ['edits a tuple in place', 'k=( "a",2. )', ['set', 'k', ['z', 'a', 2]], 'k=( "z","a",2. )'],
    ['fills an empty tuple', 'k=()', ['set', 'k', [1]], 'k=(1,)'],
    ['adds a tuple beside tuples', 'k=[(1, 2)]', ['set', 'k/1', [3, 4]], 'k=[(1, 2), (3, 4)]'],
    ['edits a set in place', 'k={"a",  "b"}', ['set', 'k/2', 'c'], 'k={"a",  "b",  "c"}'],
    ['puts an array in a set as a tuple', 'k={1}', ['set', 'k/1', [[2], 3]], 'k={1, ((2,), 3)}'],
    ['fills an empty set', 'k=set()', ['set', 'k', [1]], 'k={1}'],
    ['writes a set with repeats anew', 'k={1, 1, 2}', ['set', 'k/1', 3], 'k={1, 3}'],
    ['makes a list of a set for a repeat', 'k={1, 2} # c', ['set', 'k/1', 1], 'k=[1, 1] # c'],
    ['does so for a repeat deep inside', 'k={(1,), (2,)}', ['set', 'k/1/0', 1], 'k=[(1,), [1]]'],
    ['does so for a table', 'k={1}', ['set', 'k/1', {}], 'k=[1, {}]'],
    ['does so when it is emptied', 'k={1}', ['delete', 'k/0'], 'k=[]'],
    ['makes a list of a range', 'k=range(3) # c', ['set', 'k/1', 9], 'k=[0, 9, 2] # c'],
    ['leaves a range beside the edit', 'k=[range(3), 1]', ['set', 'k/1', 2], 'k=[range(3), 2]'],
    ['opens a block', 'k = {} # c\nz=1\n', ['set', 'k/a/b', 1], 'k => # c\n\ta=>\n\t\tb=1\nz=1\n'],
    ['closes a block', 'k => # c\n\ta=1\nz=1\n', ['set', 'k', 5], 'k = 5 # c\nz=1\n'],
    ['touches only what differs', 't=>\n # c\n a=01\n b=2\n', ['set', 't', { a: 1, b: 3 }], 't=>\n # c\n a=01\n b=3\n'],
    ['changes the repeat that wins', 'k=1\nk=2\n', ['set', 'k', 3], 'k=1\nk=3\n'],
  ]);
});

describe('adding and deleting PREFS keys', () => {
  // prettier-ignore
  editCases(codec, [
    ['follows the sibling', 't=>\n  a = 1\n# z\nz=1\n', ['set', 't/b', 2], 't=>\n  a = 1\n  b = 2\n# z\nz=1\n'],
    ['indents as the file does', 't=>\n  u=>\n    a=1\n', ['set', 't/v/b', 2], 't=>\n  u=>\n    a=1\n  v=>\n    b=2\n'],
    ['keeps CRLF and a missing last break', 'a=1\r\nb=2', ['set', 't/c', 3], 'a=1\r\nb=2\r\nt=>\r\n\tc=3'],
    ['follows an inline table', 'k={"a":1}', ['set', ['k', 'b=c'], 'x'], 'k={"a":1,"b=c":"x"}'],
    ['puts a block in braces for a key with a slash', 't=> # c\n\ta=1\n', ['set', ['t', '/x'], 2], "t={'a': 1, '/x': 2} # c\n"],
    ['removes a line and its comment', '# a\na=1 # b\nz=2\n', ['delete', 'a'], '# a\nz=2\n'],
    ['removes the inside of a block', 't=>\n\t# a\n\ta=1 # b\n\t# c\nz=2\n', ['delete', 't'], '\t# c\nz=2\n'],
    ['leaves an empty table', 't=> # t\n\t# a\n\ta=1 # b\n', ['delete', 't/a'], 't={} # t\n\t# a\n'],
    ['removes all repeats', 'k=>\n\ta=1\nz=1\nk=2\n', ['delete', 'k'], 'z=1\n'],
    ['restores the bytes', 't=>\n\ta=1', ['set', 't/u/v', 1], ['delete', 't/u'], 't=>\n\ta=1'],
  ]);
});

describe('comments and rename in PREFS', () => {
  // prettier-ignore
  editCases(codec, [
    ['the header follows the first line', '#PREFS\nk=1\n', ['setComment', [], 'h'], '#PREFS\n# h\n\nk=1\n'],
    ['a comment is indented as its key', 't=>\n\ta=1\n', ['setComment', 't/a', 'x\ny=2'], 't=>\n\t# x\n\t# y=2\n\ta=1\n'],
    ['a block has its comment behind =>', 't=>\n\ta=1\n', ['setComment', 't', 'c', 'inline'], 't=> # c\n\ta=1\n'],
    ['a rename changes only the key', 't =>\n\ta=01\n', ['rename', 't', 'new name'], 'new name =>\n\ta=01\n'],
    ['a quoted key keeps its quotes', 'k={"a": 1}', ['rename', 'k/a', 'k/#'], 'k={"#": 1}'],
    ['a move takes comments and spellings', 't=>\n\tz=0\n# r\nr=range(9) # i\np=("a",2)\n', ['rename', 'r', 't/r'], ['rename', 'p', 't/p'],
      't=>\n\tz=0\n\t# r\n\tr=range(9) # i\n\tp=("a",2)\n'],
  ]);

  it('does not take the first line for a comment', () => {
    expect(parseDocument('#PREFS\nk=1\n', codec).getComment('k')).toBeUndefined();
  });
});

describe('text in PREFS stays text', () => {
  const HOSTILE = [
    'a\nb=1',
    '\r\n',
    `'"`,
    "''",
    '\\',
    "\\'",
    '; x',
    '# x',
    ']',
    '$HOME',
    '```',
    '?>',
    '\0\x85\u2028',
    ' x ',
    '',
    '\ufeffx',
    '\\N{BELL}',
  ];

  it.each(HOSTILE)('%j as a value in each kind of string, and as a nested key', (text) => {
    const document = parseDocument(`a='x'\nb="x"\nc=r'x'\nd={R"x"}\nt=>\n\tz=1\n`, codec);
    for (const path of ['a', 'b', 'c', 'd/0', ['t', text]]) document.set(path, text);
    const t = { z: 1, [text]: text };
    expect(parse(String(document), codec)).toEqual({ a: text, b: text, c: text, d: [text], t });
  });

  it.each(['; x', '# x', ']', '$HOME', '```', '?>', `'"`, 'a\nb=1'])('%j as a comment', (text) => {
    const document = parseDocument('k=1\n', codec);
    document.setComment('k', text);
    const reopened = parseDocument(String(document), codec);
    expect([reopened.getComment('k'), reopened.toJS()]).toEqual([text, { k: 1 }]);
  });

  it.each(['; x', ']', '$HOME', '```', `'"`, 'größe.x'])('%j as a key at the top', (key) => {
    expect(parse(stringify({ [key]: 1 }, codec), codec)).toEqual({ [key]: 1 });
  });

  it('keeps every byte', () => {
    const k = Uint8Array.from({ length: 256 }, (_, i) => i);
    expect(parse(stringify({ k }, codec), codec)).toEqual({ k });
  });

  it.each([
    ...['', ' x', 'x ', 'a=b', '?>', 'a/b', '#', 'a\nb'].map((key) => ['set', [key], 1]),
    ['rename', ['l'], ['a/b']],
    ['set', ['t', 'a/b'], 1],
    ['set', ['when'], new Date(0)],
    ['setComment', ['l', 0], 'c'],
  ])('refuses %s of %j before anything changes', (method, path, argument) => {
    const text = 'l=[1]\nt=>\n\ta=1 # would be lost in braces\n';
    const document = parseDocument(text, codec);
    expect(thrownBy(() => document[method](path, argument)).code).toBe('UNSUPPORTED');
    expect(String(document)).toBe(text);
  });
});
