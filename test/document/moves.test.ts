import { iniCodec, parseDocument } from '../../src/index.js';
import { editCases } from './cases.js';

const [A, B, C] = [{ n: 'a' }, { n: 'b' }, { n: 'c' }];

describe('a section that moves', () => {
  // prettier-ignore
  editCases('toml', [
    ['keeps its spacing and all its comments', "# A\n[[in]] # a\n  n='a'\n\n# B\n[[in]]\n# name\nn = \"b\"\n", ['set', 'in', [B, A]], "# B\n[[in]]\n# name\nn = \"b\"\n\n# A\n[[in]] # a\n  n='a'\n"],
    ['is edited in its new place', '[[in]]\nn = "a"\n\n[[in]]\nn = "b"\n\n# C\n[[in]]\nn="c"\ngain=0x1 # dB\nold=1\n', ['set', 'in', [{ n: 'c', gain: 2, on: true }, A, B]], '# C\n[[in]]\nn="c"\ngain=0x2 # dB\non=true\n\n[[in]]\nn = "a"\n\n[[in]]\nn = "b"\n'],
    ['takes its commented-out keys along', '[[in]]\nn = "a"\n# x = 1\n\n# y = 1\n\n[[in]]\nn = "b"\n# x = 2', ['set', 'in', [B, A]], '[[in]]\nn = "b"\n# x = 2\n\n[[in]]\nn = "a"\n# x = 1\n\n# y = 1'],
    ['does so where no gap parts the sections', '[[in]]\nn = "a"\n# x = 1\n# B\n[[in]]\nn = "b"\n# x = 2\n', ['set', 'in', [B, A]], '# B\n[[in]]\nn = "b"\n# x = 2\n[[in]]\nn = "a"\n# x = 1\n'],
    ['keeps its last comment off the next section', '[[in]]\nn = "a"\n[[in]]\nn = "b"\n# Hums.\n', ['set', 'in', [B, A]], '[[in]]\nn = "b"\n# Hums.\n\n[[in]]\nn = "a"\n'],
    ['leaves a commented-out section behind', '[[in]]\nn = "a"\n\n[[in]]\nn = "b"\n\n# [out]\n# n = 1\n', ['set', 'in', [B, A]], '[[in]]\nn = "b"\n\n[[in]]\nn = "a"\n\n# [out]\n# n = 1\n'],
    ['leaves another table between the elements that stay', '[[in]]\nn = "a"\n\n[out]\n\n[[in]]\nn = "b"\n\n[[in]]\nn = "c"\n', ['set', 'in', [C, A, B]], '[[in]]\nn = "c"\n\n[[in]]\nn = "a"\n\n[out]\n\n[[in]]\nn = "b"\n'],
    ['can have elements that move inside it', '[[in]]\nn = "a"\n[[in]]\nn = "b"\n  [[in.fx]]\n  n="a"\n  [[in.fx]]\n  n="c" # C\n', ['set', 'in', [{ n: 'b', fx: [C, A] }, A]], '[[in]]\nn = "b"\n  [[in.fx]]\n  n="c" # C\n  [[in.fx]]\n  n="a"\n[[in]]\nn = "a"\n'],
    ['moves while others come and go', '[[in]]\nn="a"\n\n[[in]]\nn="b"\n\n[[in]]\nn = "c" # C\n', ['set', 'in', [C, A, { id: 1 }, { id: 2 }]], '[[in]]\nn = "c" # C\n\n[[in]]\nn="a"\n\n[[in]]\nid=1\n\n[[in]]\nid=2\n'],
  ]);
});

describe('an element of a list that moves', () => {
  // prettier-ignore
  editCases('json', [
    ['leaves the last position without a comma', '{"l": [\r\n  {"n":"a"}, // A\r\n  // B\r\n  { "n": "b" } // b\r\n]}', ['set', 'l', [B, A]], '{"l": [\r\n  // B\r\n  { "n": "b" }, // b\r\n  {"n":"a"} // A\r\n]}'],
    ['keeps the comments inside it when it changes', '{"l": [\n  {"n": "a"},\n  { // B\n    "n": "b", "x": 1\n    // more\n  },\n]}', ['set', 'l', [{ n: 'b', x: 2 }, A]], '{"l": [\n  { // B\n    "n": "b", "x": 2\n    // more\n  },\n  {"n": "a"},\n]}'],
    ['leaves the gaps between groups', '{"l": [\n  1,\n  2,\n\n  // Odd\n\n  3,\n  4\n]}', ['set', 'l', [4, 1, 2, 3]], '{"l": [\n  4,\n  1,\n  2,\n\n  // Odd\n\n  3\n]}'],
    ['keeps a gap that all elements have', '{"l": [\n  1,\n\n  2,\n\n  3\n]}', ['set', 'l', [3, 1, 2]], '{"l": [\n  3,\n\n  1,\n\n  2\n]}'],
    ['stays on one line', '{"l": [{"n":"a"} /* A */, /* B */ { "n": "b" }]}', ['set', 'l', [B, A]], '{"l": [/* B */ { "n": "b" }, {"n":"a"} /* A */]}'],
    ['may share its lines with its neighbours', '{"l": [{\n  "n": "a" // A\n}, {\n  "n":"b"\n}]}', ['set', 'l', [B, A]], '{"l": [{\n  "n":"b"\n}, {\n  "n": "a" // A\n}]}'],
    ['gets a line break for a comment behind it', '{"l": [\n  {"n":"a"}, {"n":"b"} // B\n]}', ['set', 'l', [B, A]], '{"l": [\n  {"n":"b"}, // B\n  {"n":"a"}\n]}'],
    ['gets a line break for a comment above it', '{"l": [\n  // A\n  {"n":"a"}, {"n":"b"}\n]}', ['set', 'l', [B, A]], '{"l": [\n  {"n":"b"},\n  // A\n  {"n":"a"}\n]}'],
  ]);

  // prettier-ignore
  editCases('gura', [
    ['needs no brackets', "l: [\n    # A\n    n: 'a',\n    n:  \"b\" # B\n]\n", ['set', 'l', [B, A]], "l: [\n    n:  \"b\", # B\n    # A\n    n: 'a'\n]\n"],
  ]);

  // prettier-ignore
  editCases('prefs', [
    ['stays a tuple', 'l=[(1,2), [3, 4]]\n', ['set', 'l', [[3, 4], [1, 2]]], 'l=[[3, 4], (1,2)]\n'],
  ]);
});

describe('an element with a key of its own that moves', () => {
  // prettier-ignore
  editCases(iniCodec(), [
    ['keeps its line', '[s]\n; A\nl[]=a\nl[] = "b"\n', ['set', 's/l', ['b', 'a']], '[s]\nl[] = "b"\n; A\nl[]=a\n'],
  ]);

  // prettier-ignore
  editCases('mimi', [
    ['gets its new number', '[l]\n1:   a\n2: b\n', ['set', 'l', ['b', 'a']], '[l]\n1: b\n2:   a\n'],
  ], { defaults: { l: [] } });
});

test('a move and the move back give the original text', () => {
  const text =
    '# Inputs\n\n# A\n[[in]]\nn="a"\n# x = 1\n\n[[in]]\nn = "b"\n\n[[in]]\nn = \'c\' # C';
  const document = parseDocument(text, 'toml');
  document.set('in', [C, A, B]);
  document.set('in', [A, B, C]);
  expect(String(document)).toBe(text);
});
