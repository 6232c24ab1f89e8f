import { iniCodec } from '../../../src/index.js';
import { editCases } from '../../document/cases.js';
import { open, refusalCases } from './cases.js';

describe('set', () => {
  editCases(iniCodec(), [
    ['leaves an equal value', "a='x'", ['set', 'a', 'x'], "a='x'"],
    [
      'keeps spacing and the comment',
      '  a\t:  1   ; one\n',
      ['set', 'a', 22],
      '  a\t:  22   ; one\n',
    ],
    ['keeps single quotes', "a = 'x'\n", ['set', 'a', 'y'], "a = 'y'\n"],
    ['keeps double quotes', 'a = "x"\n', ['set', 'a', 'y'], 'a = "y"\n'],
    [
      'changes quotes that cannot hold the value',
      "a = 'x'\n",
      ['set', 'a', 'y\nz'],
      'a = "y\\nz"\n',
    ],
    ['drops quotes that would make a number text', 'a = "x"\n', ['set', 'a', 5], 'a = 5\n'],
    ['keeps capitals', 'a = TRUE\n', ['set', 'a', false], 'a = FALSE\n'],
    ['writes false where no would be text', 'a = yes\n', ['set', 'a', false], 'a = false\n'],
    ['gives a bare key a value', 'b = 1\na\n', ['set', 'a', false], 'b = 1\na = false\n'],
    [
      'keeps the layout of several lines',
      'a =\n\tx\n\ty\nb = 1\n',
      ['set', 'a', 'x\nz\nw'],
      'a =\n\tx\n\tz\n\tw\nb = 1\n',
    ],
    ['keeps a first line that has text', 'a = x\n    y\n', ['set', 'a', 'z\nw'], 'a = z\n    w\n'],
    ['replaces joined lines', 'a = x \\\n  y\nb = 1\n', ['set', 'a', 'z'], 'a = z\nb = 1\n'],
    ['edits one element', 'a[]=1 ; x\na[]=2 ; y\n', ['set', 'a', [1, 3]], 'a[]=1 ; x\na[]=3 ; y\n'],
    ['puts an element in front', 'a[]=1 ; x\n', ['set', 'a', [0, 1]], 'a[]=0\na[]=1 ; x\n'],
    ['empties an array', 'a[] = 1\na[] = 2\n', ['set', 'a', []], 'a[] =\n'],
    ['fills an empty array', 'a[] =\n', ['set', 'a', [1]], 'a[] = 1\n'],
    [
      'repeats a repeated key',
      'a=x\na=y\nb=1\n',
      ['set', 'a', ['x', 'y', 'z']],
      'a=x\na=y\na=z\nb=1\n',
    ],
    ['edits inside JSON', 'a[json] = [{"b":1}]\n', ['set', 'a[0].b', 2], 'a[json] = [{"b":2}]\n'],
    ['changes the suffix with the type', 'a = 1\n', ['set', 'a', null], 'a[json] = null\n'],
    [
      'edits only what differs in a table',
      '[s]\na=1 ; x\nb=2\n',
      ['set', 's', { a: 1, b: 3 }],
      '[s]\na=1 ; x\nb=3\n',
    ],
    [
      'copies the last sibling',
      '[s]\n\ta=1\n\n; t\n[t]\n',
      ['set', 's.b', 2],
      '[s]\n\ta=1\n\tb=2\n\n; t\n[t]\n',
    ],
    ['copies the delimiter', 'a: 1\n', ['set', 'b', 2], 'a: 1\nb: 2\n'],
    ['adds after all lines of a value', 'a = x\n  y\n', ['set', 'b', 2], 'a = x\n  y\nb = 2\n'],
    [
      'keeps the mark, CRLF and a missing final newline',
      '\ufeff[s]\r\na=1',
      ['set', 's.b', 2],
      '\ufeff[s]\r\na=1\r\nb=2',
    ],
    [
      'copies group headers',
      '[s][a]\nx=1\n\n[t]\ny=1\n',
      ['set', 's.b.x', 2],
      '[s][a]\nx=1\n\n[s][b]\nx=2\n\n[t]\ny=1\n',
    ],
    [
      'copies quoted headers',
      '[s "a"]\nx=1\n\n[t]\ny=1\n',
      ['set', 's.b.x', 2],
      '[s "a"]\nx=1\n\n[s "b"]\nx=2\n\n[t]\ny=1\n',
    ],
  ]);

  refusalCases([
    ['refuses to shrink a repeated key to one line', 'dns=x\ndns=y\n', ['set', 'dns', ['x']]],
  ]);

  it.each([
    ['a = x\n  y\n', 'a', 'x\n; y'],
    ['a = x\n  y\n', 'a', 'x\n[y]'],
    ['a = x\n  y\n', 'a', 'x\ny = 1'],
    ['a = x\n  y = 1\n', 'a', ''],
    ['a = x\n  y = 1\n', 'a', 'p=q'],
    ['a = x ; note\n', 'a', ''],
    ['a = x ; note\n', 'a', 'y ;'],
    ['a = x ; say "b"\n', 'a', 'y "z'],
    ['a = ; note\n', 'a', 'x'],
    ['a=x\nb=1\n', 'a', 'y \\'],
  ])('in %j, makes %s read back as %j', (text, key, value) => {
    const document = open(text);
    document.set(key, value);
    expect(open(String(document)).toJS()).toEqual({ ...open(text).toJS(), [key]: value });
  });
});

