import { colaCodec, parse, parseDocument, stringify } from '../../../src/index.js';
import { editCases, thrownBy } from '../../document/cases.js';

describe('editing cola', () => {
  // prettier-ignore
  editCases('cola', [
    ['the same value changes nothing', 'n: 007', ['set', 'n', 7], 'n: 007'],
    ['quotes and number styles stay', "s: 'a', f: 1.0, p: +1", ['set', 's', 'b'], ['set', 'f', 2], ['set', 'p', 3], "s: 'b', f: 2.0, p: +3"],
    ['the other quote steps in', 's: "a"', ['set', 's', 'a "b"'], `s: 'a "b"'`],
    ['a number does not run into the next name', 's:"a"t:1', ['set', 's', 5], 's:5 t:1'],
    ['only what differs is touched', 'e:\n  p: 1, # p\n  q: [1, 2]\n;\n', ['set', 'e', { p: 1, q: [0, 1, 2] }], 'e:\n  p: 1, # p\n  q: [0, 1, 2]\n;\n'],
    ['a new field follows its sibling', 'e:\n\tp : 1 # p\n;\n', ['set', 'e/q', 2], 'e:\n\tp : 1, # p\n\tq : 2\n;\n'],
    ['fields without commas get none', 'p: 1\nq: 2\n', ['set', 'r', 3], 'p: 1\nq: 2\nr: 3\n'],
    ['an entity on one line stays there', 'e: p: 1;', ['set', 'e/f', { q: 2, r: 3 }], 'e: p: 1 f: q: 2, r: 3;;'],
    ['a new entity is indented as the file is', 'e:\n    p: 1\n;\n', ['set', 'f/q', 2], 'e:\n    p: 1\n;\nf:\n    q: 2\n;\n'],
    ['a field that becomes an entity loses its commas', 'p:1,q:2,r:3', ['set', 'q', {}], 'p:1 q: ;r:3'],
    ['a delete leaves the comment above', 'e:\n  p: 1,\n  # above\n  q: 2 # beside\n;\n', ['delete', 'e/q'], 'e:\n  p: 1\n  # above\n;\n'],
    ['a delete keeps a number apart from an entity', 'p:1,q:2 e:;', ['delete', 'q'], 'p:1 e:;'],
    ['so does the delete of a field of two lines', 'p:1,q:\n2 e:;', ['delete', 'q'], 'p:1 e:;'],
    ['a field keeps clear of what followed its entity', 'a: e:\n; f:;;', ['set', 'a/e', 5], 'a: e: 5 f:;;'],
    ['a delete takes the repeats along', 'e: n: 1, m: 2;\ne: n: 3, o: 4;\n', ['delete', 'e/n'], 'e: m: 2;\ne: o: 4;\n'],
    ['line endings stay', 'p: 1,\r\nq: 2', ['set', 'e/r', 3], 'p: 1,\r\nq: 2\r\ne:\r\n  r: 3\r\n;'],
    ['a value stays text', 's: ""', ['set', 's', '; t: 1 # $HOME'], 's: "; t: 1 # $HOME"'],
    ['a trailing comma outlasts an entity behind it', 'p: 1,\n', ['set', 'e', {}], ['delete', 'e'], 'p: 1,\n'],
    ['a comment gets a line', 'e: p: 1, q: 2;\n', ['setComment', 'e/q', 'why'], 'e:\n  p: 1,\n  # why\n  q: 2\n;\n'],
    ['an inline comment follows the colon', 'e:\n  p: 1\n;\n', ['setComment', 'e', 'why', 'inline'], 'e: # why\n  p: 1\n;\n'],
    ['a shebang stays first', '#!/bin/app\np: 1\n', ['setComment', [], 'top'], '#!/bin/app\n# top\n\np: 1\n'],
    ['a rename reaches each repeat', 'e: p: 1;\ne: q: 2;', ['rename', 'e', 'f'], 'f: p: 1;\nf: q: 2;'],
  ]);
});

describe('a plural', () => {
  // prettier-ignore
  editCases(colaCodec({ plurals: { 'shop/box': 'boxes' } }), [
    ['comes with a new entity', '', ['set', 'shop/box', {}], 'shop:\n  box plural boxes: ;\n;\n'],
    ['is not forced on an old one', 'shop: box: ;;', ['set', 'shop/box/n', 1], 'shop: box: n: 1;;'],
    ['outlasts the last field', 'a plural as:\n  n: 1\n;\n', ['delete', 'a/n'], 'a plural as: ;\n'],
    ['outlasts a rename', 'a plural as: ;', ['rename', 'a', 'b'], 'b plural as: ;'],
    ['moves, with those inside', 'a plural as: b plural bs: ;;\n', ['rename', 'a', 'c/a'], 'c:\n  a plural as:\n    b plural bs: ;\n  ;\n;\n'],
    ['that moves goes before the option', 'a plural as: ;\n', ['rename', 'a', 'shop/box'], 'shop:\n  box plural as: ;\n;\n'],
    ['goes with its entity', 'a plural as: ;\n', ['set', 'a', 1], 'a: 1\n'],
  ]);

  it('is in the metadata under its new path', () => {
    const document = parseDocument('a: ;\na plural as: ;\n', 'cola');
    document.rename('a', 'x/y');
    expect(document.metadata).toEqual({ plurals: { 'x/y': 'as' } });
  });
});

describe('a new cola file', () => {
  it('has numbers without exponents', () => {
    const n = [1.5e21, -2.5e-7, 2 ** 53, 2n ** 53n, -0];
    expect(stringify({ n }, 'cola')).toBe(
      'n: [1500000000000000000000.0, -0.00000025, 9007199254740992.0, 9007199254740992, -0.0]\n',
    );
  });

  it('wraps a long array', () => {
    const word = 'w'.repeat(60);
    expect(stringify({ a: [word, word] }, 'cola')).toBe(`a: [\n  "${word}",\n  "${word}",\n]\n`);
  });
});

describe.each([
  ['bare', 'e:\n  s: "old"\n;\n', '```', '```cola'],
  ['fenced', '```cola\ne:\n  s: "old"\n;\n```\n', '```cola', '```'],
])('hostile input in %s cola', (_, text, harmless, fence) => {
  const texts = [
    'p\nq: 1',
    '"',
    "'",
    '\\"\'',
    ';',
    '#',
    ']',
    '$HOME',
    '```',
    '?>',
    '\\\\',
    `\n${harmless}\n`,
  ];

  it.each([...texts, Number.MAX_VALUE, Number.MIN_VALUE])('reads back %j', (value) => {
    const document = parseDocument(text, 'cola');
    document.set('e/s', value);
    document.set('e/t', [value]);
    document.setComment('e/s', `${value}\n${fence}`);
    expect(parse(String(document), 'cola')).toEqual({ e: { s: value, t: [value] } });
    expect(document.getComment('e/s')).toBe(`${value}\n${fence}`);
  });

  it.each([
    ...[
      `"'`,
      'end\\',
      'p\\\nq',
      `\n${fence}\n`,
      null,
      NaN,
      Infinity,
      2n ** 63n,
      [{}],
      new Uint8Array(1),
    ].map((value) => ['s', value]),
    ...['', '1st', 'p q', 'p;', 'p\nq', 'é'].map((key) => [key, 1]),
  ])('refuses %j with %p, and changes nothing', (key, value) => {
    const document = parseDocument(text, 'cola');
    expect(thrownBy(() => document.set(['e', key], value)).code).toBe('UNSUPPORTED');
    expect(String(document)).toBe(text);
  });
});
