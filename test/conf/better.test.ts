// What a store does that conf's does not.
import { readFileSync, rmSync, statSync } from 'node:fs';
import Conf from '../../src/conf.js';
import { Prefs } from '../../src/index.js';
import { codesOf, copiesIn } from '../prefs/rig.js';
import { onPosix, until } from '../storage/rig/sandbox.js';
import { confFile } from './rig.js';

const { box, open, path, text, write } = confFile();
const BY_HAND =
  '{\n  // Mine.\n  "id": 12345678901234567891,\n  "list": [\n    1, // first\n    2\n  ],\n  "n": 1 // one\n}\n';

beforeEach(() => void jest.spyOn(Atomics, 'wait').mockReturnValue('timed-out'));

describe('a file that was edited by hand', () => {
  it.each([
    ['set', (store) => store.set('n', 2), ['"n": 1', '"n": 2']],
    ['appendToArray', (store) => store.appendToArray('list', 3), ['2\n  ]', '2,\n    3\n  ]']],
    ['store', (store) => (store.store = { ...store.store, n: 2 }), ['"n": 1', '"n": 2']],
  ])('keeps its comments and its long digits through %s', (_, change, [before, after]) => {
    const store = open();
    write(BY_HAND);
    change(store);
    expect(text()).toBe(BY_HAND.replace(before, after));
    expect(typeof store.get('id')).toBe('number');
  });

  it('keeps them through a migration that fails', () => {
    write(BY_HAND);
    const step = (store) => {
      store.clear();
      throw new Error('stop');
    };
    expect(() => open({ projectVersion: '1.0.0', migrations: { '1.0.0': step } })).toThrow('stop');
    expect(text()).toBe(BY_HAND);
  });

  it('keeps an edit that is saved while a change is under way', () => {
    const store = open();
    let saves = 0;
    const toJSON = () => {
      write(`{"mine": ${++saves}}`);
      return 2;
    };
    store.set('b', { toJSON });
    expect(saves).toBeGreaterThan(1);
    expect({ ...store.store }).toEqual({ b: 2, mine: saves });
  });

  it.each(['{"a": 1,\n"b": oops}', '[1]'])(
    'is a SyntaxError with its place, and stays: %j',
    (broken) => {
      const store = open();
      write(broken);
      for (const call of [open, () => store.get('a'), () => store.set('a', 2)])
        expect(call).toThrow(
          expect.objectContaining({
            name: 'SyntaxError',
            message: expect.stringMatching(/config\.json:\d+:\d+/),
          }),
        );
      expect(text()).toBe(broken);
    },
  );

  it('opens when it is empty', () => {
    write('');
    expect(open({ defaults: { a: 1 } }).get('a')).toBe(1);
  });
});

it('moves comments along when an object is set with its keys in another order', () => {
  write(
    '{\n  "o": {\n    // First.\n    "a": 1, // one\n    "b": {\n      "x": 1 // deep\n    },\n    "c": 3\n  }\n}',
  );
  const [store, other] = [open(), open()];
  store.set('o', { c: 3, a: 1, b: { x: 1 } });
  expect(text()).toBe(
    '{\n  "o": {\n    "c": 3,\n    // First.\n    "a": 1, // one\n    "b": {\n      "x": 1 // deep\n    }\n  }\n}',
  );
  expect([store, other].map((each) => Object.keys(each.get('o')).join(''))).toEqual(['cab', 'cab']);
});

it.each([
  ['encryptionKey', { encryptionKey: 'k' }, (now) => !now.includes('secret')],
  ['serialize', { serialize: JSON.stringify }, (now) => now === '{"a":"secret"}'],
])('applies a new %s at a write that changes no value', (_, options, isApplied) => {
  write('{ "a": "secret" }');
  const store = open(options);
  store.set('a', 'secret');
  expect([isApplied(text()), open(options).get('a')]).toEqual([true, 'secret']);
});

