// Edits that the program behind a file has to accept too.
import { iniCodec, parse, Prefs, stringify } from '../../../src/index.js';
import { editCases } from '../../document/cases.js';
import { badLineCases, open, readCases, refusalCases } from './cases.js';

const [php, git, python] = ['php', 'git', 'python'].map((preset) => ({ preset }));

describe('a value that backslashes continue', () => {
  // prettier-ignore
  editCases('ini', [
    ['keeps its lines', 'Run=play \\\n\t-l \\\n\t-s\n', ['set', 'Run', 'play \t-r \t-s -q'], 'Run=play \\\n\t-r \\\n\t-s -q\n'],
    ['gets a line for a new part', 'Run=play \\\r\n  -l\r\n', ['set', 'Run', 'play   -l   -s'], 'Run=play \\\r\n  -l \\\r\n  -s\r\n'],
    ['keeps lines without indentation', 'Run=play \\\n-l\n', ['set', 'Run', 'rip -l -l'], 'Run=rip \\\n-l -l\n'],
    ['keeps its lines through two edits', 'Run=a \\\n\tb\n', ['set', 'Run', 'a \tc'], ['set', 'Run', 'a \td'], 'Run=a \\\n\td\n'],
    ['keeps the quotes that it has', 'Run="a \\\n\tb" ; c\n', ['set', 'Run', 'a \tc'], 'Run="a \\\n\tc" ; c\n'],
    ['stays bare on one line', 'Run=play \\\n\t-l\n', ['set', 'Run', 'play\t-s'], 'Run=play\t-s\n'],
    ['is like any bare value with a tab', 'Run=play\t-l\n', ['set', 'Run', 'play\t-s'], 'Run=play\t-s\n'],
  ]);

  // prettier-ignore
  editCases(iniCodec(git), [
    ['keeps its lines for git', '[a]\nb = "!x; \\\n\ty"\n', ['set', 'a/b', '!x; \tz\\t'], '[a]\nb = "!x; \\\n\tz\\\\t"\n'],
  ]);
});

describe('a new string below its twin', () => {
  // prettier-ignore
  editCases('ini', [
    ['takes its double quotes', '; b = "x"\nn = 1\n', ['set', 'b', 'y'], '; b = "x"\nb = "y"\nn = 1\n'],
    ['takes its quotes before those of a neighbour', 'a = "x"\n; b = \'x\'\n', ['set', 'b', 'y'], 'a = "x"\n; b = \'x\'\nb = \'y\'\n'],
    ['takes them among bare text', 'a = "x"\nc = z\n; b = "x"\n', ['set', 'b', 'y'], 'a = "x"\nc = z\n; b = "x"\nb = "y"\n'],
    ['takes quotes that the twin needed', '; b = " "\n', ['set', 'b', 'y'], '; b = " "\nb = "y"\n'],
    ['takes them for each element', '; b[] = "x"\n', ['set', 'b', ['y', 'z']], '; b[] = "x"\nb[] = "y"\nb[] = "z"\n'],
    ['is bare like the twin', 'a = "x"\n; b = x\n', ['set', 'b', 'y'], 'a = "x"\n; b = x\nb = y\n'],
    ['gets the quotes that it needs', '; b = x\n', ['set', 'b', '15'], '; b = x\nb = "15"\n'],
    ['follows a neighbour if the twin is empty', 'a = "x"\n; b =\n', ['set', 'b', 'y'], 'a = "x"\n; b =\nb = "y"\n'],
    ['follows a neighbour if the twin is a number', 'a = "x"\n; b = 1\n', ['set', 'b', 'y'], 'a = "x"\n; b = 1\nb = "y"\n'],
    ['goes without quotes that it holds', "; b = 'x'\n", ['set', 'b', "it's"], "; b = 'x'\nb = it's\n"],
    ['is alone in taking them', '; b = "x"\n', ['set', 'b', 2], '; b = "x"\nb = 2\n'],
  ]);

  it.each([
    [{ style: { quoteAll: false } }, '[s]\n; b = "x"\n', 'b = y\n'],
    [php, "[s]\n; b = 'x'\n", "b = 'y'\n"],
    [php, '[s]\n; b = x\n', 'b = "y"\n'],
    [git, '[s]\n\t; b = "x"\n', '\tb = "y"\n'],
    [git, "[s]\n\t; b = 'x'\n", '\tb = y\n'],
    [python, '[s]\n; b = "x"\n', 'b = y\n'],
    [{ preset: 'desktop' }, '[s]\n#b="x"\n', 'b=y\n'],
  ])('under %j, follows %j as %j', (options, text, added) => {
    const document = open(text, options);
    document.set('s/b', 'y');
    expect(String(document)).toBe(text + added);
  });
});

