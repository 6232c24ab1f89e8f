// Random layers and random calls, against a plain fold.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { z } from 'zod';
import { Prefs, stringify } from '../../src/index.js';
import { sandbox } from '../storage/rig/sandbox.js';
import { forAll } from './random.js';
import { edited, isBelow, isTable, valueAt } from './values.js';

const TABLES = [['t'], ['t', 'u']];
const TEXTS = [['a'], ['b'], ['t', 'c'], ['t', 'd'], ['t', 'u', 'e']];
const LISTS = [['l'], ['t', 'm']];
const LEAVES = [...TEXTS, ...LISTS];

/** Each value names its owner, so that it can be found in any file. */
const valueFor = (path, word: string) => (LISTS.includes(path) ? [word] : word);
const tableOf = (paths, owner: string) =>
  paths.reduce(
    (table, path) => edited(table, path, valueFor(path, `${owner}-${path.join('')}`)),
    {},
  );

const DEFAULTS = tableOf(LEAVES, 'default');

function schemaOf(value) {
  if (!isTable(value))
    return (Array.isArray(value) ? z.array(z.string()) : z.string()).default(value);
  return z.object(
    Object.fromEntries(Object.entries(value).map(([name, part]) => [name, schemaOf(part)])),
  );
}

const merged = (below, above) =>
  isTable(below) && isTable(above)
    ? Object.entries(above).reduce(
        (all, [name, part]) => ({ ...all, [name]: merged(below[name], part) }),
        below,
      )
    : above;

const box = sandbox();

function randomLayer(random, name: string) {
  const paths = LEAVES.filter(() => random.oneIn(3));
  const keys = random.oneIn(4) ? [...TABLES, ...LEAVES].filter(() => random.oneIn(3)) : undefined;
  const values = tableOf(paths, name);
  const counted = tableOf(
    paths.filter((path) => keys?.some((key) => isBelow(path, key)) ?? true),
    name,
  );
  const option = { name, keys, locks: random.oneIn(4) };
  const kind = random.pick(['values', 'env', 'toml', 'json']);
  if (kind === 'values') option.values = values;
  else if (kind === 'env') {
    option.env = `${name.toUpperCase()}_`;
    for (const path of paths)
      process.env[option.env + path.join('_').toUpperCase()] = String(valueAt(values, path));
  } else writeFileSync((option.path = box.at(`layer-${name}.${kind}`)), stringify(values, kind));
  return { option, counted };
}

/** Each makes a call whose own values are `word`. */
const CALLS = [
  (prefs, { leaf, word }) => prefs.set(leaf, valueFor(leaf, word)),
  (prefs, { table }) => prefs.set(table, prefs.get(table)),
  (prefs, { text, word }) => prefs.set('t', edited(prefs.getAll(), text, word).t),
  (prefs, { text, word }) => prefs.set('t', edited({ t: {} }, text, word).t),
  (prefs, { table, word }) => prefs.set(table, word),
  (prefs, { text, word }) => prefs.update('t', (t) => edited({ t }, text, word).t),
  (prefs, { list, word, copied }) =>
    copied.push(list) && prefs.update(list, (items) => [...items, word]),
  (prefs, { list, word, copied }) => copied.push(list) && prefs.set([...list, 0], word),
  (prefs, { list, copied }) => copied.push(list) && prefs.delete([...list, 0]),
  (prefs, { any }) => prefs.delete(any),
  (prefs, { any }) => prefs.overwrite(any),
  (prefs, { text, other }) => prefs.rename(text, other),
  (prefs, { text, word }) => prefs.overwrite(edited(prefs.getAll(), text, word)),
  (prefs) => prefs.clear(),
  (prefs) => prefs.saveAs(box.at('copy.json')),
  (prefs, { leaf, word }) => {
    writeFileSync(box.path, stringify(edited(prefs.content, leaf, valueFor(leaf, word)), 'toml'));
    prefs.reload();
  },
];

const REFUSALS = ['FORBIDDEN', 'INVALID_VALUE', 'INVALID_KEY'];

it.each([
  ['defaults', { defaults: DEFAULTS, onCorrupt: 'recover' }],
  ['settings', { settings: schemaOf(DEFAULTS), writeDefaults: false }],
])(
  "with %s, get is a fold of the layers, and none of theirs reaches the user's files",
  (_, options) => {
    const { env } = process;
    const counts = { made: 0, forbidden: 0 };
    forAll(150, (random) => {
      process.env = {};
      for (const name of box.names()) rmSync(box.at(name));
      const all = Array.from({ length: 1 + random.below(4) }, (_, index) =>
        randomLayer(random, `other${index}`),
      );
      const at = random.below(all.length + 1);
      const prefs = new Prefs({
        ...options,
        path: box.path,
        layers: all.map(({ option }) => option).toSpliced(at, 0, 'user'),
      });
      process.env = env;
      const valuesOf = (layers, locks) =>
        layers.filter(({ option }) => option.locks === locks).map(({ counted }) => counted);
      const [below, above] = [all.slice(0, at), all.slice(at)].map((some) => valuesOf(some, false));
      const [locks, copied, log] = [valuesOf(all, true), [], []];

      for (let step = 0; step < 10; step++) {
        const [leaf, text, other, list, table] = [LEAVES, TEXTS, TEXTS, LISTS, TABLES].map(
          (paths) => random.pick(paths),
        );
        const given = {
          leaf,
          text,
          other,
          list,
          table,
          any: random.pick([leaf, table]),
          word: `own${step}`,
          copied,
        };
        const [call, before] = [random.pick(CALLS), String(prefs)];
        log.push(`${call} ${JSON.stringify(given)}`);
        try {
          call(prefs, given);
          counts.made++;
        } catch (error) {
          if (!REFUSALS.includes(error.code)) throw error;
          if (error.code === 'FORBIDDEN') counts.forbidden++;
          expect([log, String(prefs), error.code === 'FORBIDDEN' && locks.length === 0]).toEqual([
            log,
            before,
            false,
          ]);
        }
        const expected = [...below, prefs.content, ...above, ...locks].reduce(merged, DEFAULTS);
        expect([log, prefs.getAll()]).toEqual([log, expected]);
        const locked = locks.reduce(merged, {});
        expect(prefs.inspect(leaf)).toMatchObject({
          value: valueAt(expected, leaf),
          locked: valueAt(locked, leaf) !== undefined,
        });

        const lower = below.reduce(merged, DEFAULTS);
        const allowed = copied.flatMap((path) => valueAt(lower, path));
        const written = readdirSync(box.folder)
          .filter((name) => !name.startsWith('layer-'))
          .flatMap(
            (name) => readFileSync(box.at(name), 'utf8').match(/(?:other\d|default)-\w+/g) ?? [],
          );
        expect([log, written.filter((word) => !allowed.includes(word))]).toEqual([log, []]);
      }
    });
    expect(counts.made).toBeGreaterThan(2 * counts.forbidden);
    expect(counts.forbidden).toBeGreaterThan(0);
  },
  120_000,
);
