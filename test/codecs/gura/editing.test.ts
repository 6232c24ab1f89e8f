import { guraCodec, parse, parseDocument } from '../../../src/index.js';
import { editCases, thrownBy } from '../../document/cases.js';

const list = (...lines) => `l: [\n${lines.map((line) => `    ${line}\n`).join('')}]\n`;

describe('editing Gura', () => {
  // prettier-ignore
  editCases(guraCodec(), [
    ['the same value keeps its variable', '$v: 1\na: $v\n', ['set', 'a', 1], '$v: 1\na: $v\n'],
    ['a literal takes one place', '$v: 1\na: $v\nb: "$v"\n', ['set', 'a', 2], '$v: 1\na: 2\nb: "$v"\n'],
    ['a renamed key keeps its variable', '$v: 1\na: $v # c\n', ['rename', 'a', 'b c'], '$v: 1\n`b c`: $v # c\n'],
    ['a moved key keeps its variable', '$v: 1\na: $v\n', ['rename', 'a', 't.a'], '$v: 1\nt:\n    a: $v\n'],
    ['a dollar stays text', 'a: "x"\n', ['set', 'a', '$HOME'], 'a: "\\$HOME"\n'],
    ['spellings stay', "a: 0xFF\nb: 'x'\n", ['set', 'a', 171], ['set', 'b', '$y'], "a: 0xAB\nb: '$y'\n"],
    ['triple quotes stay', 'a: """\nx"""\n', ['set', 'a', '$y\n"'], 'a: """\n\\$y\n\\""""\n'],
    ['only what differs', 'a:\n    x: 1 # c\n    y: 2\n', ['set', 'a', { x: 1, z: 3 }], 'a:\n    x: 1 # c\n    z: 3\n'],
    ['line endings stay', 'a : 1\r\nb : 2', ['set', 'c.d', 3], 'a : 1\r\nb : 2\r\nc :\r\n    d: 3'],
    ['a key after an object has a space before its value', 'a:\n    x: 1\n', ['set', 'b', 2], 'a:\n    x: 1\nb: 2\n'],
    ['an emptied object', 'a: # c\n    x: 1\n', ['delete', 'a.x'], 'a: empty # c\n'],
    ['a filled object', 'a: empty # c\n', ['set', 'a.x', 1], 'a: # c\n    x: 1\n'],
    ['a variable outlasts a deleted object', 'a:\n    x: 1\n$v: 2\n    y: 2\nb: $v\n', ['delete', 'a'], '$v: 2\nb: $v\n'],
    ['a variable outlasts a replaced object', 'a:\n$v: 2\n    y: 2\nb: $v\n', ['set', 'a', 1], 'a: 1\n$v: 2\nb: $v\n'],
    ['the comma moves down', list('a: 1, # c', 'a: 2'), ['set', 'l.0.b', 3], list('a: 1 # c', 'b: 3,', 'a: 2')],
    ['the comma moves up', list('a: 1 # c', 'b: 3,', 'a: 2'), ['delete', 'l.0.b'], list('a: 1, # c', 'a: 2')],
    ['the comma moves in', list('a: 1, # c', '2'), ['set', 'l.0.a', { b: 1 }], list('a: # c', '    b: 1,', '2')],
    ['the comma moves out', list('a:', '    b: 1,', '2'), ['delete', 'l.0.a.b'], list('a: empty,', '2')],
    ['a pair and an element at once', list('a: 1'), ['set', 'l', [{ a: 1, b: 2 }, { c: 3 }]], list('a: 1', 'b: 2,', 'c: 3')],
    ['an emptied element', list('a: 1,', 'a: 2'), ['delete', 'l.0.a'], list('empty,', 'a: 2')],
    ['the first key sets the column', 'l: [a: 1]\n', ['set', 'l.0.b', 2], 'l: [a: 1\n    b: 2]\n'],
    ['a shifted column', 'l: [a: 1\n    b: 2]\n', ['rename', 'l', 'long'], 'long: [\n    a: 1\n    b: 2\n]\n'],
    ['an object joins scalars', 'l: [1]\n', ['set', 'l', [1, { a: 1 }]], list('1,', 'a: 1')],
    ['a comment behind the comma', list('a: 1,', '2'), ['setComment', 'l.0.a', 'c', 'inline'], list('a: 1, # c', '2')],
    ['a comma before a comment', 'l: [1]\n', ['setComment', 'l.0', 'c', 'inline'], list('1, # c')],
    ['a comma stays before a comment', list('1, # c', '2'), ['delete', 'l.1'], list('1, # c')],
    ['one comma of two stays', list('1, # c', '2', ', 3'), ['delete', 'l.1'], list('1 # c', ', 3')],
    ['a comment stays a comment', 'a: 1\n', ['setComment', 'a', 'x\nb: 2'], '# x\n# b: 2\na: 1\n'],
  ]);

  editCases(guraCodec({ lenient: true }), [
    ['a step of two', 'a:\n  b: 1\n', ['set', 'c.d', 2], 'a:\n  b: 1\nc:\n  d: 2\n'],
  ]);

  const hostile = [
    '$HOME',
    '\\$x',
    '\\',
    '\n',
    '\r\n',
    '"""',
    "'''",
    "'",
    '`',
    '```',
    '# ;]',
    '?>',
    '\0',
    '',
  ];
  it.each(hostile)('keeps %j as text, in keys and in all kinds of string', (text) => {
    for (const old of ['1', '"x"', "'x'", '"""x"""', "'''\r\nx'''", "'''x'''"]) {
      const document = parseDocument(`a: ${old}\n`, 'gura');
      document.set('a', text);
      document.set(['b', text], [{ [text]: text }]);
      expect(parse(String(document), 'gura')).toEqual({
        a: text,
        b: { [text]: [{ [text]: text }] },
      });
    }
  });

  it('refuses an integer beyond 64 bits', () => {
    const document = parseDocument('a: 1\n', 'gura');
    expect(thrownBy(() => document.set('a', 2n ** 63n)).code).toBe('UNSUPPORTED');
    expect(String(document)).toBe('a: 1\n');
  });
});