describe('a new string', () => {
  // prettier-ignore
  editCases('ini', [
    ['takes double quotes', 'a = "x"\n', ['set', 'b', 'y'], 'a = "x"\nb = "y"\n'],
    ['takes single quotes', "a = 'x'\n", ['set', 'b', 'y'], "a = 'x'\nb = 'y'\n"],
    ['looks past a number', 'a = "x"\nn = 1\n', ['set', 'b', 'y'], 'a = "x"\nn = 1\nb = "y"\n'],
    ['follows the nearest string', 'a = "x"\nc = z\n', ['set', 'b', 'y'], 'a = "x"\nc = z\nb = y\n'],
    ['ignores quotes that were needed', 'a = "15"\nc = " z"\n', ['set', 'b', 'y'], 'a = "15"\nc = " z"\nb = y\n'],
    ['takes the quotes of other elements', 'a[] = "x"\n', ['set', 'a[1]', 'y'], 'a[] = "x"\na[] = "y"\n'],
    ['takes them in a new section', '[s]\na = "x"\n', ['set', 't/b', 'y'], '[s]\na = "x"\n\n[t]\nb = "y"\n'],
    ['keeps single backslashes in a path', 'a = "x"\n', ['set', 'b', 'E:\\new'], 'a = "x"\nb = "E:\\new"\n'],
    ['goes without quotes that it holds', "a = 'x'\n", ['set', 'b', "it's"], "a = 'x'\nb = it's\n"],
    ['is alone in taking them', 'a = "x"\n', ['set', 'b', 2], 'a = "x"\nb = 2\n'],
  ]);

  it.each([
    [{ style: { quoteAll: false } }, '[s]\na = "x"\n', 'b = y\n'],
    [php, "[s]\na = 'x'\n", "b = 'y'\n"],
    [php, '[s]\na = x\n', 'b = "y"\n'],
    [git, '[s]\na = "x"\n', 'b = "y"\n'],
    [git, "[s]\na = 'x'\n", 'b = y\n'],
    [python, '[s]\na = "x"\n', 'b = y\n'],
  ])('under %j, follows %j as %j', (options, text, added) => {
    const document = open(text, options);
    document.set('s/b', 'y');
    expect(String(document)).toBe(text + added);
  });
});

describe('for PHP', () => {
  it.each([
    ['E_ALL & ~E_STRICT', 'E_ERROR', 'E_ERROR'],
    ['E_ALL', '(E_ALL | 8) & ~E_NOTICE', '(E_ALL | 8) & ~E_NOTICE'],
    ['LOG_USER', 'LOG_LOCAL0', 'LOG_LOCAL0'],
    ['-1', 'E_ALL', 'E_ALL'],
    ['1234', 'PHP_OS', '"PHP_OS"'],
    ['UTC', 'PHP_OS', '"PHP_OS"'],
    ['"E_ALL"', 'E_ERROR', '"E_ERROR"'],
    ['E_ALL', 'E_ALL &', '"E_ALL &"'],
    ['E_ALL', '(E_ALL', '"(E_ALL"'],
    ['E_ALL', 'E_ALL E_STRICT', '"E_ALL E_STRICT"'],
    ['E_ALL', 'E_ALL | NONE', '"E_ALL | NONE"'],
  ])('in the place of %s, %s is written as %s', (old, value, spelled) => {
    const document = open(`level = ${old} ; c\n`, php);
    document.set('level', value);
    expect(String(document)).toBe(`level = ${spelled} ; c\n`);
  });

  it.each(['', '""', "''", 'none', 'NULL'])('%j is false under a boolean default', (spelled) => {
    expect(open(`on = ${spelled}\n`, php, { on: true }).get('on')).toBe(false);
  });

  it('none is text in quotes, without a default, and in other dialects', () => {
    expect(open('on = "none"\nb = none\n', php, { on: true }).toJS()).toEqual({
      on: 'none',
      b: 'none',
    });
    expect(open('on = none\n', {}, { on: true }).get('on')).toBe('none');
  });

  // prettier-ignore
  editCases(iniCodec(php), [
    ['false loses the quotes that would make it true', 'on = "yes"\n', ['set', 'on', false], 'on = no\n'],
    ['0 keeps its quotes', 'on = "1"\n', ['set', 'on', false], 'on = "0"\n'],
    ['empty quotes become 1', 'on = ""\n', ['set', 'on', true], 'on = "1"\n'],
    ['none becomes true', 'on = none\n', ['set', 'on', true], 'on = true\n'],
    ['a path that ends in a backslash is replaced whole', 'a = "E:\\x\\"\nb = "y"\n', ['set', 'a', 'F:\\'], 'a = "F:\\\\"\nb = "y"\n'],
    ['an empty table gives up its header for its first key', '[s]\nk = 1\n\n; t\n[s "t"]\n\n; u\n[u]\n', ['set', 's/t/x', 2], '[s]\nk = 1\n; t\nt[x] = 2\n\n; u\n[u]\n'],
    ['an empty table gets the header of its parent', '[s "t"]\n', ['set', 's/t/x', 2], '[s]\nt[x] = 2\n'],
    ['an emptied table gets brackets again', '[s]\nt[x] = 1\n', ['delete', 's/t/x'], ['set', 's/t/y', 2], '[s]\nt[y] = 2\n'],
  ], { defaults: { on: true } });

  it('an empty table gives up its JSON for its first dotted key', () => {
    const document = open('[s]\nt[json] = {}\nk = 1\n', { ...php, keyNesting: '.' });
    document.set('s/t/x', 2);
    expect(String(document)).toBe('[s]\nt.x = 2\nk = 1\n');
  });

  readCases(
    [
      ['a backslash may end a path', 'a = "E:\\x\\"\r\nb = "y"\r\n', { a: 'E:\\x\\', b: 'y' }],
      ['a backslash may end the last path', 'a = "E:\\x;y\\"', { a: 'E:\\x;y\\' }],
      ['a backslash may end a string of two lines', 'a = "x\ny\\"\nb = 1\n', { a: 'x\ny\\', b: 1 }],
    ],
    php,
  );
  badLineCases([['nothing may follow such a path', 'a = "E:\\" ; c\nb = 1\n', { b: 1 }, [1], php]]);
  refusalCases([
    ['no comment is put behind it', 'dir = "E:\\"\n', ['setComment', 'dir', 'c', 'inline'], php],
  ]);
});

