import { z } from 'zod';
import { Prefs, systemDirectory } from '../../src/index.js';
import { codesOf, failure } from '../prefs/rig.js';
import { DEFAULTS, layered, WAYS } from './rig.js';

describe.each(WAYS)('layers over $way', ({ options }) => {
  const { box, file, open, write } = layered(options);
  const env = { name: 'env', env: 'APP_' };

  it('merge tables, replace arrays, and leave the file without a default', () => {
    write('prefs.toml', '[font]\nsize = 12\n');
    const system = file('system', 'recent = ["s"]\n[font]\nsize = 10\nfamily = "Sys"\n');
    const prefs = open([
      system,
      'user',
      file('missing'),
      { name: 'flags', values: { lang: 'de', wrap: undefined } },
    ]);
    expect(prefs.getAll()).toEqual({
      ...DEFAULTS,
      lang: 'de',
      recent: ['s'],
      font: { size: 12, family: 'Sys' },
    });
    expect([prefs.content, prefs.keys(), prefs.has('lang')]).toEqual([
      { font: { size: 12 } },
      ['font'],
      false,
    ]);
    expect([prefs.getDefault('font/family'), prefs.problems]).toEqual(['Hack', []]);
    expect(box.names()).toEqual(['prefs.toml', 'system.toml']);
  });

  it('tell where a value comes from', () => {
    write('prefs.toml', '\n[font]\nsize = 12\n');
    const policy = file('policy', 'lang = "fr"\n', { locks: true });
    const prefs = open([policy, 'user', file('project', 'lang = "de"\nfont.size = 20\n')]);
    expect(prefs.inspect('font/size')).toEqual({
      value: 20,
      source: 'project',
      locked: false,
      layers: [
        { name: 'default', value: 14 },
        { name: 'user', value: 12, file: box.path, line: 3, column: 1 },
        { name: 'project', value: 20, file: box.at('project.toml'), line: 2, column: 1 },
      ],
    });
    const { layers, ...lang } = prefs.inspect('lang');
    expect(lang).toEqual({ value: 'fr', source: 'policy', locked: true });
    expect(layers.map(({ name }) => name)).toEqual(['default', 'project', 'policy']);
    expect(prefs.inspect('nothing')).toEqual({
      value: undefined,
      source: undefined,
      locked: false,
      layers: [],
    });
  });

  it('are inspected without the option too', () => {
    const prefs = open(undefined, { writeDefaults: false });
    prefs.set('recent', []);
    expect([prefs.inspect('lang').source, prefs.inspect('recent').source]).toEqual([
      'default',
      'user',
    ]);
    expect(prefs.inspect('recent/0')).toMatchObject({ value: undefined, source: undefined });
  });

  it('read variables and flags as the types of their settings', () => {
    Object.assign(process.env, {
      APP_OUTPUT_BUFFER_MS: '250',
      APP_WRAP: 'Yes',
      APP_RECENT: 'x, 2',
      APP_LANG: '',
      APP_OTHER: '1',
    });
    const prefs = open([
      'user',
      env,
      { name: 'flags', values: { 'font.size': '9', font: undefined, 'font/family': '007' } },
    ]);
    expect(prefs.getAll()).toEqual({
      lang: 'en',
      wrap: true,
      recent: ['x', '2'],
      font: { size: 9, family: '007' },
      output: { bufferMs: 250 },
    });
  });

  it('name a wrong value, and fall to the layer below', () => {
    process.env.APP_FONT_SIZE = 'big';
    write('prefs.toml', '[font]\nsize = []\n');
    const prefs = open([
      file('system', 'font.size = 10\n'),
      'user',
      file('project', 'lang = "de"\nfont.size = true\n'),
      env,
      { name: 'flags', values: { 'font/size': 'huge' } },
    ]);
    expect([prefs.get('font/size'), prefs.inspect('font/size').source, prefs.get('lang')]).toEqual([
      10,
      'system',
      'de',
    ]);
    expect(prefs.problems.map(({ code, message }) => `${code} ${message}`).sort()).toEqual([
      expect.stringContaining(`INVALID_VALUE ${box.path}:2:1: "font/size"`),
      expect.stringContaining(`INVALID_VALUE ${box.at('project.toml')}:2:1: "font/size"`),
      expect.stringContaining('INVALID_VALUE APP_FONT_SIZE: "font/size"'),
      expect.stringContaining('INVALID_VALUE the layer "flags": "font/size"'),
    ]);
  });

  it.each([
    [
      'another key',
      'lang = "de"\n[font]\nsize = 9\nfamily = "X"\n',
      9,
      [['lang'], ['font', 'family']],
    ],
    ['a parent of another type', 'font = 5\n', 14, [['font']]],
    ['a list of tables as the parent', '[[font]]\nsize = 9\n', 14, [['font']]],
    ['a flat name', '"font.family" = "X"\n', 14, [['font.family']]],
  ])('hold a file to its keys against %s', (_, text, size, paths) => {
    const prefs = open(['user', file('project', text, { keys: ['font/size'] })], {
      checkTypes: false,
    });
    expect(prefs.getAll()).toEqual({ ...DEFAULTS, font: { size, family: 'Hack' } });
    expect(
      prefs.problems.filter(({ code }) => code === 'FORBIDDEN').map(({ path }) => path),
    ).toEqual(paths);
  });

  it('keep a table on the way to an allowed key from replacing a list', () => {
    const project = file('project', '[recent]\n0 = "x"\n', { keys: ['recent/0'] });
    const prefs = open(['user', project], { checkTypes: false });
    expect([prefs.get('recent'), codesOf(prefs)]).toEqual([['a'], ['FORBIDDEN']]);
  });

  it('take any format, hide its version, and report a misspelt key', () => {
    write('system', '[font]\nsize = 9\nfamliy = X\n');
    write('project.json', '{"prefsVersion": 1, "lang": "de"}');
    const layers = [
      { name: 'system', path: box.at('system'), codec: 'ini' },
      'user',
      { name: 'project', path: box.at('project.json') },
    ];
    const prefs = open(layers, { migrations: { 1() {} } });
    expect([prefs.get('font/size'), prefs.get('lang'), prefs.get('prefsVersion')]).toEqual([
      9,
      'de',
      undefined,
    ]);
    expect(prefs.problems).toMatchObject([
      { code: 'UNKNOWN_KEY', file: box.at('system'), line: 3 },
    ]);
  });

  it.each([
    ['skip', 'de'],
    ['recover', 'en'],
  ])('leave a broken file as it is under %s', (onCorrupt, lang) => {
    const layers = [file('system', 'lang = "de"\nwrap = oops\n'), 'user'];
    expect(() => open(layers)).toThrow(failure('PARSE', 'system.toml:2'));
    const prefs = open(layers, { onCorrupt });
    expect([prefs.get('lang'), box.names()]).toEqual([lang, ['system.toml']]);
    expect(prefs.problems).toMatchObject([{ code: 'PARSE', file: box.at('system.toml'), line: 2 }]);
  });
});

