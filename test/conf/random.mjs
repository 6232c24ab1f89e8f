// Random options, files and calls for a conf store.
export function seededRandom(seed) {
  let state = seed;
  const below = (bound) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
  const oneIn = (times) => below(times) === 0;
  below(1);
  return {
    below,
    oneIn,
    pick: (choices) => choices[below(choices.length)],
    some: (object, times = 2) =>
      Object.fromEntries(Object.entries(object).filter(() => oneIn(times))),
  };
}

const KEYS = [
  'a',
  'a',
  'a.b',
  'a.b.c',
  'a.n',
  'list',
  'list.0',
  'list[2]',
  'list.x',
  'n',
  's',
  'x/y',
  'a\\.b',
];
const ODD_KEYS = [
  '',
  '7',
  '__proto__',
  'a.toString',
  'a[',
  '__internal__',
  '__internal__.x',
  5,
  null,
];

class Point {
  x = 1;
}

/** Functions, so that each library gets objects of its own. */
const VALUES = [
  ...[1, 50, 0.5, 2 ** 60, 'text', 'é😀\n', true, null].map((value) => () => value),
  () => ({ b: { c: 1 }, n: 2 }),
  () => ({ n: 2, z: [{ y: 1, x: 1 }], b: { c: 1 } }),
  () => ({ z: [{ x: 1, y: 1 }], b: { d: 1, c: 1 } }),
  () => ({}),
  () => [],
  () => [1, 2],
  () => [{ id: 1 }, { id: 2 }],
];
const ODD_VALUES = [
  ...[NaN, -0, 1e21, '\ud83d', undefined, 1n, Symbol.iterator, Math.abs].map(
    (value) => () => value,
  ),
  () => new Date(0),
  () => new Point(),
  () => ({ gone: undefined, list: [undefined] }),
  () => new Map([[1, 2]]),
];

const SCHEMA = {
  n: { type: 'number', maximum: 10, default: 3 },
  s: { type: 'string', format: 'email' },
  list: { type: 'array', default: [] },
  a: { type: 'object', properties: { n: { type: 'integer', default: 7 } }, default: {} },
};

const DEFAULTS = { n: 4, a: { b: { c: 0 } }, list: [9], 'x/y': null };

const STEPS = {
  '2.0.0': (store) => store.set('n', 99),
  '2.0.1': (store) => store.delete('n'),
  '1.0.0': (store) => store.set('first', store.size),
  '1.5.0': (store) => store.appendToArray('list', store.get('s', 'none')),
  '>=1.2.0': (store) => store.set('range', (store.get('range') ?? 0) + 1),
  '1.x || 3.x': (store) => store.set('odd', (store.get('odd') ?? 0) + 1),
  '3.0.0': (store) => {
    store.clear();
    if (!store.has('list')) throw new Error('stop');
  },
};

export function randomOptions(random) {
  const shared = {
    ...random.some(
      { clearInvalidConfig: true, cache: true, accessPropertiesByDotNotation: false },
      4,
    ),
    ...(random.oneIn(2) && { defaults: random.some(DEFAULTS) }),
    ...(random.oneIn(8) && { defaults: { 'a.b.c': 5 } }),
    ...(random.oneIn(3) && { schema: random.some(SCHEMA) }),
    ...(random.oneIn(10) && { rootSchema: { additionalProperties: false } }),
    ...(random.oneIn(12) && {
      ajvOptions: random.pick([{ coerceTypes: true }, { useDefaults: false }]),
    }),
    ...(random.oneIn(10) && { serialize: (store) => JSON.stringify(store, undefined, 1) }),
    ...(random.oneIn(25) && {
      encryptionKey: 'key',
      encryptionAlgorithm: random.pick([undefined, 'aes-256-ctr', 'aes-256-gcm']),
    }),
  };
  const migrations = random.oneIn(3) ? random.some(STEPS) : undefined;
  const optionsFor = (heard, projectVersion) => ({
    ...shared,
    ...(migrations && {
      migrations,
      projectVersion,
      beforeEachMigration: (_, step) => heard.push({ step }),
    }),
  });
  return { shared, optionsFor };
}

export function randomStore(random) {
  const version = random.pick(['1.0.0', '1.7.0', '>=1.2.0']);
  const values = {
    a: random.pick(VALUES)(),
    list: [1, null],
    n: random.pick([1, 50, '2']),
    other: 1,
  };
  return random.some({ ...values, __internal__: { migrations: { version } } });
}

const sorted = (entries) => [...entries].sort(([a], [b]) => a.localeCompare(b));

/** A function of a store and further arguments, and one that makes those. */
export function randomCall(random) {
  const [key, other] = [0, 1].map(() => random.pick(random.oneIn(8) ? ODD_KEYS : KEYS));
  const [value, second] = [0, 1].map(() => random.pick(random.oneIn(5) ? ODD_VALUES : VALUES));
  const plain = random.pick(VALUES);
  return random.pick([
    [(store, ...args) => store.set(...args), () => [key, value()]],
    [(store, ...args) => store.set(...args), () => [key, value()]],
    [(store, ...args) => store.set(...args), () => [{ [key]: value(), [other]: second() }]],
    [(store, ...args) => store.get(...args), () => [key]],
    [(store, ...args) => store.get(...args), () => [key, 'fallback']],
    [(store, ...args) => store.has(...args), () => [key]],
    [(store, ...args) => store.delete(...args), () => [key]],
    [(store, ...args) => store.reset(...args), () => [key, other]],
    [(store, ...args) => store.appendToArray(...args), () => [key, value()]],
    [(store, all) => void (store.store = all), () => [{ [key]: plain() }]],
    [
      (store) => [store.store, store.size, sorted(store), Object.isFrozen(store.get('a') ?? {})],
      () => [],
    ],
    [(store) => store.clear(), () => []],
  ]);
}
