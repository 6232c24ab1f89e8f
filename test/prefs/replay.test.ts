import fc from 'fast-check';
import { PrefsError } from '../../src/index.js';
import { seeded } from '../properties/random.js';
import { fail, forEachFormat, MANUAL } from './rig.js';

const KEYS = [
  'lang',
  'recent',
  'recent/0',
  'recent/2',
  'scheme',
  'scheme/font',
  'scheme/font/size',
  'shortcuts',
  'shortcuts/a',
  'shortcuts/a/b',
  'other',
  'other/size',
];
const key = fc.constantFrom(...KEYS);
const value = fc.constantFrom('x', 'y', 14, { size: 3 }, { a: 'z' }, { font: { size: 14 } });
const single = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(fc.constant('set'), key, value) },
  fc.tuple(fc.constantFrom('delete', 'overwrite'), key),
  fc.tuple(fc.constant('rename'), key, key),
);
const step = fc.oneof(
  single,
  fc.tuple(fc.constant('batch'), fc.array(single, { maxLength: 6 }), fc.boolean()),
);

/** Makes a change. One that is refused must leave the values as they were. */
function attempt(prefs, [method, ...args]) {
  const before = prefs.content;
  try {
    if (method !== 'batch') prefs[method](...args);
    else {
      prefs.batch(() => {
        for (const inner of args[0]) attempt(prefs, inner);
        if (args[1]) fail();
      });
    }
  } catch (error) {
    if (!(error instanceof PrefsError) && error.message !== 'stop') throw error;
    expect(prefs.content).toEqual(before);
  }
}

forEachFormat((file) => {
  test.each([true, false])(
    'any edits replay to the same values, with writeDefaults %s',
    (writeDefaults) => {
      file.open({ writeDefaults }).set('mark', 'before');
      const start = file.text();
      const replaysTheSame = (steps) => {
        file.write(start);
        const prefs = file.open({ ...MANUAL, writeDefaults });
        for (const each of steps) attempt(prefs, each);
        const [content, all] = [prefs.content, prefs.getAll()];
        file.write(start.replace('before', 'after'));
        prefs.reload();
        expect(prefs.content).toEqual({ ...content, mark: 'after' });
        expect([prefs.getAll(), prefs.problems]).toEqual([{ ...all, mark: 'after' }, []]);
        prefs.close();
      };
      fc.assert(fc.property(fc.array(step, { maxLength: 12 }), replaysTheSame), seeded(100));
    },
  );

  test.each([
    ['takes the type of its new default', 'scheme/font/size', 14, 'lang', '14'],
    ['moves below itself', 'shortcuts', { a: 'z' }, 'shortcuts/a/b', { a: 'z' }],
  ])('a value that is set, renamed and %s is replayed', (_, from, value, to, expected) => {
    const prefs = file.open({ ...MANUAL, writeDefaults: false });
    prefs.set(from, value);
    prefs.rename(from, to);
    file.open({ writeDefaults: false }).set('other', 'x');
    prefs.save();
    expect(file.open().get(to)).toEqual(expected);
  });

  test('a comment on an array that the same batch brought into the file is replayed', () => {
    const prefs = file.open({ ...MANUAL, writeDefaults: false });
    prefs.batch(() => [prefs.set('recent[0]', 'z'), prefs.setComment('recent', 'Mine')]);
    file.open();
    prefs.save();
    expect(file.open().getComment('recent')).toBe('Mine');
  });
});