describe('a migration', () => {
  const migrate = (step, more = {}) =>
    open({ projectVersion: '1.0.0', migrations: { '1.0.0': step }, ...more });

  it('works on the file itself', () => {
    write('{}');
    const store = migrate(
      (old) => {
        old.set('a', 1);
        write(JSON.stringify({ theme: 'dark', seen: open().get('a') }));
        old.set('b', old.get('theme'));
      },
      { defaults: { theme: 'light' } },
    );
    expect({ ...store.store }).toEqual({ theme: 'dark', seen: 1, b: 'dark' });
  });

  it('is undone if the schema refuses its result', () => {
    write(BY_HAND);
    const step = (old) => (old.store = { n: 'x' });
    expect(() => migrate(step, { schema: { n: { type: 'number' } } })).toThrow(
      'Config schema violation:',
    );
    expect([text(), box.names()]).toEqual([BY_HAND, ['config.json']]);
  });

  it('keeps a copy of a hand edit that undoing it removes', () => {
    write('{}');
    const step = () => {
      write('{"mine": 1}');
      throw new Error('stop');
    };
    expect(() => migrate(step)).toThrow('stop');
    expect([text(), copiesIn(box, 'replaced')]).toEqual(['{}', ['{"mine": 1}']]);
  });
});

it('tells a listener once of a file that its own look clears', () => {
  const store = open({ clearInvalidConfig: true, defaults: { a: 1 } });
  store.set('a', 2);
  const listener = jest.fn();
  store.onDidChange('a', listener);
  write('{oops');
  store.events.dispatchEvent(new Event('change'));
  expect(listener.mock.calls).toEqual([[1, 2]]);
});

it("writes the defaults through a subclass's setter", () => {
  class Stamped extends Conf {
    set store(value) {
      super.store = { ...value, stamp: 1 };
    }
  }
  new Stamped({ cwd: box.folder, defaults: { a: 1 } });
  expect(JSON.parse(text())).toEqual({ a: 1, stamp: 1 });
});

it('writes a new file as conf does', () => {
  const defaults = { a: { b: [1, { c: [] }], d: {} }, list: ['x'], large: 1.7e18 };
  open({ defaults }).set('a.e', ['y']);
  expect(text()).toBe(
    JSON.stringify({ ...defaults, a: { ...defaults.a, e: ['y'] } }, undefined, '\t'),
  );
  expect(box.names()).toEqual(['config.json']);
});

it('goes back to the defaults when the file is removed', () => {
  const store = open({ defaults: { a: 1 } });
  store.set({ a: 2, b: 2 });
  rmSync(path());
  expect({ ...store.store }).toEqual({ a: 1 });
  store.set('c', 3);
  expect(JSON.parse(text())).toEqual({ a: 1, c: 3 });
});

describe('a file that is cleared is kept', () => {
  const options = { clearInvalidConfig: true, defaults: { n: 1 } };

  it.each([
    ['a syntax error', '{"n": 2, oops', {}],
    [
      'a value that the schema refuses',
      '{"n": "x", "more": 1}',
      { schema: { n: { type: 'number' } } },
    ],
    [
      'text that GCM did not write',
      '{"n": 2}',
      { encryptionKey: 'k', encryptionAlgorithm: 'aes-256-gcm' },
    ],
  ])('after %s', (_, before, more) => {
    write(before);
    expect({ ...open({ ...options, ...more }).store }).toEqual({ n: 1 });
    expect([copiesIn(box, 'corrupt'), box.names().length]).toEqual([[before], 2]);
  });

  it('after clear() on a damaged one', () => {
    const store = open();
    write('{oops');
    store.clear();
    expect([copiesIn(box, 'corrupt'), text()]).toEqual([['{oops'], '{}']);
  });

  it.each([
    ['a wrong key', { encryptionKey: 'wrong' }],
    ['a refused value', { encryptionKey: 'right', schema: { token: { type: 'number' } } }],
  ])('as it was encrypted, after %s', (_, more) => {
    open({ encryptionKey: 'right' }).set('token', 'plain words');
    const bytes = readFileSync(path());
    expect(() => open(more)).toThrow(
      expect.objectContaining({ message: expect.not.stringContaining('plain words') }),
    );
    expect(open({ ...options, ...more }).has('token')).toBe(false);
    const [copy, ...others] = box.names().filter((name) => name !== 'config.json');
    expect([readFileSync(box.at(copy)), others]).toEqual([bytes, []]);
  });
});