describe('set under defaults', () => {
  const defaults = { on: true, code: '', list: [''] };
  editCases(
    iniCodec(),
    [
      ...[
        ['Yes', 'No'],
        ['ON', 'OFF'],
        ['1', '0'],
        ['True', 'False'],
      ].map(([yes, no]) => [
        `turns ${yes} into ${no}`,
        `on = ${yes}\n`,
        ['set', 'on', false],
        `on = ${no}\n`,
      ]),
      ['leaves digits bare for a string', 'code = 007\n', ['set', 'code', '8'], 'code = 8\n'],
      ['keeps commas', 'list = x, y\n', ['set', 'list', ['x', 'y', 'z']], 'list = x, y, z\n'],
      ['keeps tight commas', 'list = x,y\n', ['set', 'list', ['z', 'y']], 'list = z,y\n'],
      ['keeps semicolons', 'list=x;y;\n', ['set', 'list', ['x', 'y;z']], 'list=x;y\\;z;\n'],
      [
        'keeps lines',
        'list =\n  x\n  y\n',
        ['set', 'list', ['x', 'y', 'z']],
        'list =\n  x\n  y\n  z\n',
      ],
      [
        'keeps a comment among lines',
        'list =\n  x\n  ; why\n  y\n',
        ['set', 'list', ['x', 'y', 'z']],
        'list =\n  x\n  ; why\n  y\n  z\n',
      ],
      ['shrinks a repeated key', 'list=x\nlist=y\n', ['set', 'list', ['y']], 'list=y\n'],
      [
        'edits the last of a repeated scalar',
        'code=x\ncode=y\n',
        ['set', 'code', 'z'],
        'code=x\ncode=z\n',
      ],
    ],
    { defaults },
  );

  it('leaves a list form that cannot hold an element', () => {
    const document = open('list = x, y\n', {}, defaults);
    document.set('list', ['x, y', '']);
    expect(open(String(document), {}, defaults).get('list')).toEqual(['x, y', '']);
  });
});

