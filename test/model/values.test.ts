import { align } from '../../src/model/align.js';
import { diff } from '../../src/model/diff.js';
import { handOut } from '../../src/model/handout.js';
import { takeValue } from '../../src/model/intake.js';
import { Mask, Merger } from '../../src/model/merge.js';

const take = (input) => takeValue(input, [], 4);
const cycle = [];
cycle.push(cycle);

test.each(
  [
    undefined,
    () => 1,
    new Map(),
    new (class A {})(),
    cycle,
    '\ud800',
    new Date(NaN),
    [undefined],
  ].map((v) => [v]),
)('%p is not taken', (input) => {
  expect(() => take(input)).toThrow(expect.objectContaining({ code: 'INVALID_VALUE' }));
});

test('intake skips undefined members, allows a shared part, and bounds the depth', () => {
  const part = [1];
  expect(take({ a: part, b: part, c: undefined })).toStrictEqual({ a: [1], b: [1] });
  expect(() => take([[[[[1]]]]])).toThrow(expect.objectContaining({ code: 'LIMIT' }));
});

test('a handout with a date is the same until a caller changes that date', () => {
  const stored = take({ at: [new Date(5)] });
  const first = handOut(stored);
  expect(handOut(stored)).toBe(first);
  first.at[0].setTime(9);
  expect(handOut(stored)).toEqual({ at: [new Date(5)] });
});

test('a merge leaves out masked values, and keeps its identity while it is equal', () => {
  const [merger, mask, defaults] = [new Merger(), new Mask(), take({ a: 1, t: { x: 1, y: [1] } })];
  mask.add(['a'], 'bad');
  const merged = merger.merge(defaults, take({ a: 'bad', t: { y: [] } }), mask);
  expect(merged).toEqual({ a: 1, t: { x: 1, y: [] } });
  expect(merger.merge(defaults, take({ t: { y: [] } }))).toBe(merged);
});

test('a diff goes into tables and not into arrays', () => {
  expect([...diff({ t: { a: [1], same: NaN }, gone: 1 }, { t: { a: [2], same: NaN } })]).toEqual([
    { path: ['t', 'a'], value: [2], previous: [1] },
    { path: ['gone'], value: undefined, previous: 1 },
  ]);
});

test.each([
  ['one is put in front', [1, 2], [0, 1, 2], [undefined, 0, 1]],
  ['one is taken out', [1, 2, 3], [1, 3], [0, 2]],
  ['one is changed', [1, 2, 3], [1, 9, 3], [0, 1, 2]],
  ['one is moved', [1, 2, 3], [3, 1, 2], [2, 0, 1]],
  ['a table changes as another goes', [{ id: 1 }, { id: 2 }], [{ id: 2, x: 1 }], [1]],
])('elements are followed when %s', (_, previous, next, sources) => {
  expect(align(previous, next).map((match) => match?.index)).toEqual(sources);
});
