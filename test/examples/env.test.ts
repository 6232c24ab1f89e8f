import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import fc from 'fast-check';
import { parse, parseDocument, Prefs, stringify } from 'prefsmith';
import { envCodec } from '../../examples/env/index.js';
import { openWorkspace } from '../docs/workspace.js';
import { editCases, thrownBy } from '../document/cases.js';
import { seeded } from '../properties/random.js';

const codec = envCodec();
const defaults = {
  PORT: 80,
  DEBUG: false,
  ZIP: '',
  ID: 0n,
  AT: new Date(0),
  SALT: Uint8Array.of(),
};

test('it compiles against the built declarations, where src cannot be reached', () => {
  const folder = path.join(__dirname, '../../examples/env');
  const modules = fs
    .readdirSync(folder)
    .map((name) => [name, fs.readFileSync(path.join(folder, name), 'utf8')]);
  const workspace = openWorkspace();
  try {
    expect(workspace.compile(Object.fromEntries(modules))).toBe('');
  } finally {
    workspace.remove();
  }
}, 120_000);

describe('reading', () => {
  test.each([
    ['', {}],
    ['# a\n\n  A = two words  # b\n', { A: 'two words' }],
    ['A=\nB= # b\nC=#fff\nD=a#b\nE=a=b', { A: '', B: '', C: '#fff', D: 'a#b', E: 'a=b' }],
    ['export A=1\nexport=2\nexported =3', { A: '1', export: '2', exported: '3' }],
    ["A='\\n # $B'\nB=`'\"`", { A: '\\n # $B', B: '\'"' }],
    ['A="\\n\\t\\"\\$\\\\n\\d"', { A: '\n\t"$\\n\\d' }],
    ['A="1\r\n# 2\r\nB=3"\r\n', { A: '1\n# 2\nB=3' }],
    ['PORT="81"\nDEBUG=yes\nZIP=01234\nN=1', { PORT: 81, DEBUG: true, ZIP: '01234', N: '1' }],
    ['PORT=\nDEBUG=maybe', { PORT: '', DEBUG: 'maybe' }],
  ])('%j', (text, values) => {
    expect(parse(text, codec, { defaults })).toEqual(values);
  });

  test('the last of a repeated key counts, and each repeat is a problem', () => {
    const document = parseDocument('A=1\nA=2\nA=3\n', codec);
    expect(document.get('A')).toBe('3');
    expect(document.problems).toMatchObject([
      { code: 'SHADOWED', line: 2, path: ['A'] },
      { code: 'SHADOWED', line: 3, path: ['A'] },
    ]);
  });

  test.each([
    ['A=1\nB 2', 2, 3, 'write B=value'],
    ['[section]', 1, 1, 'write KEY=value'],
    ['A="open\\"\nB=2', 1, 3, 'end the value with "'],
    ["A='it's'", 1, 7, 'move this into the quotes'],
  ])('%j is an error with a place and a hint', (text, line, column, hint) => {
    expect(thrownBy(() => parse(text, codec, { path: '.env' }))).toMatchObject({
      code: 'PARSE',
      file: '.env',
      line,
      column,
      message: expect.stringContaining(hint),
    });
  });

  test('a line of 10 MB is read', () => {
    const gap = ' '.repeat(10_000_000);
    expect(parse(`A=x${gap}y`, codec).A).toHaveLength(gap.length + 2);
    expect(parse(`export${gap}A="${gap}"`, codec).A).toHaveLength(gap.length);
    expect(parse(`PORT=${'1'.repeat(gap.length)}x`, codec, { defaults }).PORT).toMatch(/x$/);
  });
});