describe('a schema', () => {
  const settings = z
    .object({
      min: z.int().default(0),
      max: z.int().default(100),
      size: z.union([z.literal('auto'), z.int()]).default('auto'),
      servers: z.array(z.object({ host: z.string(), port: z.int().default(22) })).default([]),
      baseURL: z.string().optional(),
      api: z.object({ url: z.string(), key: z.string() }).optional(),
    })
    .refine(({ min, max }) => min <= max, { path: ['max'], message: 'below min' });
  const { file, open, write } = layered({ settings });

  it('reads variables for optional keys, unions and lists of tables', () => {
    Object.assign(process.env, {
      APP_SIZE: '12',
      APP_SERVERS: '[{"host":"a"}]',
      APP_BASE_URL: '1',
    });
    const prefs = open(['user', { name: 'env', env: 'APP_' }]);
    expect(prefs.getAll()).toMatchObject({
      size: 12,
      servers: [{ host: 'a', port: 22 }],
      baseURL: '1',
    });
    expect([
      prefs.inspect('servers/0/host').source,
      prefs.inspect('servers/0/port').source,
    ]).toEqual(['env', 'default']);
  });

  it('lets several layers make up an optional table', () => {
    const system = file('system', 'api.url = "corp"\n');
    const alone = open([system, 'user']);
    expect([alone.get('api'), codesOf(alone)]).toEqual([undefined, ['INVALID_VALUE']]);
    process.env.APP_API_KEY = 'K';
    write('prefs.toml', 'api.url = "mine"\n');
    for (const [layers, url] of [
      [['user'], 'mine'],
      [[system, 'user'], 'mine'],
      [['user', { ...system, locks: true }], 'corp'],
    ]) {
      const prefs = open([...layers, { name: 'env', env: 'APP_' }]);
      expect([prefs.get('api'), codesOf(prefs).includes('INVALID_VALUE')]).toEqual([
        { url, key: 'K' },
        false,
      ]);
    }
  });

  it('checks a change among the values that get gives', () => {
    const prefs = open(['user', { name: 'flags', values: { max: 500 } }]);
    prefs.set('min', 200);
    expect(() => prefs.set('min', 501)).toThrow(failure('INVALID_VALUE', 'below min'));
    expect([prefs.get('min'), prefs.problems]).toEqual([200, []]);
  });

  it("refuses a project's value that would break a rule about another key", () => {
    const project = file('project', 'min = 50\nsize = 9\n', { keys: ['min', 'size'] });
    for (const above of [[], [{ name: 'flags', values: { max: 20 } }]]) {
      write('prefs.toml', above.length > 0 ? '' : 'max = 20\n');
      const prefs = open(['user', project, ...above]);
      expect(prefs.getAll()).toMatchObject({ min: 0, max: 20, size: 9 });
      expect(prefs.problems).toMatchObject([{ path: ['min'], file: project.path, line: 1 }]);
    }
  });

  it("does not let a project's choice of a union's option take other keys away", () => {
    const option = (kind, safe) =>
      z.object({ kind: z.literal(kind), safe: z.boolean().default(safe) });
    const ai = z
      .discriminatedUnion('kind', [option('local', true), option('cloud', false)])
      .prefault({ kind: 'local' });
    const project = file('project', 'ai.kind = "cloud"\n', { keys: ['ai/kind'] });
    expect(open(['user', project], { settings: z.object({ ai }) }).get('ai')).toEqual({
      kind: 'cloud',
      safe: true,
    });
  });

  it('cannot be used to get a lock refused', () => {
    const layers = ['user', file('policy', 'max = 20\n', { locks: true })];
    expect(() => open(layers).set('min', 50)).toThrow(failure('INVALID_VALUE', 'below min'));
    write('prefs.toml', 'min = 50\n');
    expect(open(layers).inspect('max')).toMatchObject({ value: 20, locked: true });
  });
});

