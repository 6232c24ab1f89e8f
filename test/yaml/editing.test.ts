import { parse, parseDocument, stringify } from '../../src/index.js';
import { yamlCodec } from '../../src/yaml.js';
import { editCases } from '../document/cases.js';

const codec = yamlCodec();

describe('a scalar', () => {
  editCases(codec, [
    ['uses a blank that is there', 'a: \n', ['set', 'a', 1], 'a: 1\n'],
    [
      'keeps the blanks around it',
      'a:    1   # c\n\n\nb: 2\n',
      ['set', 'a', 5],
      'a:    5   # c\n\n\nb: 2\n',
    ],
    [
      'keeps its quotes',
      `a: 'x'\nb: "x"\nc: x\n`,
      ['set', 'a', "it's"],
      ['set', 'b', 'y\nz'],
      ['set', 'c', 'y z'],
      `a: 'it''s'\nb: "y\\nz"\nc: y z\n`,
    ],
    [
      'keeps its kind of number or word',
      'a: 0xFF\nb: 1.5\nc: True\n',
      ['set', 'a', 171],
      ['set', 'b', 2],
      ['set', 'c', false],
      'a: 0xAB\nb: 2.0\nc: False\n',
    ],
    [
      'fills an empty value',
      'a:\nb:   # c\nl:\n-\n',
      ['set', 'a', 1],
      ['set', 'a', 2],
      ['set', 'b', 'x'],
      ['set', 'l/0', 3],
      'a: 2\nb: x   # c\nl:\n- 3\n',
    ],
    [
      'gives a lone key its colon',
      '? a\nb: {c, d}\n',
      ['set', 'a', 1],
      ['set', 'b/c', 2],
      '? a\n: 1\nb: {c: 2, d}\n',
    ],
    ['keeps an unknown tag', 'a: !secret old\n', ['set', 'a', 'new'], 'a: !secret new\n'],
    ['loses a tag of another type', 'a: &x !!str 1\n', ['set', 'a', 2], 'a: &x 2\n'],
    [
      'takes its tag to another table',
      'a: !secret x\nt:\n  b: 1\n',
      ['rename', 'a', 't/a'],
      't:\n  b: 1\n  a: !secret x\n',
    ],
    [
      'leaves the comments above its line when it goes',
      'a:\n  # why\n  1\nb: 2\n',
      ['delete', 'a'],
      '  # why\nb: 2\n',
    ],
    [
      'becomes a mapping below its comment',
      'a: 1 # c\r\nb: 2',
      ['set', 'a', { x: 1 }],
      'a: # c\r\n  x: 1\r\nb: 2',
    ],
  ]);

  it.each([
    'no',
    'On',
    'y',
    '1:30',
    '0o7',
    '0b1',
    '1_000',
    '2026-01-31',
    '1e3',
    '.inf',
    '~',
    '',
    '=',
    '<<',
  ])('is quoted if it is the text %j', (text) =>
    expect(stringify({ [text]: text }, codec)).toBe(`"${text}": "${text}"\n`),
  );

  it.each(['1.2.3', 'http://x/y?z#a', '--verbose', 'C:\\dir', "it's"])(
    'stays plain as %j',
    (text) => expect(stringify({ a: text }, codec)).toBe(`a: ${text}\n`),
  );

  it('is set without a parse of the file', () => {
    const read = jest.fn(codec.read);
    const document = parseDocument(`a: 1\nb:\nc: [x, 'y']\nd:\n- e: &z true\n`, { ...codec, read });
    for (const key of ['a', 'b', 'c/0', 'c/1', 'd/0/e']) document.set(key, 'no, sir');
    expect(String(document)).toBe(
      `a: no, sir\nb: no, sir\nc: ["no, sir", 'no, sir']\nd:\n- e: &z no, sir\n`,
    );
    expect(read).toHaveBeenCalledTimes(1);
  });
});