describe('edits', () => {
  // prettier-ignore
  editCases(codec, [
    ['an equal value keeps its text', 'PORT=080\n', ['set', 'PORT', 80], 'PORT=080\n'],
    ['only the value changes', 'export PORT = 80 # a\n', ['set', 'PORT', 81], 'export PORT = 81 # a\n'],
    ['quotes stay', 'A=\'a\'\nB="b"\nC=`c`', ['set', 'A', 'x'], ['set', 'B', 'y'], ['set', 'C', 'z'], 'A=\'x\'\nB="y"\nC=`z`'],
    ['quotes come when needed', 'A=a\n', ['set', 'A', '$HOME'], "A='$HOME'\n"],
    ['quotes change when needed', "A='a'\n", ['set', 'A', "it's $1"], 'A="it\'s \\$1"\n'],
    ['a boolean keeps its words', 'DEBUG=1\n', ['set', 'DEBUG', false], 'DEBUG=0\n'],
    ['an empty value keeps its comment', 'A= # a\n', ['set', 'A', 'x'], 'A=x # a\n'],
    ['one line stays one line', 'A=a\n', ['set', 'A', '1\n2'], 'A="1\\n2"\n'],
    ['several lines stay several', ' A="a\r\nb" # c\r\n', ['set', 'A', '1\n2'], ' A="1\r\n2" # c\r\n'],
    ['a new key is like its sibling', '  export A = a\n\n# end\n', ['set', 'B', 'b'], '  export A = a\n  export B = b\n\n# end\n'],
    ['a missing final newline stays', 'A=a\r\nB=b', ['set', 'C', 'c'], 'A=a\r\nB=b\r\nC=c'],
    ['delete takes all lines of a value', '# a\nexport A="1\n2" # b\nB=b\n', ['delete', 'A'], '# a\nB=b\n'],
    ['set changes the repeat that counts', 'A=1\nA=2\n', ['set', 'A', '3'], 'A=1\nA=3\n'],
    ['delete takes all repeats', 'A=1\nB=b\nA=2\nA=3\n', ['delete', 'A'], 'B=b\n'],
    ['rename changes only keys', 'A=1\n# a\nexport A="2" # b\n', ['rename', 'A', 'B'], 'B=1\n# a\nexport B="2" # b\n'],
    ['a comment goes above export', 'export A=a\n', ['setComment', 'A', 'x\nB=b'], '# x\n# B=b\nexport A=a\n'],
    ['a comment goes behind a value', 'A=\n', ['setComment', 'A', 'x', 'inline'], 'A= # x\n'],
    ['a comment does not touch a bare value', 'A="a"#a\nB=b\n', ['setComment', 'B', 'x', 'inline'], 'A="a"#a\nB=b # x\n'],
    ['a comment is removed', '# a\nA=a # b\n', ['setComment', 'A', null], ['setComment', 'A', null, 'inline'], 'A=a\n'],
  ], { defaults });

  test('comments and places are found, also after an edit', () => {
    const document = parseDocument('# head\n\nA="1\n2"\n# above\nexport B=b # beside\n', codec);
    expect(document.getComment([])).toBe('head');
    expect(document.getComment('B')).toBe('above');
    expect(document.getComment('B', 'inline')).toBe('beside');
    expect(document.locate('B')).toMatchObject({ line: 6, column: 8 });
    document.set('A', '1\n2\n3');
    expect(document.locate('B')).toMatchObject({ line: 7, column: 8 });
  });

  test.each([
    [['set', 'A', { b: 'c' }], 'no tables or arrays'],
    [['set', 'B/c', 'd'], 'no tables or arrays'],
    [['set', 'B', ['c']], 'no tables or arrays'],
    [['rename', 'A', 'B/c'], 'no tables or arrays'],
    [['set', 'A', null], 'no null'],
    [['set', 'A', 1], 'a default of its type'],
    [['set', 'A', 'a\0'], 'NUL'],
    [['set', ['B=b\nC'], 'c'], 'in a key'],
    [['set', [''], 'c'], 'in a key'],
    [['rename', 'A', 'export A'], 'in a key'],
  ])('%j is refused, and changes nothing', ([method, ...args], words) => {
    const document = parseDocument('A=a\n', codec);
    expect(thrownBy(() => document[method](...args))).toMatchObject({
      code: 'UNSUPPORTED',
      message: expect.stringContaining(words),
    });
    expect(String(document)).toBe('A=a\n');
  });

  test('any text stays text, whatever it replaces', () => {
    const pieces = [...'\n\r\t "\'`\\#;]=né\u2028', '$HOME', '```', '?>', 'B=2', 'export '];
    const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((all) => all.join(''));
    const spellings = fc.constantFrom('', 'a', "'a'", '`a`', '"a"', '"a\nb"', "'a\nb'");
    const tails = fc.constantFrom('\n', ' # c\n', ' \r\n');
    fc.assert(
      fc.property(spellings, tails, texts, texts, (spelling, tail, first, second) => {
        const document = parseDocument(`A=${spelling}${tail}B=1\n`, codec);
        document.set('A', first);
        expect(parse(String(document), codec)).toEqual({ A: first, B: '1' });
        document.set('A', second);
        document.set('C', first);
        expect(parse(String(document), codec)).toEqual({ A: second, B: '1', C: first });
      }),
      seeded(500),
    );
  });

  test.each(['"', "it's", '# a', 'B=2', '$HOME `a`', '```', '?>', 'a\\'])(
    'the comment %j stays a comment',
    (comment) => {
      const document = parseDocument('A=a\n', codec);
      document.setComment('A', comment);
      document.setComment('A', comment, 'inline');
      const reopened = parseDocument(String(document), codec);
      expect(reopened.toJS()).toEqual({ A: 'a' });
      expect(reopened.getComment('A')).toBe(comment);
      expect(reopened.getComment('A', 'inline')).toBe(comment);
    },
  );

  test('stringify writes a line for each key', () => {
    expect(stringify({ PORT: 1, A: 'a b' }, codec, { defaults })).toBe("PORT=1\nA='a b'\n");
  });
});

