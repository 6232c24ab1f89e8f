import { iniCodec, ParseError, stringify } from '../../../src/index.js';
import { editCases, thrownBy } from '../../document/cases.js';
import { badLineCases, open, readCases, refusalCases, writeCases } from './cases.js';

describe('reading with options', () => {
  readCases([
    ['comments', '% x\n;a = 1\n', { ';a': 1 }, { comments: ['%'] }],
    ['no inline comments', 'a = x ; y\n', { a: 'x ; y' }, { inlineComments: [] }],
    ['a marker without spaces', 'a = x#y\nb = z#\n', { a: 'x', b: 'z' }, { inlineComments: ['#'] }],
    [
      'a marker with a space before it',
      'a = x//y //z\n',
      { a: 'x//y' },
      { inlineComments: [' //'] },
    ],
    ['delimiters', 'a=b -> c|d\n', { 'a=b': 'c|d' }, { delimiters: ['|', '->'] }],
    ['no quoting', 'a = "x\\n"\nb = "y ; z"\n', { a: '"x\\n"', b: '"y' }, { quoting: 'none' }],
    [
      'indent continuation',
      'a = x \\\n  b = 1\n  [s]\n',
      { a: 'x \\\nb = 1\n[s]' },
      { continuation: 'indent' },
    ],
    [
      'backslash continuation',
      'a = x\\\ny\nb = z\\\\\n  c\n',
      { a: 'xy', b: 'z\\\\', c: true },
      { continuation: 'backslash' },
    ],
    ['no continuation', 'a = x \\\n  b\n', { a: 'x \\', b: true }, { continuation: 'none' }],
    [
      'another section separator',
      '[a/b]\n[c.d]\n',
      { a: { b: {} }, 'c.d': {} },
      { sectionNesting: '/' },
    ],
    [
      'no section separator',
      '[a.b]\n[c][d]\n[e "f"]\n',
      { 'a.b': {}, c: { d: {} }, e: { f: {} } },
      { sectionNesting: 'none' },
    ],
    ['flat sections', 'a=1\n[s]\nb=2\n', { a: 1, b: 2 }, { sectionNesting: 'flat' }],
    [
      'keys nested by brackets',
      'a[b][c]=1\na[d][]=2\ne[json]=3\n',
      { a: { b: { c: 1 }, d: [2] }, e: { json: 3 } },
      { keyNesting: 'brackets' },
    ],
    [
      'keys nested by dots',
      'a.b=1\na."c.d"=2\ne..f=3\n',
      { a: { b: 1, 'c.d': 2 }, 'e..f': 3 },
      { keyNesting: '.' },
    ],
    ['keys nested by backslashes', 'a\\b=1\n', { a: { b: 1 } }, { keyNesting: '\\' }],
    [
      'numbered keys',
      'a.0=x\na.1=y\nb.1=z\n[s]\n0=w\n',
      { a: ['x', 'y'], b: { 1: 'z' }, s: { 0: 'w' } },
      { keyNesting: '.' },
    ],
    ['a root section', 'a=1\n[main]\nb=2\n', { main: { a: 1, b: 2 } }, { rootSection: 'main' }],
    [
      'the last duplicate',
      '[s]\na=1\nb[]=1\n[s]\na=2\nb[]=2\n',
      { s: { a: 2, b: [1, 2] } },
      { duplicates: 'last' },
    ],
    ['replaced sections', '[s]\na=1\n[s]\nb=1\nb=2\n', { s: { b: 2 } }, { duplicates: 'replace' }],
    ['values as text', 'a=1\nb=true\nc\n', { a: '1', b: 'true', c: '' }, { values: 'text' }],
    [
      'values as lists',
      'a=1,2\na=3\nb=x\nc\n',
      { a: ['1', '2', '3'], b: ['x'], c: [] },
      { values: 'list' },
    ],
    [
      'lower case',
      '[Mix]\nGain=Hi\n"Pan"=1\n',
      { mix: { gain: 'Hi', Pan: 1 } },
      { lowerCase: true },
    ],
    ['padded entries', '[ s ]\n a = x \n', { s: { ' a ': ' x ' } }, { keepPadding: ['entries'] }],
    ['padded sections', '[ s ]\n a = x \n', { ' s ': { a: 'x' } }, { keepPadding: ['sections'] }],
  ]);

  badLineCases([
    ['a table where a value is', 'a=1\na.b=2\n', { a: 1 }, [2], { keyNesting: '.' }],
    ['a value where a table is', 'a.b=2\na=1\n', { a: { b: 2 } }, [2], { keyNesting: '.' }],
  ]);

  it('lets a default beat the values option', () => {
    expect(open('a=1\n', { values: 'text' }, { a: 0 }).get('a')).toBe(1);
  });

  it('does not report a duplicate that the options expect', () => {
    expect(open('a=1\na=2\n', { duplicates: 'last' }).problems).toEqual([]);
  });
});

describe('strict', () => {
  it.each([
    [true, 'a=1\nnot an entry\nnor this one\n', 2],
    [[], 'a=1\nnot an entry\n', 2],
    [['bareKeys'], 'a=1\nb\n', 2],
    [['emptyValues'], 'a=""\nb=\n', 2],
    [['spacesInKeys'], '"a b"=1\nc d=2\n', 2],
    [['spacesInValues'], 'a = "x y"\nb = x y\n', 2],
    [['emptySections'], '[s]\n[s.t]\na=1\n[u]\n', 4],
    [['duplicateKeys'], 'a=1\nb=2\na=3\n', 3],
    [['duplicateSections'], '[s]\n[t]\n[s]\n', 3],
  ])('%j throws for %j at line %d', (strict, text, line) => {
    const error = thrownBy(() => open(text, { strict }));
    expect(error).toBeInstanceOf(ParseError);
    expect(error.line).toBe(line);
  });

  readCases([
    [
      'true forbids bad lines only',
      '[s]\n[s]\na\nb c=\n',
      { s: { a: true, 'b c': '' } },
      { strict: true },
    ],
  ]);
});