describe('a block scalar', () => {
  editCases(codec, [
    [
      'is what several lines become',
      'a: x # c\n',
      ['set', 'a', 'p\n\n q\n'],
      'a: | # c\n  p\n\n   q\n',
    ],
    [
      'keeps its indentation and comment',
      'a: | # c\n     x\n\nb: 1\n',
      ['set', 'a', 'y'],
      'a: |- # c\n     y\n\nb: 1\n',
    ],
    ['stays folded', 'a: >\n  x\n', ['set', 'a', 'p\nq\n'], 'a: >\n  p\n\n  q\n'],
    [
      'is folded at its width',
      `a: >-\n  ${'x'.repeat(60)}\n  y\n`,
      ['set', 'a', `${'p'.repeat(55)} qqq rrr`],
      `a: >-\n  ${'p'.repeat(55)} qqq\n  rrr\n`,
    ],
    [
      'says how far it is indented if its text starts with a blank',
      'l:\n- a: 1\n',
      ['set', 'l/0/a', ' x\ny'],
      'l:\n- a: |2-\n     x\n    y\n',
    ],
    [
      'changes in its blanks alone',
      'a: |\n  x\n  y\n',
      ['set', 'a', 'x\n  y\n'],
      'a: |\n  x\n    y\n',
    ],
    [
      'does not take in the comment below a new one',
      'a: 1\n    # c\nb: 2\n',
      ['set', 'a', 'x\ny'],
      'a: |-\n  x\n  y\n# c\nb: 2\n',
    ],
    [
      'does not take in a comment that a delete leaves',
      'a: |\n  x\n\nb:\n  - 1\n  # - 2\n',
      ['delete', 'b'],
      'a: |\n  x\n\n# - 2\n',
    ],
    [
      'keeps the empty lines that are its text',
      'a: |+\n  x\n\nb: 1\n',
      ['delete', 'b'],
      ['set', 'c', 1],
      'a: |+\n  x\n\nc: 1\n',
    ],
    ['gains no empty line', 'a: |+\n  x\nb: 1\n\nc: 1\n', ['delete', 'b'], 'a: |+\n  x\nc: 1\n'],
    ['goes with lines that look like comments', 'a: |\n  # x\nb: 1\n', ['delete', 'a'], 'b: 1\n'],
  ]);
});

describe('a collection', () => {
  editCases(codec, [
    [
      'takes its very text to another table',
      'a: &a {x: 1}\ns: # S\n  <<: *a\n\n  k:   [!Ref b] # K\n  t: >\n    p\n    q\nz:\n    w: 1\n',
      ['rename', 's', 'z/s'],
      'a: &a {x: 1}\nz:\n    w: 1\n    s: # S\n      <<: *a\n\n      k:   [!Ref b] # K\n      t: >\n        p\n        q\n',
    ],
    [
      'is written out where its alias would come first',
      'z:\n  w: 1\na: &a 1\ns:\n  k: *a\n',
      ['rename', 's', 'z/s'],
      'z:\n  w: 1\n  s:\n    k: 1\na: &a 1\n',
    ],
    [
      'stays JSON',
      '{\n  "a": "x"\n}\n',
      ['set', 'b', { c: 'q' }],
      '{\n  "a": "x",\n  "b": {"c": "q"}\n}\n',
    ],
    [
      'is new in block style',
      '',
      ['set', 'a', { b: [1, { c: 2, d: [[3]] }], e: {} }],
      'a:\n  b:\n    - 1\n    - c: 2\n      d:\n        - - 3\n  e: {}\n',
    ],
    [
      'follows the steps of the file',
      'a:\n    b:\n    - 1\n',
      ['set', 'c/d', [2]],
      'a:\n    b:\n    - 1\nc:\n    d:\n    - 2\n',
    ],
    ['follows a list in brackets', 'a: [1]\n', ['set', 'b', [2, 3]], 'a: [1]\nb: [2, 3]\n'],
    [
      'stays in brackets',
      'a: {b: [1]}\n',
      ['set', 'a/b/1', { c: 'x,y' }],
      'a: {b: [1, {c: "x,y"}]}\n',
    ],
    [
      'aligns and quotes a new value',
      "a:    'x'\nlong: 'y'\n",
      ['set', 'bb', 'z'],
      "a:    'x'\nlong: 'y'\nbb:   'z'\n",
    ],
    [
      'takes no quotes from a value that needs them',
      "a: x\nb: '#fff'\n",
      ['set', 'c', 'z'],
      "a: x\nb: '#fff'\nc: z\n",
    ],
    [
      'is left empty with its comments',
      'a: # c\n  # d\n  - 1\nb:\n  x: 1\n',
      ['delete', 'a/0'],
      ['delete', 'b/x'],
      'a: [] # c\n  # d\nb: {}\n',
    ],
    [
      'keeps the comments at its end',
      'a:\n  x: 1\n  # y: 2\n',
      ['set', 'b', 1],
      ['setComment', 'b', 'B'],
      'a:\n  x: 1\n  # y: 2\n# B\nb: 1\n',
    ],
    [
      'keeps them from the comment of the file',
      'a:\n  x: 1\n  # y: 2\n',
      ['setComment', [], 'End', 'after'],
      'a:\n  x: 1\n  # y: 2\n\n# End\n',
    ],
    [
      'gets a key below its twin',
      'a:\n  x: 1\n  # w: two words\n  z: 1\n',
      ['set', 'a/w', 'b'],
      'a:\n  x: 1\n  # w: two words\n  w: b\n  z: 1\n',
    ],
    [
      'gets a key below a twin of several lines',
      '# t: |\n#   x\n#\n#   y\nz: 1\n',
      ['set', 't', 1],
      '# t: |\n#   x\n#\n#   y\nt: 1\nz: 1\n',
    ],
    [
      'is spread out for a comment',
      'l:\n- a: [1, 2]\n',
      ['setComment', 'l/0/a/1', 'c'],
      'l:\n- a: [\n    1,\n    # c\n    2\n    ]\n',
    ],
    [
      'stays between the markers',
      '%YAML 1.2\n---\n...\n',
      ['set', 'a', 1],
      ['setComment', [], 'H'],
      '%YAML 1.2\n---\n# H\n\na: 1\n...\n',
    ],
    [
      'stays below a line for other programs',
      '#cloud-config\na: 1\n',
      ['setComment', 'a', 'A'],
      '#cloud-config\n# A\na: 1\n',
    ],
  ]);
});

