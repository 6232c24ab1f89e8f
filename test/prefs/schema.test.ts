import * as v from 'valibot';
import { z } from 'zod';
import { failure, forEachFormat } from './rig.js';

const defaults = { volume: 5, tags: ['a'], hosts: {}, range: { min: 1, max: 9 } };
const isOrdered = ({ min, max }) => min <= max;
const SCHEMAS = {
  Zod: z.object({
    volume: z.number().max(10),
    tags: z.array(z.string().max(3)),
    hosts: z.record(z.string(), z.object({ port: z.number().min(1), user: z.string().optional() })),
    range: z
      .object({ min: z.number(), max: z.number().max(100) })
      .refine(isOrdered, { path: ['min'] }),
  }),
  Valibot: v.object({
    volume: v.pipe(v.number(), v.maxValue(10)),
    tags: v.array(v.pipe(v.string(), v.maxLength(3))),
    hosts: v.record(
      v.string(),
      v.object({ port: v.pipe(v.number(), v.minValue(1)), user: v.optional(v.string()) }),
    ),
    range: v.pipe(
      v.object({ min: v.number(), max: v.pipe(v.number(), v.maxValue(100)) }),
      v.forward(v.check(isOrdered), ['min']),
    ),
  }),
};

forEachFormat((file) => {
  const opened = (schema, stored = {}) => {
    file.open({ defaults, checkTypes: false }).set(stored);
    return file.open({ defaults, schema });
  };

  describe.each(Object.entries(SCHEMAS))('with %s', (_, schema) => {
    test('one bad value costs that key, keeps its text, and names its line', () => {
      const prefs = opened(schema, { volume: 11, 'range/max': 20 });
      prefs.set('range/min', 2);
      expect(prefs.getAll()).toEqual({ ...defaults, range: { min: 2, max: 20 } });
      expect(file.stored().volume).toBe(11);
      expect(prefs.problems).toMatchObject([{ path: ['volume'], ...prefs.locate('volume') }]);
      expect(() => prefs.set('volume', 12)).toThrow(failure('INVALID_VALUE', 'volume'));
      prefs.set('volume', 10);
      expect([prefs.get('volume'), prefs.problems]).toEqual([10, []]);
    });

    test('so does one under a key that a pattern matches', () => {
      const prefs = opened(schema, { hosts: { a: { port: 0, user: 'me' }, b: { port: 22 } } });
      prefs.set('volume', 6);
      expect(prefs.get('hosts')).toEqual({ a: { user: 'me' }, b: { port: 22 } });
      expect(prefs.problems).toMatchObject([prefs.locate('hosts/a/port')]);
    });

    test('a bad element costs its array', () => {
      const prefs = opened(schema, { tags: ['b', 'too long'] });
      expect([prefs.get('tags'), prefs.problems]).toMatchObject([['a'], [{ path: ['tags'] }]]);
    });

    test('an issue that a fallback brings about settles too', () => {
      const prefs = opened(schema, { range: { min: 50, max: 200 } });
      expect([prefs.get('range'), prefs.problems.length]).toEqual([defaults.range, 2]);
      prefs.set('range/max', 60);
      expect([prefs.get('range'), prefs.problems]).toEqual([{ min: 50, max: 60 }, []]);
    });

    test('a bad change throws and changes nothing, but a batch may pass through one', () => {
      const [prefs, text] = [opened(schema), file.text()];
      expect(() => prefs.set('range/min', 50)).toThrow(failure('INVALID_VALUE', 'range/min'));
      expect(() => prefs.batch(() => prefs.set('volume', 11))).toThrow(failure('INVALID_VALUE'));
      expect([prefs.getAll(), file.text()]).toEqual([defaults, text]);
      prefs.batch(() => {
        prefs.set('range/min', 50);
        prefs.set('range/max', 60);
      });
      expect(file.stored().range).toEqual({ min: 50, max: 60 });
    });
  });

  test('a value that is refused only beside a bad one still counts', () => {
    const schema = SCHEMAS.Zod.refine(({ volume, range }) => volume <= range.max, {
      path: ['range', 'max'],
    });
    const prefs = opened(schema, { volume: 50, 'range/max': 20 });
    expect([prefs.get('volume'), prefs.get('range/max')]).toEqual([5, 20]);
  });

  test('a set can fix a table that is refused as a whole', () => {
    const schema = z.object({ range: z.any().refine(isOrdered) });
    const prefs = opened(schema, { 'range/min': 50 });
    expect(prefs.get('range')).toEqual(defaults.range);
    prefs.set('range/max', 60);
    expect(prefs.get('range')).toEqual({ min: 50, max: 60 });
  });

  test('an issue without a path resets nothing, and blocks no other change', () => {
    const schema = z.any().refine(({ volume }) => volume !== 7, 'unlucky');
    const prefs = opened(schema, { volume: 7 });
    prefs.set('range/min', 2);
    expect([prefs.get('volume'), prefs.problems]).toEqual([
      7,
      [{ code: 'INVALID_VALUE', file: file.path(), message: `${file.path()}: unlucky` }],
    ]);
  });

  test('the output is not used, and types are left to the schema', () => {
    const prefs = opened(z.object({ volume: z.any().transform(() => 0) }));
    prefs.set('volume', 'loud');
    expect(file.open({ defaults, schema: z.any() }).get('volume')).toBe('loud');
    expect(prefs.get('volume')).toBe('loud');
  });

  test('a batch is validated once', () => {
    const validate = jest.fn((value) => ({ value }));
    const prefs = opened({ '~standard': { version: 1, validate } });
    validate.mockClear();
    prefs.batch(() => {
      for (let i = 0; i < 50; i++) prefs.set('volume', i);
    });
    expect(validate).toHaveBeenCalledTimes(1);
  });

  test.each([
    [z.any().refine(async () => true), 'promise'],
    [v.objectAsync({}), 'promise'],
    [z.object({ volume: z.string() }), 'defaults'],
    [{}, 'Standard Schema'],
  ])('a schema that cannot serve is refused before a file is made (%#)', (schema, words) => {
    expect(() => file.open({ defaults, schema })).toThrow(failure('INVALID_OPTION', words));
    expect(file.box.names()).toEqual([]);
  });
});

forEachFormat((file) => {
  test('a value is coerced, unless the schema takes the value as it stands', () => {
    const schema = z.object({ size: z.number(), width: z.union([z.string(), z.number()]) });
    const options = { defaults: { size: 1, width: 'auto' }, schema };
    file.open(options).set('width', 300);
    file.put('size', '15');
    const prefs = file.open(options);
    expect([prefs.getAll(), prefs.problems]).toEqual([{ size: 15, width: 300 }, []]);
    expect(() => prefs.set('size', '16')).toThrow(failure('INVALID_VALUE', 'size'));
  });
});