describe('writing with options', () => {
  writeCases([
    [
      'the first delimiter',
      { a: 1 },
      'a|1\n',
      { delimiters: ['|', '='], style: { spaces: false } },
    ],
    [
      'the section separator',
      { s: { a: 1, t: {} } },
      '[s]\na = 1\n\n[s/t]\n',
      { sectionNesting: '/' },
    ],
    ['deep tables as keys', { s: { t: { a: 1 } } }, '[s]\nt.a = 1\n', { keyNesting: '.' }],
    [
      'deep tables in brackets',
      { s: { t: { a: [1] } } },
      '[s]\nt[a][] = 1\n',
      { keyNesting: 'brackets' },
    ],
    [
      'all tables as keys when flat',
      { s: { a: 1 } },
      's.a = 1\n',
      { keyNesting: '.', sectionNesting: 'flat' },
    ],
    [
      'the header of the root section',
      { main: { a: 1 } },
      '[main]\na = 1\n',
      { rootSection: 'main' },
    ],
    ['style.indent', { s: { a: 1 } }, '[s]\n  a = 1\n', { style: { indent: '  ' } }],
    ['style.blankLines of 0', { s: {}, t: {} }, '[s]\n[t]\n', { style: { blankLines: 0 } }],
    ['style.blankLines of 2', { s: {}, t: {} }, '[s]\n\n\n[t]\n', { style: { blankLines: 2 } }],
    ['style.padHeaders', { s: {} }, '[ s ]\n', { style: { padHeaders: true } }],
    ['style.quoteAll', { a: 'x', b: 1 }, 'a = "x"\nb = 1\n', { style: { quoteAll: true } }],
    ['style.bareKeys', { a: true, b: false }, 'a\nb = false\n', { style: { bareKeys: true } }],
    ['style.lineEnd', { a: 1 }, 'a = 1;\n', { inlineComments: [';'], style: { lineEnd: ';' } }],
  ]);

  it('style.pruneEmpty omits empty tables and strings', () => {
    expect(stringify({ a: '', b: 0, s: {} }, iniCodec({ style: { pruneEmpty: true } }))).toBe(
      'b = 0\n',
    );
  });

  it.each([
    ['brackets', /^a\[\] = x\na\[\] = y\n$/],
    ['repeat', /^a = x\na = y\n$/],
    ['lines', /^a =\s+x\n[ \t]+y\n$/],
    ['semicolons', /^a = x;y;\n$/],
  ])('style.arrays of %s', (arrays, text) => {
    expect(
      stringify({ a: ['x', 'y'] }, iniCodec({ style: { arrays } }), { defaults: { a: [''] } }),
    ).toMatch(text);
  });

  editCases(iniCodec({ style: { spaces: true, indent: '' } }), [
    [
      'an explicit style beats the neighbours',
      '[s]\n\ta=1\n',
      ['set', 's.b', 2],
      '[s]\n\ta=1\nb = 2\n',
    ],
  ]);
  editCases(iniCodec({ lowerCase: true }), [
    [
      'a folded name is found in any case',
      '[Mix]\nGain=1\n',
      ['set', 'MIX.GAIN', 2],
      '[Mix]\nGain=2\n',
    ],
  ]);
  editCases(iniCodec({ comments: ['//', '#'] }), [
    ['a new comment takes the first marker', 'a=1\n', ['setComment', 'a', 'x'], '// x\na=1\n'],
  ]);
  editCases(iniCodec({ duplicates: 'replace' }), [
    ['a deleted key uncovers no duplicate', 'a=1\nb=2\na=3\n', ['delete', 'a'], 'b=2\n'],
  ]);

  refusalCases([
    [
      'digits as text without quotes or a default',
      'code = x\n',
      ['set', 'code', '48'],
      { quoting: 'none' },
    ],
    ['padding without quotes', 'code = x\n', ['set', 'code', ' y'], { quoting: 'none' }],
    ['a number among text values', 'code = x\n', ['set', 'code', 48], { values: 'text' }],
    [
      'a comment without an inline marker',
      'code = x\n',
      ['setComment', 'code', 'y', 'inline'],
      { inlineComments: [] },
    ],
  ]);
});

describe('a wrong option', () => {
  it.each([
    ['colour', 1],
    ['preset', 'qt'],
    ['comments', ';'],
    ['comments', ['']],
    ['inlineComments', [1]],
    ['delimiters', []],
    ['quoting', 'shell'],
    ['continuation', true],
    ['sectionNesting', ''],
    ['keyNesting', 1],
    ['rootSection', 1],
    ['duplicates', 'first'],
    ['values', 'raw'],
    ['lowerCase', 'yes'],
    ['keepPadding', ['keys']],
    ['strict', ['tabs']],
    ['style', 'tight'],
  ])('%s: %j is named', (name, value) => {
    expect(thrownBy(() => iniCodec({ [name]: value }))).toMatchObject({
      code: 'INVALID_OPTION',
      message: expect.stringContaining(name),
    });
  });

  it.each([
    ['width', 80],
    ['spaces', 1],
    ['indent', 2],
    ['blankLines', -1],
    ['lineEnd', 0],
    ['arrays', 'commas'],
  ])('style.%s: %j is named', (name, value) => {
    expect(thrownBy(() => iniCodec({ style: { [name]: value } }))).toMatchObject({
      code: 'INVALID_OPTION',
      message: expect.stringContaining(name),
    });
  });
});