describe('delete and rename', () => {
  editCases(iniCodec(), [
    [
      'delete keeps the comment above',
      '; up\na = 1 ; side\nb = 2\n',
      ['delete', 'a'],
      '; up\nb = 2\n',
    ],
    ['delete takes every repeat', 'a=1\nb=2\na=3\n', ['delete', 'a'], 'b=2\n'],
    [
      'delete keeps comments inside a value',
      'a =\n  x\n  ; why\n  y\nb = 2\n',
      ['delete', 'a'],
      '  ; why\nb = 2\n',
    ],
    ['delete keeps the parent', '[s]\na=1\n', ['delete', 's.a'], '[s]\n'],
    [
      'delete takes every part of a section',
      '[s]\na=1\n[t]\nb=2\n[s]\nc=3\n[s.u]\n',
      ['delete', 's'],
      '[t]\nb=2\n',
    ],
    [
      'delete undoes an addition',
      '[s]\n a:  1',
      ['set', 's.b', [1, 2]],
      ['delete', 's.b'],
      '[s]\n a:  1',
    ],
    ['rename keeps comments', '; up\na = 1 ; side\n', ['rename', 'a', 'b'], '; up\nb = 1 ; side\n'],
    ['rename keeps a repeated key repeated', 'a=1\na=2\n', ['rename', 'a', 'b'], 'b=1\nb=2\n'],
    ['rename changes a header', '; up\n[s]\na = 1\n', ['rename', 's', 't'], '; up\n[t]\na = 1\n'],
    [
      'rename moves between sections',
      '[s]\n; up\na = 1\n[t]\nb = 2\n',
      ['rename', 's.a', 't.a'],
      '[s]\n[t]\nb = 2\n; up\na = 1\n',
    ],
  ]);
});

describe('comments', () => {
  editCases(iniCodec(), [
    ['start with a semicolon', 'a = 1\n', ['setComment', 'a', 'x\ny'], '; x\n; y\na = 1\n'],
    [
      "take the file's marker",
      '# x\na = 1\nb = 2\n',
      ['setComment', 'b', 'y'],
      '# x\na = 1\n# y\nb = 2\n',
    ],
    ['go inline', 'a = 1\n', ['setComment', 'a', 'x', 'inline'], 'a = 1 ; x\n'],
    ['go above a header', '[s]\n', ['setComment', 's', 'x'], '; x\n[s]\n'],
    ['head the file', 'a = 1\n', ['setComment', [], 'x'], '; x\n\na = 1\n'],
    [
      'are removed',
      '; x\na = 1 # y\n',
      ['setComment', 'a', null],
      ['setComment', 'a', null, 'inline'],
      'a = 1\n',
    ],
  ]);

  it('are read without their markers', () => {
    const document = open('# top\n\n; up\n[s] ; side\n; one\n# two\na = 1 # own\n\n; end\n');
    const asked = [[[]], ['s'], ['s', 'inline'], ['s.a'], ['s.a', 'inline'], [[], 'after']];
    expect(asked.map((each) => document.getComment(...each))).toEqual([
      'top',
      'up',
      'side',
      'one\ntwo',
      'own',
      'end',
    ]);
  });
});

it('locates keys', () => {
  const document = open('a = x\r\n  y\r\n[s]\r\n   b = 1\r\n');
  expect(document.locate('a')).toMatchObject({ line: 1, column: 1 });
  expect(document.locate('s')).toMatchObject({ line: 3 });
  expect(document.locate('s.b')).toMatchObject({ line: 4, column: 4 });
  expect(document.locate('s.c')).toBeUndefined();
});

describe('a numbered array', () => {
  // prettier-ignore
  editCases(iniCodec({ keyNesting: '.' }), [
    ['grows in place', '[s]\na.0=p\nm=1\na.1 = q\nz=1\n', ['set', 's.a[2]', 'r'], '[s]\na.0=p\nm=1\na.1 = q\na.2 = r\nz=1\n'],
    ['grows at its front', '[s]\nm=1\n; p\na.0=p\n', ['set', 's.a', ['o', 'p']], '[s]\nm=1\na.0=o\n; p\na.1=p\n'],
    ['gets a table behind the last', '[s]\nm=1\na.0.h=p\nz=1\n', ['set', 's.a[1]', { h: 'q' }], '[s]\nm=1\na.0.h=p\na.1.h=q\nz=1\n'],
    ['loses an element with its comment', '[s]\na.0=p ; p\na.1=q\n', ['delete', 's.a[0]'], '[s]\na.0=q\n'],
  ]);
});
