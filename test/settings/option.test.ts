import { readFileSync, statSync, writeFileSync, mkdirSync } from 'node:fs';
import { z } from 'zod';
import { Prefs } from '../../src/index.js';
import { codesOf, failure, forEachFormat } from '../prefs/rig.js';
import { sandbox } from '../storage/rig/sandbox.js';
import { DEFAULTS, zodSettings as settings } from './declarations.js';

const FIRST_FILE = `#:schema ./prefs.schema.json

# Language
# One of: "en", "es"
# lang = "en"

# For example http://localhost:3128
# proxy = ""

# servers = []

[font]
# In points.
# From 8 to 32
# size = 14
`;

describe('the option settings', () => {
  it.each([
    ['defaults beside it', { settings, defaults: {} }, 'defaults'],
    ['a schema beside it', { settings, schema: settings }, 'schema'],
    ['a setting without a default', { settings: z.object({ a: z.object({ b: z.int() }) }) }, 'a/b'],
    ['a schema of no object', { settings: z.string() }, 'object'],
    [
      'a schema without JSON Schema',
      { settings: { '~standard': { version: 1, vendor: 'x', validate() {} } } },
      'JSON Schema',
    ],
    [
      'output that is no value',
      { settings: z.object({ a: z.set(z.int()).default(new Set()) }) },
      '"a"',
    ],
    [
      'output that is no input',
      { settings: z.object({ a: z.string().transform(Number).prefault('1') }) },
      '"a"',
    ],
  ])('refuses %s', (_, options, words) => {
    expect(() => new Prefs({ memory: true, ...options })).toThrow(failure('INVALID_OPTION', words));
  });

  it('reads coerced values, while content has the stored ones', () => {
    const coerced = z.object({
      port: z.coerce.number().default(1),
      name: z.string().trim().default(''),
    });
    const prefs = new Prefs({ memory: 'port = "80"\nname = " a "\n', settings: coerced });
    expect(prefs.getAll()).toEqual({ port: 80, name: 'a' });
    expect(prefs.content).toEqual({ port: '80', name: ' a ' });
  });

  it('tells listeners the output', () => {
    const prefs = new Prefs({ memory: true, settings });
    const listener = jest.fn();
    prefs.onChange('servers', listener);
    prefs.set('servers', [{ host: 'a' }]);
    expect(listener.mock.calls).toEqual([[[{ host: 'a', port: 22 }], []]]);
  });

  it.each([
    ['plain', settings],
    ['strict', z.strictObject(settings.shape)],
  ])('keeps a key that a %s object does not know', (_, schema) => {
    const prefs = new Prefs({ memory: 'mine = 1\n[[servers]]\nhost = "a"\n', settings: schema });
    prefs.set('lang', 'es');
    expect([prefs.get('lang'), prefs.get('servers/0/port')]).toEqual(['es', 22]);
    expect(prefs.content.mine).toBe(1);
  });

  it('reports a deprecated key, and leaves it out of a new file', () => {
    const old = z.object({
      zoom: z.int().default(1).meta({ deprecated: true }),
      size: z.int().default(2),
    });
    expect(String(new Prefs({ memory: true, settings: old }))).toBe('# size = 2\n');
    const prefs = new Prefs({ memory: '\nzoom = 3\n', settings: old });
    expect(prefs.get('zoom')).toBe(3);
    expect(prefs.problems).toMatchObject([{ code: 'DEPRECATED', path: ['zoom'], line: 2 }]);
  });

  it('lets comments go before the descriptions', () => {
    const prefs = new Prefs({ memory: true, settings, comments: { lang: 'Idioma' } });
    expect(String(prefs)).toMatch(/^# Idioma\n# lang = "en"\n/);
  });

  it('sets a key below its line, without a second description', () => {
    const prefs = new Prefs({ memory: true, settings });
    const first = String(prefs);
    prefs.set('font/size', 9);
    expect(String(prefs)).toBe(first.replace('# size = 14\n', '$&size = 9\n'));
  });

  it('describes a key that has no such line', () => {
    const prefs = new Prefs({ memory: '[font]\n', settings });
    prefs.set('font/size', 9);
    expect(String(prefs)).toBe('[font]\n# In points.\n# From 8 to 32\nsize = 9\n');
  });
});

forEachFormat((file) => {
  it('a changed default reaches a user who never set that key', () => {
    const release = (size) => ({
      defaults: undefined,
      settings: z.object({
        lang: z.string().default('en'),
        font: z.object({ size: z.int().default(size) }),
      }),
    });
    file.open(release(14)).set('lang', 'es');
    expect(file.open(release(16)).getAll()).toEqual({ lang: 'es', font: { size: 16 } });
  });
});

describe('plain defaults', () => {
  const options = {
    memory: true,
    defaults: { a: 1, t: { b: 'x' }, any: {} },
    comments: { a: 'One' },
  };

  it('are listed as comments', () => {
    const prefs = new Prefs({ ...options, writeDefaults: 'comments' });
    expect(String(prefs)).toBe('# One\n# a = 1\n\n[t]\n# b = "x"\n\n[any]\n');
  });

  it('leave a plain JSON file empty', () => {
    const prefs = new Prefs({ ...options, codec: 'json', writeDefaults: 'comments' });
    expect(String(prefs).trim()).toBe('{}');
  });

  it('give fields and a JSON Schema', () => {
    const prefs = new Prefs(options);
    expect(prefs.fields()).toEqual([
      { path: ['a'], type: 'number', default: 1, description: 'One' },
      { path: ['t', 'b'], type: 'string', default: 'x' },
      { path: ['any'], type: 'table', default: {} },
    ]);
    expect(prefs.jsonSchema().properties.a).toEqual({
      type: 'number',
      default: 1,
      description: 'One',
    });
  });
});

describe('the option schemaFile', () => {
  const box = sandbox();
  const open = (name = 'prefs.toml', more = {}) =>
    new Prefs({ path: box.at(name), settings, schemaFile: true, ...more });
  const read = (name: string) => readFileSync(box.at(name), 'utf8');

  it('has a new file point to the schema', () => {
    const prefs = open();
    expect(read('prefs.toml')).toBe(FIRST_FILE);
    expect(JSON.parse(read('prefs.schema.json'))).toEqual(prefs.jsonSchema());
  });

  it('hides $schema from reads, and keeps it', () => {
    const prefs = open('prefs.json');
    prefs.clear();
    expect(JSON.parse(read('prefs.json'))).toEqual({ $schema: './prefs.schema.json' });
    expect([prefs.getAll(), prefs.content, prefs.problems]).toEqual([DEFAULTS, {}, []]);
  });

  it('writes the schema only when it differs, and leaves an existing file alone', () => {
    writeFileSync(box.at('prefs.toml'), 'lang = "es"\n');
    const inode = () => statSync(box.at('prefs.schema.json')).ino;
    open();
    const first = inode();
    open();
    expect(inode()).toBe(first);
    open('prefs.toml', { settings: settings.extend({ added: z.int().optional() }) });
    expect(read('prefs.schema.json')).toContain('added');
    expect(read('prefs.toml')).toBe('lang = "es"\n');
  });

  it('allows the version key', () => {
    const { properties } = open('prefs.json', { migrations: { 1() {} } }).jsonSchema();
    expect(Object.keys(properties)).toEqual(
      expect.arrayContaining(Object.keys(JSON.parse(read('prefs.json')))),
    );
  });

  it('makes a failure to write a problem', () => {
    mkdirSync(box.at('prefs.schema.json'));
    const prefs = open();
    prefs.set('lang', 'es');
    expect([prefs.get('lang'), codesOf(prefs)]).toEqual(['es', ['IO']]);
  });
});
