import { parse, parseDocument, runeCodec, stringify } from '../../../src/index.js';
import { editCases, thrownBy } from '../../document/cases.js';

const BLOCK = 't:\n  x 1\nend\n';
const LONG = 'w'.repeat(100);

describe('an edit of RUNE', () => {
  editCases(runeCodec(), [
    ['changes nothing for the same value', 'a 1.50', ['set', 'a', 1.5], 'a 1.50'],
    ['keeps quotes', "a = 'x' # c\n", ['set', 'a', "it's"], "a = 'it\\'s' # c\n"],
    ['keeps a fraction', 'a 1.0', ['set', 'a', 2], 'a 2.0'],
    ['keeps a regex', 'a r"x"', ['set', 'a', '$\\d'], 'a r"$\\d"'],
    ['gives up a regex that cannot hold the text', 'a r"x"', ['set', 'a', '"'], 'a "\\""'],
    ['parts a word from its neighbours', 'a"x"b 1', ['set', 'a', true], 'a true b 1'],
    ['makes no regex out of a key', 'a"x"', ['rename', 'a', 'r'], 'r "x"'],
    [
      'touches only the elements that differ',
      'a [\n  1 # one\n  2\n]\n',
      ['set', 'a', [0, 1, 2]],
      'a [\n  0\n  1 # one\n  2\n]\n',
    ],
    ['follows the commas', 'a [1, 2]', ['set', 'a/2', 3], 'a [1, 2, 3]'],
    ['follows the sibling', 't:\n\tx = 1\nend\n', ['set', 't/y', 2], 't:\n\tx = 1\n\ty = 2\nend\n'],
    ['adds behind a block', BLOCK, ['set', 'y', 2], `${BLOCK}y 2\n`],
    ['adds below @ entries', '@v 1\n', ['set', 'y', 2], '@v 1\ny 2\n'],
    ['leaves the comment above', '# c\na 1 # d\nb 2\n', ['delete', 'a'], '# c\nb 2\n'],
    ['leaves an empty parent', BLOCK, ['delete', 't/x'], 't:\nend\n'],
    ['deletes repeats too', 'a 1\nb 2\na 3\n', ['delete', 'a'], 'b 2\n'],
    ['keeps CRLF and an open last line', 'a 1\r\nb 2', ['set', 'c', 3], 'a 1\r\nb 2\r\nc 3'],
    ['turns a value into a block', 't 1\n', ['set', 't', { x: 1 }], BLOCK],
    [
      'writes comments',
      'a 1\n',
      ['setComment', 'a', 'x\nend'],
      ['setComment', 'a', 'y', 'inline'],
      '# x\n# end\na 1 # y\n',
    ],
  ]);

  it('locates a key', () => {
    expect(parseDocument(BLOCK, 'rune').locate('t/x')).toMatchObject({ line: 2, column: 3 });
  });
});

describe('a reference', () => {
  editCases(runeCodec(), [
    ['becomes a literal when it is set', 'a 1\nb a\n', ['set', 'b', 2], 'a 1\nb 2\n'],
    ['stays when its target is set', 'a 1\nb a\n', ['set', 'a', 2], 'a 2\nb a\n'],
    [
      'stays when it is moved',
      `${BLOCK}a 1\nb a\n`,
      ['rename', 'b', 't/b'],
      't:\n  x 1\n  b a\nend\na 1\n',
    ],
    [
      'stays when its block is moved',
      `a 1\nt:\n  x a\nend\n`,
      ['rename', 't', 'u/t'],
      'a 1\nu:\n  t:\n    x a\n  end\nend\n',
    ],
    ['is pinned alone in a chain', 'a 1\nb a\nc b\n', ['delete', 'a'], 'b 1\nc b\n'],
    ['is pinned in an array', 'a 1\nb [a, 2]\n', ['rename', 'a', 'z'], 'z 1\nb [1, 2]\n'],
    ['is pinned when it takes its target', 'a b\n', ['rename', 'a', 'b'], 'b "b"\n'],
    ['is pinned to a block', `${BLOCK}b t # c\n`, ['delete', 't'], 'b: x 1 end # c\n'],
    [
      'is copied for an edit below it',
      `${BLOCK}b = t\n`,
      ['set', 'b/x', 2],
      `${BLOCK}b: x 2 end\n`,
    ],
    [
      'takes several lines for a long copy',
      `${BLOCK}b t\n`,
      ['set', 'b/x', LONG],
      `${BLOCK}b:\n  x "${LONG}"\nend\n`,
    ],
    ['is pinned through another', `${BLOCK}b t\nc b.x\n`, ['delete', 't/x'], 't:\nend\nb t\nc 1\n'],
    [
      'is pinned when a copy loses its target',
      `${BLOCK}b t\nc b.x\n`,
      ['delete', 'b/x'],
      `${BLOCK}b: end\nc 1\n`,
    ],
    [
      'to the machine stays',
      'a $sys.memory_free\n',
      ['set', 'b', 1],
      ['setComment', 'b', 'c'],
      'a $sys.memory_free\n# c\nb 1\n',
    ],
  ]);

  it('follows a chain, and a target that was missing', () => {
    const document = parseDocument('a 1\nb a\nc [b, d]\n', 'rune');
    document.set('a', 2);
    document.set('d', 3);
    expect(document.get('c')).toEqual([2, 3]);
  });
});

describe('a new RUNE file', () => {
  it('starts with the metadata', () => {
    const text = stringify(
      { a: 1e21, t: { b: [null, 1e-7] } },
      runeCodec({ metadata: { v: 'x' } }),
    );
    expect(text).toBe('@v "x"\na 1000000000000000000000.0\nt:\n  b [null, 0.0000001]\nend\n');
    expect(thrownBy(() => runeCodec({ metadata: { v: {} } })).code).toBe('INVALID_OPTION');
  });

  it('has a negative number as text, where the default brings it back', () => {
    const context = { defaults: { x: 0, list: [0] } };
    const text = stringify({ x: -5, list: [-0.5] }, 'rune', context);
    expect(text).toBe('x "-5"\nlist ["-0.5"]\n');
    expect(parse(text, 'rune', context)).toEqual({ x: -5, list: [-0.5] });
  });

  it.each(['a\r\nend', '"\'\\', '; # ]', '$HOME/x', 'is $HOME', '```', '?>', '\0', ''])(
    'holds %j',
    (a) => {
      expect(parse(stringify({ a }, 'rune'), 'rune')).toEqual({ a });
    },
  );

  it.each([
    ...['$HOME', 'in $env.HOME', 'just $1.', -1, NaN, 2n ** 60n + 1n, [{}], Uint8Array.of(1)].map(
      (value) => ['a', value],
    ),
    ...['end', '_a', 'a b', 'a.b', 'a\n'].map((key) => [key, 1]),
  ])('refuses %j as %p', (key, value) => {
    const document = parseDocument('a 1\n', 'rune');
    expect(thrownBy(() => document.set([key], value)).code).toBe('UNSUPPORTED');
    expect(String(document)).toBe('a 1\n');
  });
});