// prettier-ignore
editCases(iniCodec(git), [
  ['git: a new key keeps its case', '[s]\na = 1\n', ['set', 's/pushURL', 2], '[s]\na = 1\npushURL = 2\n'],
  ['git: a renamed key keeps its case', '[s]\na = 1\n', ['rename', 's/a', 's/pushURL'], '[s]\npushURL = 1\n'],
]);

it('Prefs deletes one of two repeats, where a document would no longer hold a list', () => {
  const memory = '[s]\na = x ; c\na = y ; d\n';
  const prefs = new Prefs({ memory, codec: iniCodec(git) });
  prefs.delete(['s', 'a', 0]);
  expect([String(prefs), prefs.get('s/a')]).toEqual(['[s]\na = y ; d\n', 'y']);
  expect(() => open(memory, git).delete(['s', 'a', 0])).toThrow('would read back as');
});

it('git takes an empty value for false, and a key alone for true', () => {
  const defaults = { s: { a: true, b: false } };
  expect(open('[s]\na =\nb\n', git, defaults).get('s')).toEqual({ a: false, b: true });
});

describe('a number with an exponent', () => {
  it.each([
    [python, 2e-9, 'n = 2e-9\n'],
    [python, [1, 1e21], 'n =\n    1\n    1e+21\n'],
    [git, [1, 2e-9], '\tn = 1\n\tn = 2e-9\n'],
    [{ ...php, keyNesting: '.' }, 2e-9, 'n = 2e-9\n'],
    [php, [2e-9], 'n[] = 2e-9\n'],
    [{ preset: 'desktop' }, 2e-9, 'n=2e-9\n'],
  ])('keeps its key under %j and a number default', (options, n, lines) => {
    const [codec, defaults] = [iniCodec(options), { s: { n } }];
    const text = stringify(defaults, codec, { defaults });
    expect(text).toBe(`[s]\n${lines}`);
    expect(parse(text, codec, { defaults })).toEqual(defaults);
  });

  it('is JSON without a default, where it would read back as text', () => {
    expect(stringify({ n: 2e-9 }, iniCodec(python))).toBe('n[json] = 2e-9\n');
  });
});

describe('a table that only an empty table below it implies', () => {
  const text = '[b]\na = 0\n\n[b][x][y]\n';
  editCases(iniCodec(php), [
    ['loses its header with its last key', text, ['set', 'b/x/n', 0], ['delete', 'b/x/n'], text],
  ]);
});

describe('what the first release read', () => {
  it.each([php, git])(
    'an empty text in a list that starts with a boolean stays text',
    (options) => {
      const defaults = { s: { a: [true, ''] } };
      const text = stringify(defaults, iniCodec(options), { defaults });
      expect(open(text, options, defaults).toJS()).toEqual(defaults);
    },
  );

  it('a PHP value of several lines may have an escaped quote at the end of one', () => {
    expect(open('a = "say \\"hi\\"\nbye"\nb = "x"\n', php).toJS()).toEqual({
      a: 'say "hi"\nbye',
      b: 'x',
    });
  });
});
