import { parseDocument } from '../../src/index.js';
import { editCases, thrownBy } from './cases.js';

const TEXT = `#!/usr/bin/env mixer
# Studio
#
## Room B

#one
#   two
gain = 3 # dB

# loose

ins = [ # jacks
  # first
  1, 2, # last
]
pan = { l = 1 } # both

[eq.low] # shelf

# The end
`;

describe('reading comments', () => {
  it.each([
    [[], 'before', 'Studio\n\nRoom B'],
    [[], 'after', 'The end'],
    ['gain', 'before', 'one\n  two'],
    ['gain', 'inline', 'dB'],
    ['ins', 'before', undefined],
    ['ins', 'inline', 'jacks'],
    ['ins/0', 'before', 'first'],
    ['ins/0', 'inline', undefined],
    ['ins/1', 'inline', 'last'],
    ['pan', 'inline', 'both'],
    ['pan/l', 'inline', undefined],
    ['eq', 'inline', undefined],
    ['eq/low', 'inline', 'shelf'],
    ['missing', 'before', undefined],
  ])('gives for %j %s: %j', (key, position, text) => {
    expect(parseDocument(TEXT, 'toml').getComment(key, position)).toBe(text);
  });
});

describe('writing a comment', () => {
  // prettier-ignore
  editCases('toml', [
    ['replaces the old one, in its indentation', '  # a\n  # b\n  n = 1   # c\n', ['setComment', 'n', 'x\n\ny'], ['setComment', 'n', 'z', 'inline'], '  # x\n  #\n  # y\n  n = 1   # z\n'],
    ['removes it with null', '# h\n\n# a\nn = 1 # b\n\n# e\n', ['setComment', 'n', null], ['setComment', 'n', null, 'inline'], ['setComment', [], null], ['setComment', [], null, 'after'], 'n = 1\n'],
    ['leaves the same text as it is spelt', '#a\nn = 1\n', ['setComment', 'n', 'a'], '#a\nn = 1\n'],
    ['keeps a first line first', '#:schema x\nn = 1', ['setComment', [], 'Head'], '#:schema x\n# Head\n\nn = 1'],
    ['keeps both ends apart in a file without keys', '', ['setComment', [], 'End', 'after'], ['setComment', [], 'Head'], ['set', 'n', 1], '# Head\n\nn = 1\n\n# End\n'],
    ['gives a table a header to stand above', '[eq.low]\n', ['setComment', 'eq', 'Tone'], '# Tone\n[eq]\n\n[eq.low]\n'],
    ['spreads an array out for an element', 'l = [1, 2]\n', ['setComment', 'l/0', 'a', 'inline'], 'l = [\n  1, # a\n  2\n]\n'],
    ['never lets text become a key', 'n = 1\n', ['setComment', 'n', 'a\rx = 2'], '# a\n# x = 2\nn = 1\n'],
  ]);

  it.each([
    ['on a missing key', ['x', 'a'], 'INVALID_KEY'],
    ['of two lines beside a key', ['t', 'a\nb', 'inline'], 'UNSUPPORTED'],
    ['with a control character', ['t', 'a\0'], 'UNSUPPORTED'],
    ['inside a one-line table', ['t/n', 'a'], 'UNSUPPORTED'],
    ['at no position', ['t', 'a', 'after'], 'INVALID_OPTION'],
    ['that is no text', ['t', 7], 'INVALID_VALUE'],
  ])('is refused %s', (_, args, code) => {
    const document = parseDocument('t = { n = 1 }\n', 'toml');
    expect(thrownBy(() => document.setComment(...args))).toMatchObject({ code });
    expect(String(document)).toBe('t = { n = 1 }\n');
  });
});

describe('locating a key', () => {
  it('counts from 1, and follows edits', () => {
    const document = parseDocument('s = """\n"""\n[t]\n  p = { a = 1, b = 2 }\n', 'toml', {
      path: 'x.toml',
    });
    expect(document.locate('t/p/b')).toEqual({ file: 'x.toml', line: 4, column: 16 });
    document.set('t/p/a', 100);
    document.set('s', '1\n2\n');
    expect(document.locate('t/p/b')).toEqual({ file: 'x.toml', line: 6, column: 18 });
    expect(document.locate('t/q')).toBeUndefined();
  });
});