describe('with Prefs', () => {
  let file;
  beforeEach(() => {
    file = path.join(fs.mkdtempSync(path.join(os.tmpdir(), 'prefsmith-env-')), '.env');
  });
  afterEach(() => fs.rmSync(path.dirname(file), { recursive: true }));

  test('a new file has the defaults and their comments', () => {
    const comments = { PORT: 'Where to listen' };
    new Prefs({ path: file, codec, defaults: { PORT: 80, TOKEN: null }, comments }).close();
    expect(fs.readFileSync(file, 'utf8')).toBe('# Where to listen\nPORT=80\n');
  });

  test.each([true, false])('each type comes back, with checkTypes %s', (checkTypes) => {
    const values = {
      PORT: -1.5e-9,
      DEBUG: true,
      ZIP: '007',
      ID: 2n ** 70n,
      AT: new Date(86_400_000),
      SALT: Uint8Array.of(251, 255),
    };
    const prefs = new Prefs({ path: file, codec, defaults, checkTypes });
    prefs.set(values);
    prefs.close();
    const reopened = new Prefs({ path: file, codec, defaults, checkTypes, readOnly: true });
    expect(reopened.content).toEqual(values);
    reopened.close();
  });

  test('a wrong value and an edit by hand both outlast a save', () => {
    fs.writeFileSync(file, 'PORT=eighty\nDEBUG=off # noisy\n');
    const prefs = new Prefs({ path: file, codec, defaults });
    expect(prefs.get('PORT')).toBe(80);
    expect(prefs.problems).toMatchObject([{ code: 'INVALID_VALUE', line: 1 }]);
    fs.appendFileSync(file, 'export MINE=1\n');
    prefs.set('DEBUG', true);
    prefs.close();
    expect(fs.readFileSync(file, 'utf8')).toBe('PORT=eighty\nDEBUG=on # noisy\nexport MINE=1\n');
  });
});

it('skips a bad line, and all that an open quote may hold', () => {
  const text = 'A=1\nB="x" y\nC=2\nD="open\nADMIN=1\n';
  const document = parseDocument(text, envCodec(), { onCorrupt: 'skip' });
  expect([document.toJS(), document.problems.map(({ line }) => line)]).toEqual([
    { A: '1', C: '2' },
    [2, 4],
  ]);
  document.set('B', 'z');
  expect(String(document)).toBe(text.replace('"x" y', 'z'));
});
