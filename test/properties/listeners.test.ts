// Listeners are told from the paths of an edit. They have to learn what a comparison of all values would show.
import fs from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { jsonCodec, Prefs, tomlCodec } from '../../src/index.js';
import { diff } from '../../src/model/diff.js';
import { sandbox } from '../storage/rig/sandbox.js';
import { randomDocument } from './documents.js';
import { describeEdit, randomEdit } from './edits.js';
import { forAll } from './random.js';
import { pathsIn, randomTable, valueAt } from './values.js';

const box = sandbox();

const byPath = (changes) =>
  Object.fromEntries(
    changes.map((change) => [describeEdit({ call: change.path }), [change.value, change.previous]]),
  );

/** Makes the calls in one batch. A refused one undoes them all. */
function tryAll(prefs, edits) {
  try {
    prefs.batch(() => edits.forEach(({ call: [method, ...args] }) => prefs[method](...args)));
  } catch (error) {
    if (!['INVALID_VALUE', 'INVALID_KEY', 'UNSUPPORTED'].includes(error.code)) throw error;
  }
}

it.each([tomlCodec(), jsonCodec()])(
  'listeners on random $name edits see each difference',
  (codec) => {
    const file = box.at(`prefs.${codec.name}`);
    let heard = 0;
    forAll(300, (random) => {
      const { text, values: stored } = randomDocument(random, { codec });
      fs.writeFileSync(file, text);
      const defaults = random.pick([{}, stored, randomTable(random, 2)]);
      const prefs = new Prefs({ path: file, defaults, autosave: false });
      const key = random.pick([['none'], ...pathsIn(prefs.getAll())]);
      const [any, one] = [jest.fn(), jest.fn()];
      prefs.onChange(any);
      prefs.onChange(key, one);
      for (let step = 0; step < 8; step++) {
        const before = prefs.getAll();
        const edits = [randomEdit(random, before)];
        if (random.oneIn(4)) edits.push(randomEdit(random, edits[0].after));
        tryAll(prefs, edits);
        const after = prefs.getAll();
        expect(byPath(any.mock.calls.flat(2))).toEqual(byPath([...diff(before, after)]));
        const pair = [valueAt(after, key), valueAt(before, key)];
        expect(one.mock.calls).toEqual(isDeepStrictEqual(...pair) ? [] : [pair]);
        heard += any.mock.calls.length;
        any.mockClear();
        one.mockClear();
      }
      prefs.save();
      prefs.close();
    });
    expect(heard).toBeGreaterThan(20);
  },
);
