import { badLineCases, badLines, open, readCases } from './cases.js';

describe('lines', () => {
  readCases([
    ['an empty file has no keys', '', {}],
    ['comments and empty lines hold no data', '; a = 1\n\n \t\n  # b = 2\n', {}],
    ['a byte-order mark is skipped', '\ufeff[mix]\ngain=2', { mix: { gain: 2 } }],
    ['LF, CRLF and CR all end a line', 'a=1\nb=2\r\nc=3\rd=4', { a: 1, b: 2, c: 3, d: 4 }],
    [
      'blanks around names and values go',
      ' \tlast song \t=\t So What \t\n',
      { 'last song': 'So What' },
    ],
    ['a no-break space is no blank', 'a = \u00a0x\u00a0\n', { a: '\u00a0x\u00a0' }],
    ['case tells names apart', 'Gain=1\ngain=2\n', { Gain: 1, gain: 2 }],
    ['MySQL directives hold no data', '!include /a=b.cnf\n!includedir\t/c\nx=1\n', { x: 1 }],
    ['a directive needs its blank', '!included=1\n', { '!included': 1 }],
    [
      'a bare key is true',
      'no-fade\nlöschen.v_2 ; why\n',
      { 'no-fade': true, 'löschen.v_2': true },
    ],
    ['a delimiter in a comment makes no entry', 'mute ; gain = 0\n', { mute: true }],
    ['the first = splits', 'sum = a=b\n', { sum: 'a=b' }],
    ['a colon and a blank split', 'feed: ftp://radio/?id=7\n', { feed: 'ftp://radio/?id=7' }],
    ['a colon at the end splits', 'feed:\n', { feed: '' }],
    ['a colon without a blank does not', '@band:host=y\n', { '@band:host': 'y' }],
    ['the earlier delimiter wins', 'title = Live: Oslo\n', { title: 'Live: Oslo' }],
    ['a quoted run hides a delimiter', '"x=y" = 1\n', { 'x=y': 1 }],
  ]);

  it('takes __proto__ as an ordinary name', () => {
    const values = open('[__proto__]\n__proto__ = 1\n').toJS();
    expect(JSON.stringify(values)).toBe('{"__proto__":{"__proto__":1}}');
  });
});

describe('the value of an entry', () => {
  it.each([
    ['loud ; for now', 'loud'],
    ['loud\t;for now', 'loud'],
    ['loud # for now', 'loud'],
    ['loud;clear', 'loud;clear'],
    ['track #9', 'track #9'],
    ['C# minor', 'C# minor'],
    ['#ff8800', '#ff8800'],
    ['loud // for now', 'loud // for now'],
    ['loud ;', 'loud ;'],
    ['loud #', 'loud #'],
    [';', ';'],
    ['; nothing yet', ''],
    ['', ''],
    ['play "x ; y"', 'play "x ; y"'],
    ["play 'x # y' ; both", "play 'x # y'"],
    ['play "x \\" ; y" now', 'play "x \\" ; y" now'],
    ['open "E:\\" ; the disc', 'open "E:\\"'],
    ["rock'n ; roll's", "rock'n"],
    ['12" ; or 7"', '12"'],
    ['say "it ; unclosed', 'say "it'],
    ['E:\\new\\tracks', 'E:\\new\\tracks'],
    ['@Variant(\\0\\x7f)', '@Variant(\\0\\x7f)'],
    ['${HOME}/%(name)s', '${HOME}/%(name)s'],
    ['"E:\\my tools\\rip.exe" -q', '"E:\\my tools\\rip.exe" -q'],
    ['"x", "y"', '"x", "y"'],
    ['\' \\n "x" \'', ' \\n "x" '],
    ["'it's'", "'it's'"],
    ['"\\\\ \\" \\n \\r \\t \\u00e5"', '\\ " \n \r \t å'],
    ['"\\w+\\t"', '\\w+\\t'],
    ['"\\w \\"x\\""', '"\\w \\"x\\""'],
    ['"E:\\tracks\\new"', 'E:\\tracks\\new'],
    ['"E:\\tracks\\"', 'E:\\tracks\\'],
    ['".\\new"', '.\\new'],
    ['"..\\tracks"', '..\\tracks'],
    ['"%MUSIC%\\new"', '%MUSIC%\\new'],
    ['"\\\\nas-1\\tracks"', '\\\\nas-1\\tracks'],
    ['"E:\\\\tracks"', 'E:\\tracks'],
    ['"music\\tracks"', 'music\tracks'],
    ['""', ''],
  ])('%s is %j', (text, value) => {
    expect(open(`key = ${text}\n`).toJS()).toEqual({ key: value });
  });
});

