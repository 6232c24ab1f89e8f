import { parse as guraParse } from 'gura';
import { parseDocument, stringify } from '../../../src/index.js';
import { forAll } from '../../properties/random.js';

const SCALARS = [
  null,
  true,
  0,
  -7,
  1.5,
  1e-7,
  1e21,
  Infinity,
  '',
  '$HOME',
  'a"b\\',
  'é😀\n\t\0',
  '#,]',
];
const KEYS = ['a', 'b', 'size', 'x_1', 'Name'];

function tableOf(random, depth) {
  return Object.fromEntries(
    KEYS.filter(() => random.oneIn(2)).map((key) => [key, valueOf(random, depth)]),
  );
}

function valueOf(random, depth) {
  if (depth === 0 || random.oneIn(3)) return random.pick(SCALARS);
  if (random.oneIn(2)) return tableOf(random, depth - 1);
  return Array.from({ length: random.below(4) }, () => valueOf(random, depth - 1));
}

describe('the gura package', () => {
  it('reads new files, and edited ones', () => {
    forAll(60, (random) => {
      const values = { first: 1, ...tableOf(random, 3) };
      const document = parseDocument(stringify(values, 'gura'), 'gura');
      for (let step = 0; step < 4; step++) {
        const text = String(document);
        expect([text, guraParse(text)]).toEqual([text, document.toJS()]);
        document.set(random.pick(KEYS), valueOf(random, 3));
      }
    });
  });

  it('reads comments in arrays, and elements with keys that start like values', () => {
    const values = { a: [1, 2], b: [{ nullable: true, id: 1 }] };
    const document = parseDocument(stringify(values, 'gura'), 'gura');
    for (const key of ['a.1', 'b.0.nullable']) document.setComment(key, 'note', 'inline');
    expect(guraParse(String(document))).toEqual(values);
  });
});
