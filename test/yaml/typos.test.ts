import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { parse, parseDocument } from '../../src/index.js';
import { yamlCodec } from '../../src/yaml.js';
import { thrownBy } from '../document/cases.js';
import { seeded } from '../properties/random.js';
import { childrenOf, isContainer, pathsIn, valueAt } from '../properties/values.js';
import { mutantsOf, SAMPLES } from './mutants.js';

const codec = yamlCodec();
const skipping = (text) => parseDocument(text, codec, { onCorrupt: 'skip' });

const SERVERS =
  'servers:\n  staging:\n    host: staging.example\n\tprod:\n    host: prod.example\n    user: root\n';

describe('a misplaced line in YAML', () => {
  const staging = { servers: { staging: { host: 'staging.example' } } };

  it.each([
    ['a tab before a key with members', SERVERS, staging],
    ['a key as far in as its members', SERVERS.replace('\t', '    '), staging],
    ['a tab before a scalar', 't:\n  a: 1\n\tb: 2\n  c: 3\n', { t: { a: 1, c: 3 } }],
    ['tabs in a row', 't:\n  a:\n    x: 1\n\tb:\n\tx: 2\n    y: 3\n', { t: { a: { x: 1 } } }],
    ['a tab before a dash', 'l:\n  - n: a\n\t- n: b\n    run: x\n  - n: c\nz: 1\n', { z: 1 }],
    [
      'the end of a block in line with its key',
      't:\n  a: 1\n  r: |\n    x\n  y\n',
      { t: { a: 1 } },
    ],
    ['the end of a block out of line', 'r: |\n  x\n y\nz: 1\n', { z: 1 }],
    ['a line of a block that looks like a key', 'r: |\n  a: 1\nb: 2\n  c: 3\nz: 1\n', { z: 1 }],
    ['the end of a wrapped text', 'a: one two three\nfour\nz: 1\n', { z: 1 }],
    ['the only member of a mapping', 't:\n  a:\n\tb: 1\n  c: 2\n', { t: { c: 2 } }],
    ['a key of an item in line with the dashes', 'l:\n- a: 1\nb: 2\n- a: 3\nz: 1\n', { z: 1 }],
    ['a lost dash in line with the key', 'l:\n- a: 1\na: 2\n  b: 3\nz: 1\n', { z: 1 }],
    ['members below a scalar', 't:\n  a: 1\ne: {}\n  b: 2\n  c: 3\n', { t: { a: 1 } }],
    ['a key that slipped into its anchor', 'a: &a\n  x: 1\n  t:\n  u: *a\nz: 1\n', { z: 1 }],
  ])('invents nothing for %s', (_, text, values) => {
    const document = skipping(text);
    expect(document.toJS()).toEqual(values);
    expect(document.problems).not.toEqual([]);
    expect(skipping(text.replaceAll('\n', '\r\n')).toJS()).toEqual(values);
  });

  it('keeps its members through a set in the mapping above', () => {
    const document = skipping(SERVERS);
    expect(document.problems).toMatchObject([{ line: 4, message: expect.stringMatching(/tabs/) }]);
    document.set('servers/staging/host', 'new.example');
    expect(String(document)).toBe(SERVERS.replace('staging.example', 'new.example'));
  });

  it('is named for the value that it may belong to, which cannot be set', () => {
    const document = skipping('run: |\n  backup\ncleanup\n');
    expect(document.problems).toMatchObject([
      { line: 1, path: ['run'], message: expect.stringContaining('line 3') },
      { line: 3, message: expect.stringContaining('no key') },
    ]);
    expect(thrownBy(() => document.set('run', 'x')).code).toBe('PARSE');
  });

  it.each([
    ['t:\n a: 1\n  b: 2\n  c: 3\n', 'misaligned', { t: { b: 2, c: 3 } }],
    ['t:\n   a: 1\n  b: 2\n', 'misaligned', { t: { b: 2 } }],
    ['t:\n    a: 1\n  b: 2\n  c: 3\n', 'misaligned', { t: { b: 2, c: 3 } }],
    ['t:\n a:\n    x: 1\n  b:\n    x: 2\n', 'misaligned', { t: { b: { x: 2 } } }],
    ['t:\n    a:\n    x: 1\n  b:\n    x: 2\n  c: 3\n', 'misaligned', { t: { b: { x: 2 }, c: 3 } }],
    ['t:\n   - 1\n  - 2\n  - 3\n', 'misaligned', {}],
    ['t:\n    a: 1\n    b: 2\n  - a: 3\n', 'dash', {}],
  ])('is named if it is the first in its block: %j', (text, hint, values) => {
    const fault = { line: 2, message: expect.stringContaining(hint) };
    expect(thrownBy(() => parse(text, codec))).toMatchObject(fault);
    const document = skipping(text);
    expect(document.problems).toMatchObject([fault]);
    expect(document.toJS()).toEqual(values);
  });

  it('costs its top-level key if that has too many', () => {
    const lines = Array.from({ length: 30 }, (_, n) => `  a${n}: 1\n\tb${n}: 1\n`);
    expect(skipping(`t:\n${lines.join('')}z: 1\n`).toJS()).toEqual({ z: 1 });
  });
});

/** The paths at which `read` has something that `sound` has not. */
function invented(read, sound, path = []) {
  if (!isContainer(read)) return isDeepStrictEqual(read, sound) ? [] : [path];
  const lengthOf = (value) => (Array.isArray(value) ? value.length : -1);
  if (!isContainer(sound) || lengthOf(read) !== lengthOf(sound)) return [path];
  return childrenOf(read).flatMap(([key, part]) =>
    invented(part, valueAt(sound, [key]), [...path, key]),
  );
}

it.each([...SAMPLES.entries()])(
  'one typo in sample %i invents nothing, and costs little',
  (_, text) => {
    const sound = parse(text, codec);
    const shares = fc
      .sample(fc.constantFrom(...mutantsOf(text)), seeded(1600))
      .flatMap((mutant) => {
        const document = skipping(mutant);
        if (document.problems.length === 0) return [];
        expect([mutant, invented(document.toJS(), sound)]).toEqual([mutant, []]);
        return pathsIn(document.toJS()).length / pathsIn(sound).length;
      });
    expect(shares.reduce((sum, share) => sum + share) / shares.length).toBeGreaterThan(0.5);
  },
);
