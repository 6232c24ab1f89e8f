import { editCases } from './cases.js';

describe('deleting', () => {
  // prettier-ignore
  editCases('toml', [
    ['takes the lines of a value and its own comment', '# a\nl = [\n  1, # b\n] # c\nn = 2\n', ['delete', 'l'], '# a\nn = 2\n'],
    ['takes the inside of a table, and leaves what is around it', '# a\n[eq]\n# b\nq = 1\n\n# c\n[eq.low]\nq = 2\n# d\n', ['delete', 'eq'], '# a\n# d\n'],
    ['leaves one gap of two', 'a = 1\n\nb = 2\n\nc = 3\n', ['delete', 'b'], 'a = 1\n\nc = 3\n'],
    ['does not hand a loose comment to the next table', '# loose\n\n[a]\nx = 1\n[b]\n', ['delete', 'a'], '# loose\n\n[b]\n'],
    ['leaves a missing final newline missing', 'a = 1\r\nb = 2', ['delete', 'b'], 'a = 1'],
    ['leaves a parent that only a header implied', '[eq.low]\nq = 1\n', ['delete', 'eq/low'], '[eq]\n'],
    ['leaves an emptied inline table', 'eq = { q = 1 }\n', ['delete', 'eq/q'], 'eq = {}\n'],
    ['takes the very element among equals', 'l = [\n  1, # a\n  1, # b\n  1, # c\n]\n', ['delete', 'l/1'], 'l = [\n  1, # a\n  1, # c\n]\n'],
    ['leaves a comment that others on the line share', 'l = [\n  1, 2, # both\n]\n', ['delete', 'l/1'], 'l = [\n  1, # both\n]\n'],
    ['takes the header that an added key brought', '[eq.low]\nq = 1\n\n[eq]\non = true\n', ['delete', 'eq/on'], '[eq.low]\nq = 1\n'],
    ['leaves an empty header that was there before', '[eq.low]\n[eq]\n', ['set', 'eq/on', true], ['delete', 'eq/on'], '[eq.low]\n[eq]\n'],
  ]);
});
