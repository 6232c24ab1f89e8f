import { mergeArrays } from '../../src/model/array-merge.js';
import { forAll, seeded, type Random } from '../properties/random.js';

const merge = (base, ours, theirs) => mergeArrays(base, ours, theirs).value;
const letters = (text: string) => [...text];

test.each([
  ['both append', 'ab', 'abo', 'abt', 'abto'],
  ['both prepend', 'ab', 'oab', 'tab', 'toab'],
  ['both add the same', 'ab', 'abx', 'axb', 'abx'],
  ['each removes one', 'abc', 'bc', 'ab', 'b'],
  ['one adds beside what the other removes', 'abc', 'ac', 'abtc', 'atc'],
  ['one sorts while the other appends', 'cab', 'abc', 'cabt', 'abct'],
  ['one prepends while the other moves to the front', 'abc', 'oabc', 'cab', 'ocab'],
  ['one moves to the end while the other appends', 'abc', 'bca', 'abct', 'bcat'],
  ['one moves what the other removes', 'abc', 'cab', 'ab', 'ab'],
  ['each replaces another element', 'abc', 'obc', 'abt', 'obt'],
  ['both replace one element alike', 'abc', 'xbc', 'xbct', 'xbct'],
  ['both replace one element differently', 'abc', 'obc', 'tbc', 'obc'],
  ['a capped list gets a new first element', 'abc', 'oab', 'abct', 'oabt'],
  ['a value is there twice', 'aab', 'aaba', 'ab', 'aba'],
  ['a shared addition has neighbours on both sides', '', 'ox', 'xt', 'oxt'],
])('%s', (_, base, ours, theirs, expected) => {
  expect(merge(letters(base), letters(ours), letters(theirs)).join('')).toBe(expected);
});

describe('an element that is a table', () => {
  const [a, b, c] = ['a', 'b', 'c'].map((host) => ({ host, port: 22, used: 0 }));
  const used = { ...b, used: 1 };

  test.each([
    ['is merged by member', [a, { ...b, port: 2 }], [a, { ...used, port: 2 }]],
    ['is found behind a new one', [c, a, b], [c, a, used]],
    ['is found when it has moved and changed', [{ ...b, port: 2 }, a], [{ ...used, port: 2 }, a]],
    [
      'is found when it took the place of a removed one',
      [{ ...b, port: 2 }, c],
      [{ ...used, port: 2 }, c],
    ],
    ['keeps our member where both changed that', [a, { ...b, used: 5 }, c], [a, used, c]],
  ])('%s', (_, theirs, expected) => {
    expect(mergeArrays([a, b], [a, used], theirs)).toMatchObject({
      value: expected,
      dropsOurs: false,
      dropsTheirs: false,
    });
  });

  test('stays removed, and the dropped change is told', () => {
    expect(mergeArrays([a, b], [a, used], [a])).toMatchObject({ value: [a], dropsOurs: true });
    expect(mergeArrays([a, b], [a], [a, used])).toMatchObject({ value: [a], dropsTheirs: true });
  });

  test('does not pass its change on to another that took its place', () => {
    const theirs = [a, { ...c, port: 80 }];
    expect(mergeArrays([a, b], [a, used], theirs)).toMatchObject({
      value: theirs,
      dropsOurs: true,
    });
  });

  test('is not taken for another that shares only a common value with it', () => {
    const [old, added] = ['a', 'c'].map((name) => ({ name, state: 'new', note: name }));
    const merged = mergeArrays([old], [{ ...old, note: 'ours' }], [added]);
    expect(merged).toMatchObject({ value: [added], dropsOurs: true });
  });

  test('has its own arrays merged', () => {
    const tagged = (tags: string) => [{ host: 'a', tags: letters(tags) }];
    expect(merge(tagged('x'), tagged('xo'), tagged('xt'))).toEqual(tagged('xto'));
  });
});

test('a conflict tells whether it drops more than the element in question', () => {
  expect(mergeArrays([1, 2], [3, 4], [5, 2])).toMatchObject({ value: [3, 4], dropsTheirs: false });
  expect(mergeArrays([1, 2], [3, 2], [5, 2, 6])).toMatchObject({
    value: [3, 2],
    dropsTheirs: true,
  });
});

test('two sizes are not mixed because a number of one reappears in another place', () => {
  const [base, typed, set] = [
    [1024, 768],
    [1280, 1024],
    [1024, 700],
  ];
  expect(mergeArrays(base, set, typed)).toMatchObject({ value: set, dropsTheirs: true });
  expect(mergeArrays(base, typed, set)).toMatchObject({ value: typed, dropsTheirs: true });
});

test('a capped list of numbers still keeps what both sides added', () => {
  expect(merge([1, 2, 3], [2, 3, 4], [2, 3, 5])).toEqual([2, 3, 5, 4]);
});

/** `base` after some removals and insertions, and moves if they are allowed. */
function edited(random: Random, base: string[], name: string, mayMove: boolean) {
  const list = base.filter(() => !random.oneIn(4));
  random.times(4, (n) => list.splice(random.below(list.length + 1), 0, name + n));
  if (mayMove) {
    random.times(2, () =>
      list.splice(
        random.below(list.length + 1),
        0,
        ...list.splice(random.below(list.length + 1), 1),
      ),
    );
  }
  return list;
}

describe.each([
  ['strings', (id: string) => id, (item) => item],
  ['tables', (id: string) => ({ id, size: `${id} cm` }), (item) => item.id],
])('in a merge of %s', (_, wrap, idOf) => {
  test.each([false, true])(
    'what neither removed is there once, in order (moves: %s)',
    (mayMove) => {
      let merges = 0;
      forAll(400, (random) => {
        const base = random.times(8, (n) => `b${n}`);
        const [ours, theirs] = ['o', 't'].map((name) => edited(random, base, name, mayMove));
        const result = mergeArrays(base.map(wrap), ours.map(wrap), theirs.map(wrap));
        const merged = result.value.map(idOf);
        if (result.overrules) {
          // Only an element that both took out, each for something else, is a conflict.
          expect(base.some((id) => !ours.includes(id) && !theirs.includes(id))).toBe(true);
          expect(merged).toEqual(ours);
          return;
        }
        merges++;
        const isKept = (id: string) =>
          !base.includes(id) || (ours.includes(id) && theirs.includes(id));
        expect(merged.toSorted()).toEqual([...new Set([...ours, ...theirs])].filter(isKept).sort());
        const shared = (list: string[], other: string[]) => list.filter((id) => other.includes(id));
        for (const [side, other] of [
          [ours, theirs],
          [theirs, ours],
        ]) {
          // A side's order can hold only where the other has not changed it.
          if (String(shared(other, base)) !== String(shared(base, other))) continue;
          expect(shared(merged, side)).toEqual(shared(side, merged));
        }
      });
      expect(merges).toBeGreaterThan(seeded(400).numRuns / 2);
    },
  );
});
