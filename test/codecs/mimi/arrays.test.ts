import { parse, parseDocument, stringify } from '../../../src/index.js';
import { editCases, thrownBy } from '../../document/cases.js';
import { forAll } from '../../properties/random.js';

const defaults = { l: [], m: [], grid: [[0]], rows: [{ n: 0, tags: [''] }] };
const context = { defaults };

describe('an array in mimi', () => {
  it.each([
    [{ l: [] }, '[l]\n'],
    [{ l: ['a', true] }, '[l]\n1: "a"\n2: yes\n'],
    [{ l: [{ k: 1 }, 2] }, '[l]\n2: 2\n\n[l.1]\nk: 1\n'],
    [{ grid: [[5], []] }, '[grid]\n\n[grid.1]\n1: 5\n\n[grid.2]\n'],
    [{ rows: [{ tags: ['x'] }, {}] }, '[rows]\n\n[rows.1.tags]\n1: "x"\n\n[rows.2]\n'],
  ])('is a section keyed from 1: %j', (values, text) => {
    expect(stringify(values, 'mimi', context)).toBe(text);
    expect(parse(text, 'mimi', context)).toEqual(values);
  });

  it.each([
    ['[l]\n2: b\n1: a', ['a', 'b']],
    ['[l]\n1: a\n3: c', { 1: 'a', 3: 'c' }],
    ['[l]\n0: a', { 0: 'a' }],
    ['[l]\n01: a', { '01': 'a' }],
  ])('needs each number, in any order: %j', (text, l) => {
    expect(parse(text, 'mimi', context)).toEqual({ l });
  });

  // prettier-ignore
  editCases('mimi', [
    ['takes an element in place', '[l]\n 1 : a\n 2 : b\n', ['set', 'l', ['a', 'c']], '[l]\n 1 : a\n 2 : c\n'],
    ['grows from nothing', '# l\n[l]\n', ['set', 'l', [1]], '# l\n[l]\n1: 1\n'],
    ['grows at its end', '[l]\n  1: a # a\n\n[t]\n', ['set', 'l', ['a', 'b']], '[l]\n  1: a # a\n  2: "b"\n\n[t]\n'],
    ['is renumbered with its comments', '[l]\n# a\n1: 0xA # ten\n', ['set', 'l', [9, 10]], '[l]\n1: 9\n# a\n2: 0xA # ten\n'],
    ['keeps a comment behind text', '[l]\n1: a # a\n', ['set', 'l', [0, 'a']], '[l]\n1: 0\n2: a # a\n'],
    ['takes a table in front', '[rows.1] # a\nn: 1\n', ['set', 'rows', [{ k: 0 }, { n: 1 }]], '[rows.1]\nk: 0\n\n[rows.2] # a\nn: 1\n'],
    ['gets a header for its first pair', '[l.1]\nk: 1\n', ['set', 'l', [{ k: 1 }, 2]], '[l]\n2: 2\n\n[l.1]\nk: 1\n'],
    ['renumbers repeats', '[l]\n1: a\n2: x\n2: b\n', ['delete', ['l', 0]], '[l]\n1: x\n1: b\n'],
    ['renumbers two levels at once', '[grid.1]\n1: 1\n[grid.2]\n1: 2\n2: 3\n', ['set', 'grid', [[3]]], '[grid.1]\n1: 3\n'],
    ['closes a gap', '[l]\n1: 1\n# b\n2: 2\n', ['delete', ['l', 0]], '[l]\n# b\n1: 2\n'],
    ['stays when it is emptied', '[rows.1]\nn: 1\n', ['delete', ['rows', 0]], '[rows]\n'],
    ['takes a key in a table', '[rows.1]\nn: 1\n', ['set', ['rows', 0, 'k'], 2], '[rows.1]\nn: 1\nk: 2\n'],
    ['is renamed', '[l]\n1: a\n[l.2]\nk: 1\n', ['rename', 'l', 'm'], '[m]\n1: a\n[m.2]\nk: 1\n'],
  ], context);

  it.each([
    ['set', 'l', [[1]]],
    ['set', 'l', { 1: 'b' }],
    ['rename', 'l', 'other'],
  ])('refuses %s of %s to %j, which would read back in another shape', (method, ...args) => {
    const document = parseDocument('[l]\n1: a\n', 'mimi', context);
    expect(thrownBy(() => document[method](...args)).code).toBe('UNSUPPORTED');
    expect(String(document)).toBe('[l]\n1: a\n');
  });

  it('takes random insertions and removals, and each comment stays with its element', () => {
    forAll(60, (random) => {
      let count = 0;
      const some = (make) => Array.from({ length: random.below(3) }, make);
      const makers = {
        l: () => random.pick([++count, `s${count}`, { k: count }]),
        grid: () => [++count, ...some(() => ++count)],
        rows: () => ({ n: ++count, tags: some(() => `t${++count}`) }),
      };
      const values = { l: [], grid: [], rows: [] };
      const document = parseDocument(stringify(values, 'mimi', context), 'mimi', context);
      for (let step = 0; step < 10; step++) {
        const key = random.pick(Object.keys(makers));
        const at = random.below(values[key].length + 1);
        if (at < values[key].length && random.oneIn(2)) {
          values[key].splice(at, 1);
          document.delete([key, at]);
        } else {
          values[key].splice(at, 0, makers[key]());
          document.set(key, values[key]);
          document.setComment([key, at], JSON.stringify(values[key][at]));
        }
        expect(parse(String(document), 'mimi', context)).toEqual(values);
        for (const [index, item] of values[key].entries())
          expect(document.getComment([key, index])).toContain(JSON.stringify(item));
      }
    });
  });

  it('becomes any other array of its type in one edit', () => {
    forAll(100, (random) => {
      const some = (make) => Array.from({ length: random.below(4) }, make);
      const digit = () => random.below(3);
      const make = () => ({
        l: some(() => random.pick([digit(), { k: digit() }, {}])),
        grid: some(() => some(digit)),
        rows: some(() => ({ n: digit(), tags: some(() => `t${digit()}`) })),
      });
      const written = stringify(make(), 'mimi', context);
      const text = random.oneIn(2) ? written : written.replace(/^\[(\w+)\]\n\n(?=\[\1\.)/gm, '');
      const document = parseDocument(text, 'mimi', context);
      for (const values of [make(), make()]) {
        for (const [key, value] of Object.entries(values)) document.set(key, value);
        expect(parse(String(document), 'mimi', context)).toEqual(values);
      }
    });
  });
});
