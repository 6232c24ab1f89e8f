import { parse, parseDocument } from '../../../src/index.js';
import { thrownBy } from '../../document/cases.js';

const errorOf = (text, context = undefined) => thrownBy(() => parse(text, 'prefs', context));

describe('reading PREFS', () => {
  it.each([
    ['None', null],
    ['-0', 0],
    ['-0.', -0],
    ['+0042', 42],
    ['-18446744073709551616', -(2n ** 64n)],
    ['-.25E+2', -25],
    ['-1e400', -Infinity],
    ['nan', NaN],
    [String.raw`'\1011\x7e\U0001F3B8\ud83c\udfb8\w'`, 'A1~🎸🎸\\w'],
    [String.raw`R'\n\'\\'`, String.raw`\n\'\\`],
    [String.raw`b'\377\N\u12'`, Uint8Array.of(255, 92, 78, 92, 117, 49, 50)],
    [String.raw`bR"\0"`, Uint8Array.of(92, 48)],
    ["('one')", ['one']],
    ["{'b', 'a', 'b', (1, 2), (1, 2.0), None}", ['b', 'a', [1, 2], null]],
    ["{1, '1', b'1', 1.0, True}", [1, '1', Uint8Array.of(49)]],
    [
      '{range(2), (0, 1), range(3)}',
      [
        [0, 1],
        [0, 1, 2],
      ],
    ],
    ['set( )', []],
    ['range( 10 , 1 , -4 , )', [10, 6, 2]],
    ['range(5, 4, 3)', []],
    ['range(9007199254740991, 9007199254740993)', [9007199254740991, 9007199254740992n]],
    [`{"a/b" : {}, '': [{'c': ()}],}`, { 'a/b': {}, '': [{ c: [] }] }],
  ])('reads %s', (text, value) => {
    expect(parse(`k=${text}`, 'prefs')).toEqual({ k: value });
  });

  it('counts a tab as four spaces, and lets comments stand anywhere', () => {
    const text = 'a b =>#x\r\n\tc=>\r\n#y\r\n     d=1\r\n\r\n    e=2\r\n   #z\r\nf=3';
    expect(parse(text, 'prefs')).toEqual({ 'a b': { c: { d: 1 }, e: 2 }, f: 3 });
  });

  it('takes __proto__ as a key like any other', () => {
    const values = parse("__proto__=>\n\tx={'__proto__': 1}", 'prefs');
    expect(JSON.stringify(values)).toBe('{"__proto__":{"x":{"__proto__":1}}}');
  });

  it('lets the last of a repeated key win, and reports the others', () => {
    const document = parseDocument("t=>\n\tx=1\nt=2\nt={'y': 1, 'y': 2}\n", 'prefs');
    expect(document.toJS()).toEqual({ t: { y: 2 } });
    expect(document.problems.map(({ code, line, path }) => [code, line, path])).toEqual([
      ['SHADOWED', 1, ['t']],
      ['SHADOWED', 4, ['t', 'y']],
      ['SHADOWED', 3, ['t']],
    ]);
  });

  it('reads values by the types of their defaults', () => {
    const defaults = { v: '', n: 0, at: new Date(0) };
    const text = "v=1.10\nn='15'\nat='2031-05-04T00:00:00Z'";
    expect(parse(text, 'prefs', { defaults })).toEqual({
      v: '1.10',
      n: 15,
      at: new Date('2031-05-04'),
    });
  });

  it('locates keys and elements, and the numbers of a range at its key', () => {
    const document = parseDocument('#PREFS\nt=>\n  l=(5, 6)\n  r=range(9)\n', 'prefs');
    expect(document.locate('t/l/1')).toMatchObject({ line: 3, column: 9 });
    expect(document.locate('t/r/4')).toMatchObject({ line: 4, column: 3 });
  });
});