describe('multi-line values', () => {
  readCases([
    [
      'a blank and a backslash append the next line unchanged',
      'run = rip \\\n  -q\n',
      { run: 'rip   -q' },
    ],
    ['lines are joined before comments are found', 'run = a \\\nb \\\r\nc ; d\n', { run: 'a b c' }],
    ['lines are joined before quotes are read', 'run = "a \\\n; b"\n', { run: 'a ; b' }],
    ['a backslash needs a blank before it', 'to = E:\\x\\\nb = 1\n', { to: 'E:\\x\\', b: 1 }],
    ['a backslash needs text before it', 'slash = \\\nb = 1\n', { slash: '\\', b: 1 }],
    ['deeper lines are trimmed and joined', 'a = x\n  y \n      z\n', { a: 'x\ny\nz' }],
    ['even indentation is not deeper', '\ta = x\n\tb\n', { a: 'x', b: true }],
    ['spaces are not deeper than a tab', '\ta = x\n    b\n', { a: 'x', b: true }],
    ['a deeper header is a header', 'a = x\n  [s]\n  b = 1\n', { a: 'x', s: { b: 1 } }],
    ['a deeper malformed header continues', 'a = x\n  [s\n', { a: 'x\n[s' }],
    ['sloppy indentation makes entries', 'a = x\n  b.c[de] = 1\n', { a: 'x', 'b.c[de]': 1 }],
    ['== makes no entry', 'a = x\n  lame == 3\n', { a: 'x\nlame == 3' }],
    ['assignments continue an empty value', 'env =\n  A = 1\n  B = 2\n', { env: 'A = 1\nB = 2' }],
    ['assignments continue an assignment', 'env = A=1\n  B = 2\n', { env: 'A=1\nB = 2' }],
    ['assignments continue two lines', 'a = x\n  y\n  B = 2\n', { a: 'x\ny\nB = 2' }],
    ['an assignment after an empty line is an entry', 'a = A=1\n\n  b = 2\n', { a: 'A=1', b: 2 }],
    ['unless the first line has no value', 'a =\n  A=1\n\n  b = 2\n', { a: 'A=1\n\nb = 2' }],
    ['only inner empty lines stay', 'a =\n\n  x\n\n  y\n\nb = 1\n', { a: 'x\n\ny', b: 1 }],
    ['comment lines are dropped', 'a =\n  x\n  ; one\n# two\n  y\n', { a: 'x\ny' }],
    ['only the first line has an inline comment', 'a = x ; one\n  y ; two\n', { a: 'x\ny ; two' }],
    ['the result is not a number', 'a =\n  5\n', { a: '5' }],
    ['the result is not unquoted', 'a =\n  "x"\n', { a: '"x"' }],
    ['a bare key has no continuation', 'a\n  b\n', { a: true, b: true }],
  ]);
});

describe('bad lines', () => {
  badLineCases([
    ['prose', 'a = 1\nsee the manual\nb = 2\n', { a: 1, b: 2 }, [2]],
    ['a stray URL', 'ftp://radio/live\n', {}, [1]],
    ['an empty key', 'a = 1\r\n\r\n= 2\r\n', { a: 1 }, [3]],
    ['an empty header', '[]\n', {}, [1]],
    ['text after a header', '[s] and more\n', {}, [1]],
    [
      'entries below a bad header',
      '[s]\na=1\n[t\nb=2\n; c\n[u]\nd=3\n',
      { s: { a: 1 }, u: { d: 3 } },
      [3, 4],
    ],
    ['invalid JSON', 'a[json] = {x}\nb = 1\n', { b: 1 }, [1]],
    ['JSON with a comment', 'a[json] = 1 ; one\n', {}, [1]],
  ]);

  it('stay through edits, and their numbers follow', () => {
    const document = open('a = 1\nb = 2\n<<< mine\nc = 3\n');
    document.delete('a');
    document.set('c', 4);
    expect(String(document)).toBe('b = 2\n<<< mine\nc = 4\n');
    expect(badLines(document)).toEqual([2]);
  });

  it('do not swallow a new key', () => {
    const document = open('[s]\na = 1\n[t\nb = 2\n');
    document.set('s.c', 3);
    document.set('u.d', 4);
    expect(open(String(document)).toJS()).toEqual({ s: { a: 1, c: 3 }, u: { d: 4 } });
    expect(String(document)).toContain('[t\nb = 2\n');
  });
});