it.each([
  ['no user', [{ name: 'a', values: {} }], 'user'],
  ['two users', ['user', 'user'], 'user'],
  ['no name', ['user', { values: {} }], 'name'],
  ['a taken name', ['user', { name: 'default', values: {} }], 'taken'],
  ['two sources', ['user', { name: 'a', values: {}, env: 'A_' }], 'one of path, env and values'],
  ['an unknown member', ['user', { name: 'a', values: {}, lock: true }], 'did you mean locks'],
  ['an unknown format', [{ name: 'a', path: 'a.xyz' }, 'user'], 'layers[0]'],
  ['what is no value', ['user', { name: 'a', values: { a: () => 1 } }], 'layers[1]'],
  ['two settings with one variable', ['user', { name: 'a', env: 'A_' }], 'A_FONT_SIZE'],
])('the option refuses %s', (_, layers, words) => {
  const defaults = { fontSize: 1, font: { size: 1 } };
  expect(() => new Prefs({ memory: true, defaults, layers })).toThrow(
    failure('INVALID_OPTION', words),
  );
});

it('writeDefaults cannot be true with layers', () => {
  expect(() => new Prefs({ memory: true, layers: ['user'], writeDefaults: true })).toThrow(
    failure('INVALID_OPTION', 'writeDefaults'),
  );
});

describe('systemDirectory', () => {
  const { platform, env } = process;
  afterEach(() => {
    Object.defineProperty(process, 'platform', { value: platform });
    process.env = env;
  });

  it.each([
    ['linux', undefined, '/etc/app'],
    ['darwin', undefined, '/Library/Application Support/app'],
    ['win32', 'D:\\Data', 'D:\\Data\\app'],
    ['win32', '', 'C:\\ProgramData\\app'],
  ])('on %s, with PROGRAMDATA %j', (value, PROGRAMDATA, expected) => {
    Object.defineProperty(process, 'platform', { value });
    process.env = { PROGRAMDATA };
    expect(systemDirectory('app')).toBe(expected);
  });

  it.each(['../x', '', undefined])('refuses the name %j', (name) => {
    expect(() => systemDirectory(name)).toThrow(failure('INVALID_OPTION'));
  });
});
