import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import * as v from 'valibot';
import { z } from 'zod';
import { Prefs } from '../../src/index.js';
import { failure } from '../storage/rig/sandbox.js';
import { DEFAULTS, LIBRARIES } from './declarations.js';

describe.each(LIBRARIES)('settings declared with $name', ({ settings }) => {
  const open = (memory: string | boolean = true) => new Prefs({ memory, settings });

  it('give the defaults, and store none of them', () => {
    const prefs = open();
    expect([prefs.getAll(), prefs.defaults]).toEqual([DEFAULTS, DEFAULTS]);
    expect([prefs.content, prefs.problems]).toEqual([{ font: {} }, []]);
  });

  it('explain themselves in a new file', () => {
    const text = String(open());
    expect(text).toContain('# Language\n# One of: "en", "es"\n# lang = "en"\n');
    expect(text).toContain('# For example http://localhost:3128\n# proxy = ""\n');
    expect(text).toContain('[font]\n# In points.\n# From 8 to 32\n# size = 14\n');
  });

  it("fill in an element's own defaults, and store only what was given", () => {
    const prefs = open(`${String(open())}\n[[servers]]\nhost = "a"\n`);
    expect(prefs.get('servers')).toEqual([{ host: 'a', port: 22 }]);
    prefs.update('servers', (servers) => [...servers, { host: 'b', port: 1 }]);
    expect(prefs.content.servers).toEqual([{ host: 'a' }, { host: 'b', port: 1 }]);
  });

  it('refuse a value out of range, and give its line if it is in the file', () => {
    expect(() => open().set('font/size', 33)).toThrow(failure('INVALID_VALUE', 'font/size'));
    const prefs = open('lang = "es"\n[font]\nsize = 33\n');
    expect(prefs.getAll()).toEqual({ ...DEFAULTS, lang: 'es' });
    expect(prefs.problems).toMatchObject([{ path: ['font', 'size'], line: 3 }]);
  });

  it('read past a typo', () => {
    const prefs = open('lang = es\n[font]\nsize = 9\n');
    expect([prefs.get('lang'), prefs.get('font/size')]).toEqual(['en', 9]);
    expect(prefs.problems).toMatchObject([{ code: 'PARSE', line: 1 }]);
  });

  it('give their fields', () => {
    const fields = open().fields();
    expect(fields).toHaveLength(4);
    expect(fields).toEqual(
      expect.arrayContaining([
        { path: ['lang'], type: 'string', default: 'en', title: 'Language', choices: ['en', 'es'] },
        { path: ['proxy'], type: 'string', description: 'For example http://localhost:3128' },
        {
          path: ['font', 'size'],
          type: 'integer',
          default: 14,
          description: 'In points.',
          minimum: 8,
          maximum: 32,
        },
        { path: ['servers'], type: 'array', default: [] },
      ]),
    );
    expect(fields.every(Object.isFrozen)).toBe(true);
  });

  it('give a JSON Schema that requires keys in elements alone', () => {
    const schema = open().jsonSchema();
    expect(schema).toMatchObject({
      $schema: 'http://json-schema.org/draft-07/schema#',
      additionalProperties: true,
      properties: {
        $schema: { type: 'string' },
        font: { additionalProperties: true, properties: { size: { maximum: 32, default: 14 } } },
        servers: { items: { required: ['host'] } },
      },
    });
    expect(JSON.stringify(schema).match(/"required"/g)).toHaveLength(1);
  });
});

describe.each([
  [
    'Zod',
    z.object({
      seen: z.date().optional(),
      id: z.bigint().default(1n),
      salt: z.instanceof(Uint8Array).optional(),
      even: z
        .number()
        .refine((n) => n % 2 === 0)
        .default(2),
    }),
  ],
  [
    'Valibot',
    toStandardJsonSchema(
      v.object({
        seen: v.optional(v.date()),
        id: v.optional(v.bigint(), 1n),
        salt: v.optional(v.instance(Uint8Array)),
        even: v.optional(
          v.pipe(
            v.number(),
            v.check((n) => n % 2 === 0),
          ),
          2,
        ),
      }),
    ),
  ],
  [
    'ArkType',
    type({
      'seen?': 'Date',
      id: type('bigint').default(1n),
      'salt?': type.instanceOf(Uint8Array),
      even: type('number')
        .narrow((n) => n % 2 === 0)
        .default(2),
    }),
  ],
])('what JSON Schema cannot say, with %s', (_, settings) => {
  it.each(['toml', 'json', 'ini'])('comes back from %s with its type', (codec) => {
    const values = { seen: new Date(86_400_000), id: 7n, salt: Uint8Array.of(1, 2), even: 4 };
    const prefs = new Prefs({ memory: true, codec, settings });
    prefs.set(values);
    const again = new Prefs({ memory: String(prefs), codec, settings });
    expect([again.getAll(), again.problems]).toEqual([values, []]);
    expect(() => again.set('even', 3)).toThrow(failure('INVALID_VALUE', 'even'));
    const types = again.fields().map((field) => `${field.path} ${field.type}`);
    expect(types.sort()).toEqual(['even number', 'id integer', 'salt bytes', 'seen date']);
    expect(() => JSON.stringify(again.jsonSchema())).not.toThrow();
  });
});