describe('a PREFS file that cannot be read', () => {
  it.each([
    ['k=Fira Code', '1:3', "write 'Fira Code'"],
    ['k=[1, two]', '1:7', "write 'two'"],
    ['k=12px', '1:3', "write '12px'"],
    ['k=12 px', '1:3', "write '12 px'"],
    ['k=false', '1:3', 'write False'],
    ['k=null', '1:3', 'write None'],
    ['k=#c0ffee', '1:3', "write '#c0ffee'"],
    ['k=‘hi’', '1:3', "write 'hi'"],
    ['k=0xff', '1:3', 'write 255'],
    ['k=1_000', '1:3', 'write 1000'],
    ['k=1,5', '1:4', 'write 1.5'],
    ['k=60 * 60', '1:3', 'write the result'],
    ["k=open('x')", '1:3', 'nothing is evaluated'],
    ["k=f'{k}'", '1:3', 'remove the f'],
    ["k='''x'''", '1:3', 'no triple quotes'],
    ["k='a' 'b'", '1:7', 'write it as one'],
    ["k='C:\\'", '1:3', 'write \\\\ for a backslash'],
    ["k='C:\\Users'", '1:6', 'put r before the quote'],
    ["k='\\ud800'", '1:4', 'digits of a character'],
    ["k='\\N{BELL}'", '1:4', 'type the character'],
    ["k=b'aü'", '1:6', 'only ASCII'],
    ['k=(1, # c\n2)', '1:3', 'with ) on the same line'],
    ['k=[1 2]', '1:6', 'expected a comma'],
    ['k=[,]', '1:4', 'a value is missing'],
    ['k={(1, [2])}', '1:8', 'use a tuple'],
    ['k={{}}', '1:4', 'a set cannot hold'],
    ['k={a: 1}', '1:4', 'is a string'],
    ["k={'a': 1, 'b'}", '1:15', 'expected :'],
    ['k=range()', '1:9', 'range(start, stop)'],
    ['k=range(1.5)', '1:9', 'with integers'],
    ['k=range(1, 2, 3, 4)', '1:18', 'this is no range'],
    ['k=range(1, 2, -0)', '1:3', 'cannot be 0'],
    ['k=1 ; c', '1:5', 'starts with #'],
    ['k=\n\tx=1', '1:3', '=> for a block'],
    ['k=> 1', '1:5', 'lines below'],
    ['k=>\n\t# c\n', '1:2', 'write ={}'],
    [' k=1', '1:2', 'indented too far'],
    ['k=>\n\tx=1\n  y=2', '3:3', 'indent it by 0 or 4'],
    ['k=>\n\tx=1\n\u00a0y=2', '3:1', 'U+00A0'],
    ['k: 1', '1:1', 'write k=1'],
    ['[ui]', '1:1', 'write ui=>'],
    ['a>b=1', '1:1', 'nest with =>'],
    ['=1', '1:1', 'a key is missing'],
    ['k=1\n=======\n', '2:1', 'merge conflict'],
    ['k=1\rj=2', '1:4', 'CR alone'],
  ])('%j gets a place and a hint', (text, place, hint) => {
    const { code, line, column, message } = errorOf(text);
    expect([code, `${line}:${column}`]).toEqual(['PARSE', place]);
    expect(message.split('\n')[0]).toContain(hint);
  });
});

describe('the limits of a PREFS file', () => {
  it.each([
    ['one range', 'k=range(1000000000000)'],
    ['one that counts down', `k=range(0, -${'9'.repeat(400)}, -1)`],
    ['a range of long numbers', `k=range(1${'0'.repeat(999)}, 1${'0'.repeat(993)}999999)`],
    ['many ranges', `k=[${'range(99999),'.repeat(9999)}]`],
    ['ranges in sets under a repeated key', 'k={range(999999)}\n'.repeat(99)],
    ['brackets', `k=${'('.repeat(200)}`],
    ['blocks', Array.from({ length: 200 }, (_, i) => `${' '.repeat(i)}k=>\n`).join('')],
  ])('stop %s', (_, text) => {
    expect(errorOf(text).code).toBe('LIMIT');
  });

  it('are shared by its ranges, and name the one that is too much', () => {
    const context = { limits: { bytes: 800 } };
    expect(parse('a=range(60)\nb=range(40)', 'prefs', context).b).toHaveLength(40);
    expect(errorOf('a=range(60)\nb=range(41)', context).message).toMatch(/^2:3: .*limits\.bytes/);
  });

  it('count the numbers of a range as a level', () => {
    expect(errorOf('k=range(1)', { limits: { depth: 1 } }).code).toBe('LIMIT');
  });
});