describe('serialize and deserialize', () => {
  const lines = {
    serialize: (store) =>
      Buffer.from(
        Object.entries(store)
          .map((pair) => `${pair.join('=')};`)
          .join('') + '.',
      ),
    deserialize: (all) =>
      Object.fromEntries(
        all
          .split(';')
          .slice(0, -1)
          .map((pair) => pair.split('=')),
      ),
  };

  it('decide what a value reads as, and what an empty file holds', () => {
    const store = open(lines);
    store.clear();
    expect(text()).toBe('.');
    store.set('n', 1);
    expect([text(), store.get('n')]).toEqual(['n=1;.', '1']);
  });

  it('do not take a top level that is no object for an empty file', () => {
    write('a:typo');
    expect(() => open({ deserialize: (all) => all, defaults: { a: 1 } })).toThrow(SyntaxError);
    expect(text()).toBe('a:typo');
  });

  it('are not called for a missing file, and their errors are passed on', () => {
    const failure = new RangeError('not ready');
    const fail = () => {
      throw failure;
    };
    const store = open({ serialize: fail, deserialize: fail, clearInvalidConfig: true });
    expect(() => store.set('a', 1)).toThrow(failure);
    write('x');
    expect(() => store.get('a')).toThrow(failure);
    expect(text()).toBe('x');
  });
});

it.each([false, true])("watch tells of others' changes once, with cache %s", async (cache) => {
  const store = open({ watch: true, cache });
  const [heard, events] = [[], jest.fn()];
  store.onDidChange('a', (...values) => heard.push(values));
  store.events.addEventListener('change', events);
  store.set('a', 1);
  open().set('a', 2);
  await until(() => heard.length === 2);
  store._closeWatcher();
  expect([heard, events.mock.calls.length]).toEqual([
    [
      [1, undefined],
      [2, 1],
    ],
    2,
  ]);
});

onPosix('a file keeps its mode, unless configFileMode gives one', () => {
  const mode = () => statSync(path()).mode & 0o777;
  open().set('a', 1);
  expect(mode()).toBe(0o666 & ~process.umask());
  open({ configFileMode: 0o600 }).set('a', 2);
  open().set('a', 3);
  expect(mode()).toBe(0o600);
});

it.each([
  [{ cwd: undefined }, 'projectName'],
  [{ configName: '../outside' }, 'configName'],
  [{ configFileMode: 0o200 }, 'configFileMode'],
  [{ encryptionKey: '' }, 'encryptionKey'],
  [{ encryptionAlgorithm: 'rot13' }, 'encryptionAlgorithm'],
  [{ migrations: [] }, 'migrations'],
  [{ migrations: {}, projectVersion: '1.0' }, 'projectVersion'],
  [{ schema: { 'a.b': {} } }, 'a.b'],
  [{ rootSchema: { properties: {} } }, 'rootSchema'],
  [{ defaults: { __internal__: 1 } }, '__internal__'],
])('refuses the options %j by name, and makes no file', (options, words) => {
  expect(() => open(options)).toThrow(words);
  expect(box.names()).toEqual([]);
});

describe("Prefs on a file with conf's migrations", () => {
  const migrations = { 1() {} };

  it.each([
    ['by importFrom', () => ({ path: box.path, importFrom: path() })],
    ['in place', () => ({ path: path() })],
  ])('reports its own that run on it %s', (_, place) => {
    open({ projectVersion: '1.0.0', migrations: {} });
    expect(codesOf(new Prefs({ ...place(), readOnly: true }))).toEqual([]);
    expect(new Prefs({ ...place(), migrations }).problems).toMatchObject([
      { code: 'MIGRATION', file: path() },
    ]);
    expect(codesOf(new Prefs({ ...place(), migrations: { ...migrations, 2() {} } }))).toEqual([]);
  });
});
