import { parseDocument } from '../../src/index.js';
import { editCases, thrownBy } from './cases.js';

describe('setting a value', () => {
  // prettier-ignore
  editCases('toml', [
    ['changes nothing but its characters', '  gain\t=  3   # dB\n', ['set', 'gain', 12], '  gain\t=  12   # dB\n'],
    ['leaves an equal value as it is spelt', 'gain = +1_0\n', ['set', 'gain', 10], 'gain = +1_0\n'],
    ['keeps a byte-order mark', '\uFEFFgain = 3', ['set', 'gain', 4], '\uFEFFgain = 4'],
    ['edits only the keys of a table that differ', '[eq]\nlow = 0x1 # a\n# b\nmid = 2 # c\ntop = 3\n', ['set', 'eq', { top: 4, low: 1, air: 5 }], '[eq]\nlow = 0x1 # a\n# b\ntop = 4\nair = 5\n'],
    ['keeps the comment behind a bracket that goes', 'ins = [ # jacks\n  1,\n]\n', ['set', 'ins', 2], 'ins = 2 # jacks\n'],
    ['takes a table\'s comments along when it becomes a scalar', 'on = true\n\n# tone\n[eq] # flat\nlow = 1\n', ['set', 'eq', false], 'on = true\n# tone\neq = false # flat\n'],
  ]);
});

describe('adding a key', () => {
  // prettier-ignore
  editCases('toml', [
    ['comes before comments that trail its table', '[eq]\nlow = 1\n# mid = 2\n', ['set', 'eq/top', 3], '[eq]\nlow = 1\ntop = 3\n# mid = 2\n'],
    ['sees no column in a chance of widths', 'fps = 60\nvsync=true\n', ['set', 'x', 1], 'fps = 60\nvsync=true\nx=1\n'],
    ['keeps values in their column', 'in     = 1\noutput = 2\n', ['set', 'aux', 3], 'in     = 1\noutput = 2\naux    = 3\n'],
    ['indents in an empty section as the others do', '[a]\n  x=1\n[b]\n', ['set', 'b/y', 2], '[a]\n  x=1\n[b]\n  y=2\n'],
    ['goes below a header comment', '# Mixer\n', ['set', 'on', true], '# Mixer\n\non = true\n'],
    ['goes below a first line that must stay first', '#:schema x.json\n[eq]\n', ['set', 'on', true], '#:schema x.json\non = true\n\n[eq]\n'],
    ['gives a header to a table that had none', '[eq.low]\nq = 1\n', ['set', 'eq/on', true], '[eq.low]\nq = 1\n\n[eq]\non = true\n'],
    ['uses the line ending of its neighbour', 'a = 1\nb = 2\r\n', ['set', 'c', 3], 'a = 1\nb = 2\r\nc = 3\r\n'],
    ['fills an empty inline table', 'eq = {} # flat\n', ['set', 'eq/low', 1], 'eq = { low = 1 } # flat\n'],
  ]);
});

describe('adding a table', () => {
  // prettier-ignore
  editCases('toml', [
    ['leaves disabled keys in their table', '[a]\nx = 1\n\n# y = 2\n\n# Sound\n\n[b]\n', ['set', 'a/c/z', 3], '[a]\nx = 1\n\n# y = 2\n\n[a.c]\nz = 3\n\n# Sound\n\n[b]\n'],
    ['leaves the last comment last', 'x = 1\n\n# vim: ft=toml\n', ['set', 'a/y', 2], 'x = 1\n\n[a]\ny = 2\n\n# vim: ft=toml\n'],
    ['adds no gap where the file has none', '[a]\nx = 1\n[b]\ny = 2\n', ['set', 'c/z', 3], '[a]\nx = 1\n[b]\ny = 2\n[c]\nz = 3\n'],
    ['stays with its element', '[[in]]\nn = 1\n\n[[in]]\nn = 2\n', ['set', 'in/0/eq/q', 3], '[[in]]\nn = 1\n\n[in.eq]\nq = 3\n\n[[in]]\nn = 2\n'],
    ['is dotted among dotted keys', 'eq.on = true\n', ['set', 'eq/low', { q: 1, f: 2 }], 'eq.on = true\neq.low.q = 1\neq.low.f = 2\n'],
  ]);
});

describe('setting an array', () => {
  // prettier-ignore
  editCases('toml', [
    ['moves a comment with its element', 'l = [\n  1, # a\n  # b\n  0x2,\n  3,\n]\n', ['set', 'l', [1, 3, 2]], 'l = [\n  1, # a\n  3,\n  # b\n  0x2,\n]\n'],
    ['finds the table that changed', '[[in]]\nn = 1 # a\n\n[[in]]\nn = 2 # b\n', ['set', 'in', [{ n: 2, on: true }]], '[[in]]\nn = 2 # b\non = true\n'],
    ['puts a table in front of the comment on the first', '# main\n[[in]]\nn = 1\n', ['set', 'in', [{ n: 0 }, { n: 1 }]], '[[in]]\nn = 0\n\n# main\n[[in]]\nn = 1\n'],
    ['follows the gaps and quotes of a line', "l = ['a','b']\n", ['set', 'l', ['z', 'a', 'b', 'c']], "l = ['z','a','b','c']\n"],
    ['closes up when it is emptied', 'l = [\n  1,\n]\n', ['set', 'l', []], 'l = []\n'],
    ['fills a list that holds only comments', 'l = [\n  # 1,\n]\n', ['set', 'l/0', 2], 'l = [\n  2\n  # 1,\n]\n'],
  ]);
});

describe('a set that cannot be made', () => {
  it.each([
    ['through a scalar', 'n/x', 1, 'INVALID_KEY'],
    ['past the end of an array', 'l/2', 1, 'INVALID_KEY'],
    ['by name in an array', 'l/x', 1, 'INVALID_KEY'],
    ['of a null', 'new/x', null, 'UNSUPPORTED'],
    ['of bytes without a default', 'n', Uint8Array.of(1), 'UNSUPPORTED'],
    ['of a bigint that would read back as a number', 'n', 5n, 'UNSUPPORTED'],
    ['of an integer past 64 bits', 'l', [1, 2n ** 64n], 'UNSUPPORTED'],
  ])('%s changes nothing', (_, key, value, code) => {
    const document = parseDocument('n = 1\nl = [1]\n', 'toml');
    const values = document.toJS();
    expect(thrownBy(() => document.set(key, value))).toMatchObject({ code });
    expect(String(document)).toBe('n = 1\nl = [1]\n');
    expect(document.toJS()).toBe(values);
  });
});

test('a table keeps its identity through edits elsewhere, also if the first came before any read', () => {
  const document = parseDocument('n = 1\n[t]\nlist = [1]\n', 'toml');
  document.set('n', 2);
  const table = document.get('t');
  document.set('n', 1);
  document.setComment('n', 'A count');
  document.set('m', [3]);
  expect(document.get('t')).toBe(table);
  expect(document.toJS().t).toBe(table);
  expect(document.toJS()).toEqual({ n: 1, m: [3], t: { list: [1] } });
});