describe('the first key of an item', () => {
  const item = 'l:\n  - a: 1 # A\n    b: 2\n';
  editCases(codec, [
    [
      'moves with its comment if it is an item',
      'l:\n- - 1 # A\n  - 2 # B\n',
      ['set', 'l/0', [2, 1]],
      'l:\n- - 2 # B\n  - 1 # A\n',
    ],
    ['leaves the dash to the next', item, ['delete', 'l/0/a'], 'l:\n  - b: 2\n'],
    [
      'leaves the dash alone above a comment',
      'l:\n- a: 1\n  # B\n  b: 2\n',
      ['delete', 'l/0/a'],
      'l:\n-\n  # B\n  b: 2\n',
    ],
    [
      'leaves an empty mapping',
      'l:\n- a: 1\n  # B\n  b: 2\n',
      ['set', 'l/0', {}],
      'l:\n- {}\n  # B\n',
    ],
    [
      'is replaced by others',
      'l:\n- a: 1\n',
      ['set', 'l/0', { b: 1, c: 2 }],
      'l:\n- b: 1\n  c: 2\n',
    ],
    ['is renamed in its place', item, ['rename', 'l/0/a', 'l/0/z'], 'l:\n  - z: 1 # A\n    b: 2\n'],
    [
      'gets a line of its own for a comment',
      item,
      ['setComment', 'l/0/a', 'c'],
      'l:\n  -\n    # c\n    a: 1 # A\n    b: 2\n',
    ],
    [
      'may be an item itself',
      'l:\n- - 1\n  - 2\n',
      ['set', 'l/0', [0, 1, 2]],
      ['delete', 'l/0/0'],
      'l:\n- - 1\n  - 2\n',
    ],
    [
      'moves with the comments of its item',
      'l:\n# A\n- a: 1\n  # x: 1\n- b: 2\n',
      ['set', 'l', [{ b: 2 }, { a: 1 }]],
      'l:\n- b: 2\n# A\n- a: 1\n  # x: 1\n',
    ],
  ]);
});

