// A new file lists random declared settings, in every format that has comments.
import { z } from 'zod';
import { Prefs } from '../../src/index.js';
import { FORMATS } from '../formats.js';
import { forAll } from './random.js';
import { edited, valueAt } from './values.js';

const DESCRIPTIONS = [
  'Plain words.',
  'Two\nlines',
  'Broken\r\nevil = 1\revil: 1',
  '[evil]',
  '# marked ; twice // over',
  'ends */ here /* and',
  '```\nevil: 1',
  'a backslash \\',
  'a "quote',
];

/** Each gives a schema, a default, and another value. */
const KINDS = [
  [() => z.boolean(), true, false],
  [() => z.int().min(0).max(99), 14, 15],
  [() => z.number(), 0.5, -2.25],
  [() => z.string(), 'two words', 'other'],
  [() => z.string(), '', 'x # y'],
  [() => z.string(), 'a "b" ; c # d', ''],
  [() => z.enum(['en', 'es']), 'en', 'es'],
  [() => z.array(z.string()), ['a', 'b'], ['c']],
  [() => z.array(z.int()), [], [1, 2]],
];
const LINES = [() => z.string(), 'one\ntwo', 'three'];
const LISTS_OF_TABLES = [
  [() => z.array(z.object({ host: z.string() })), [], [{ host: 'a' }]],
  [() => z.array(z.object({ host: z.string() })), [{ host: 'a' }], [{ host: 'b' }, { host: 'c' }]],
];

/** Each name is used once, so that a setting's lines can be found by it. */
function randomDeclaration(random, kinds) {
  const settings = [];
  const tables = [];
  const described = (schema) =>
    random.oneIn(2) ? schema.describe(random.pick(DESCRIPTIONS)) : schema;
  const table = (at) => {
    const members = Array.from({ length: 1 + random.below(3) }, () => {
      const name = `name${settings.length + tables.length}x`;
      const path = [...at, name];
      if (at.length < 2 && random.oneIn(3)) {
        tables.push(path);
        return [name, described(table(path))];
      }
      const [make, fallback, other] = random.pick(kinds);
      const hasDefault = !random.oneIn(5);
      settings.push({ path, hasDefault, fallback, other });
      return [name, described(hasDefault ? make().default(fallback) : make().optional())];
    });
    return z.object(Object.fromEntries(members));
  };
  return { schema: table([]), settings };
}

/** In cola, a `;` alone ends a table. */
const COMMENT = /^([ \t]*)(?:#|;(?= )|\/\/) ?/;

/** The text with the markers removed from the lines of some settings, and of the tables around them. */
function uncommented(text: string, settings) {
  const lines = text.split('\n');
  const turnOn = (at: number) => (lines[at] = lines[at].replace(COMMENT, '$1'));
  for (const { path } of settings) {
    const parents = new RegExp(`(?:${path.slice(0, -1).join('|')})\\W*$`);
    for (const [at, line] of lines.entries()) if (path.length > 1 && parents.test(line)) turnOn(at);
    let isOwn = false;
    for (const [at, line] of lines.entries()) {
      isOwn = COMMENT.test(line) && (isOwn || line.includes(path.at(-1)));
      if (isOwn) turnOn(at);
    }
  }
  return lines.join('\n');
}

describe.each(FORMATS.filter(({ bare }) => !bare))('random settings in $name', (format) => {
  const kinds = [
    ...KINDS,
    ...(format.name === 'mimi' ? [] : [LINES]),
    ...(/cola|rune/.test(format.name) ? [] : LISTS_OF_TABLES),
  ];
  const open = (settings, memory: string | boolean = true) =>
    new Prefs({ path: `prefs${format.extension}`, memory, settings, ...format.options });

  it('read as their defaults, also with lines turned on', () => {
    forAll(80, (random) => {
      const { schema, settings } = randomDeclaration(random, kinds);
      const first = open(schema);
      const withDefault = settings.filter(({ hasDefault }) => hasDefault);
      for (const some of [[], ...withDefault.map((setting) => [setting]), withDefault]) {
        const text = uncommented(String(first), some);
        const prefs = open(schema, text);
        const stored = settings.filter(({ path }) => prefs.has(path));
        expect({ text, values: prefs.getAll(), problems: prefs.problems, stored }).toEqual({
          text,
          values: first.defaults,
          problems: [],
          stored: some,
        });
        expect(JSON.stringify(prefs.content)).not.toContain('evil');
        for (const { path, fallback } of some)
          expect(valueAt(first.defaults, path)).toEqual(fallback);
      }
    });
  });

  it('give the first bytes after set and overwrite', () => {
    forAll(80, (random) => {
      const { schema, settings } = randomDeclaration(random, kinds);
      const prefs = open(schema);
      const text = String(prefs);
      for (const { path, other } of settings) {
        prefs.set(path, other);
        expect(open(schema, String(prefs)).getAll()).toEqual(edited(prefs.defaults, path, other));
        prefs.overwrite(path);
        expect({ path, text: String(prefs) }).toEqual({ path, text });
      }
    });
  });
});