describe('an alias', () => {
  const text = 'a: &x\n  p: 1\nb: *x # c\n';
  editCases(codec, [
    ['stays when its anchor is set', text, ['set', 'a', 5], 'a: &x 5\nb: *x # c\n'],
    [
      'becomes a literal when it is set',
      text,
      ['set', 'b/p', 2],
      'a: &x\n  p: 1\nb: # c\n  p: 2\n',
    ],
    ['becomes a literal before its anchor goes', text, ['delete', 'a'], 'b: # c\n  p: 1\n'],
    [
      'stays when its anchor gets another index',
      'l:\n- 0\n- &x 1\n- *x\n',
      ['delete', 'l/0'],
      'l:\n- &x 1\n- *x\n',
    ],
    [
      'becomes a literal if it would come first',
      'l:\n- &x a\n- b\n- [*x]\n',
      ['set', 'l', ['b', ['a'], 'a']],
      'l:\n- b\n- [a]\n- &x a\n',
    ],
    [
      'does not fall to an earlier anchor',
      'a: &x 1\nb: &x 2\nc: *x\n',
      ['delete', 'b'],
      'a: &x 1\nc: 2\n',
    ],
  ]);
});

describe('a merge key', () => {
  const base = 'base: &b\n  x: 1\n  z: 2\n';
  const text = `${base}t:\n  <<: *b # shared\n  own: 3\n`;
  editCases(codec, [
    ['is overridden by a set', text, ['set', 't/x', 5], `${text}  x: 5\n`],
    [
      'is written out when one of its keys is deleted',
      text,
      ['delete', 't/x'],
      `${base}t:\n  z: 2 # shared\n  own: 3\n`,
    ],
    [
      'is written out before its anchor goes',
      text,
      ['delete', 'base'],
      't:\n  x: 1 # shared\n  z: 2\n  own: 3\n',
    ],
    [
      'keeps a value that its anchor loses',
      text,
      ['delete', 'base/x'],
      'base: &b\n  z: 2\nt:\n  <<: *b # shared\n  own: 3\n  x: 1\n',
    ],
    ['stays as the last entry', text, ['delete', 't/own'], `${base}t:\n  <<: *b # shared\n`],
    [
      'may follow a dash',
      `${base}l:\n- <<: *b\n  own: 3\n`,
      ['delete', 'l/0/x'],
      `${base}l:\n- z: 2\n  own: 3\n`,
    ],
  ]);

  it('is where its keys stand', () => {
    expect(parseDocument(text, codec).locate('t/x')).toMatchObject({ line: 5, column: 3 });
  });

  it('follows what is set in its anchor', () => {
    const document = parseDocument(text, codec);
    document.set('base/x', 7);
    document.set('base/w', 8);
    expect(document.get('t')).toEqual({ x: 7, z: 2, w: 8, own: 3 });
    expect(parse(String(document), codec)).toEqual(document.toJS());
    expect(String(document)).toContain('t:\n  <<: *b # shared\n  own: 3\n');
  });
});

describe('under a default that is a table', () => {
  editCases(
    codec,
    [
      [
        'a key alone takes members',
        'font: # c\nz: 1\n',
        ['set', 'font/size', 1],
        'font: # c\n  size: 1\nz: 1\n',
      ],
      ['the last member leaves {}', 'font:\n  size: 1\n', ['delete', 'font/size'], 'font: {}\n'],
      [
        'a key stays alone above commented-out members',
        'font:\n  size: 1\n  # bold: true\n',
        ['delete', 'font/size'],
        'font:\n  # bold: true\n',
      ],
      [
        'a member follows the indentation of comments',
        'font:\n    # Big\n',
        ['set', 'font/size', 1],
        'font:\n    size: 1\n    # Big\n',
      ],
    ],
    { defaults: { font: { size: 14 } } },
  );
});

it('an item that is written anew keeps each comment beside its own key', () => {
  const text =
    'p:\n  - &home\n    name: home\n    font: Hack\n  - <<: *home\n    name: work # office\n';
  const document = parseDocument(text, yamlCodec());
  document.set('p', document.get('p').toReversed());
  expect(document.toString()).toContain('  - name: work # office\n    font: Hack\n');
});
