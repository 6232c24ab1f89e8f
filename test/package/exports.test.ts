import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync, transformSync } from 'esbuild';

const manifest = require('../../package.json');

const CODECS = ['cola', 'gura', 'ini', 'json', 'mimi', 'prefs', 'rune', 'toml'];
const EXPORTS = {
  '.': [
    ...['Prefs', 'PrefsError', 'ParseError', 'parse', 'parseDocument', 'stringify', 'defineCodec'],
    'systemDirectory',
    ...CODECS.map((name) => `${name}Codec`),
  ],
  './codec': ['lineComments'],
  './electron/main': ['servePrefs'],
  './electron/preload': ['exposePrefs'],
  './electron/renderer': ['connectPrefs'],
  './react': ['usePref'],
  './secrets': ['Secrets'],
  './yaml': ['yamlCodec'],
};

test('the entry points are these, a preload script and the manifest', () => {
  const expected = [
    ...Object.keys(EXPORTS),
    './conf',
    './electron-store',
    './electron/sandboxed-preload',
    './package.json',
  ];
  expect(Object.keys(manifest.exports)).toEqual(expected);
});

test.each(Object.entries(EXPORTS))('%s exports its names and no others', (entry, names) => {
  const code = `const name = 'prefsmith${entry.slice(1)}';
    import(name).then((imported) =>
      console.log(JSON.stringify([imported, require(name)].map((all) => Object.keys(all).sort()))));`;
  const output = execFileSync(process.execPath, ['-e', code], {
    cwd: join(__dirname, '../..'),
    encoding: 'utf8',
    timeout: 20_000,
  });
  const sorted = [...names].sort();
  expect(JSON.parse(output)).toEqual([sorted, sorted]);
});

const built = (name) => readFileSync(join(__dirname, '../../dist', name), 'utf8');

test('the hook needs React, which an app may leave out, and nothing else', () => {
  const required = [...built('react.cjs').matchAll(/require\("(.*?)"\)/g)].map(([, name]) => name);
  expect(required).toEqual(['react']);
  expect(manifest.peerDependenciesMeta).toEqual({ react: { optional: true } });
});

test.each([
  ['mjs', 'await import'],
  ['cjs', 'require'],
])('secrets.%s uses the classes of the main entry, and has no copy of them', (extension, load) => {
  const code = `(async () => {
    const { Prefs, PrefsError } = ${load}('prefsmith');
    const { Secrets } = ${load}('prefsmith/secrets');
    Prefs.prototype.keys = () => ['from the main entry'];
    const secrets = new Secrets({ memory: true, cipher: { encrypt() {}, decrypt() {} } });
    const error = await secrets.set('a', 'b').catch((error) => error);
    console.log(JSON.stringify([secrets.keys(), error.constructor === PrefsError]));
  })()`;
  const output = execFileSync(process.execPath, ['-e', code], {
    cwd: join(__dirname, '../..'),
    encoding: 'utf8',
    timeout: 20_000,
  });
  expect(JSON.parse(output)).toEqual([['from the main entry'], true]);
  expect(built(`secrets.${extension}`).length).toBeLessThan(15_000);
});

test('require() gives the class of conf, which is its own default, and the base of electron-store', () => {
  const code = `const Module = require('node:module');
    const load = Module._load;
    Module._load = (name, ...rest) => (name === 'electron' ? {} : load(name, ...rest));
    const [Conf, Store] = [require('prefsmith/conf'), require('prefsmith/electron-store')];
    import('prefsmith/conf').then((imported) => console.log(JSON.stringify([
      Conf.default === Conf, Store.default === Store, Store.prototype instanceof Conf, Object.keys(imported),
    ])));`;
  const options = { cwd: join(__dirname, '../..'), encoding: 'utf8', timeout: 20_000 };
  expect(JSON.parse(execFileSync(process.execPath, ['-e', code], options))).toEqual([
    true,
    true,
    true,
    ['default'],
  ]);
});

test.each(['mjs', 'cjs'])(
  'only conf.%s has ajv and semver, and only electron-store imports Electron',
  (end) => {
    const has = (pattern) =>
      ['index', 'conf', 'electron-store'].filter((name) => pattern.test(built(`${name}.${end}`)));
    expect([/Ajv2020/, /SEMVER_SPEC/, /"electron"/].map(has)).toEqual([
      ['conf'],
      ['conf'],
      ['electron-store'],
    ]);
  },
);

test.each([
  ['mjs', 'await import'],
  ['cjs', 'require'],
])(
  'yaml.%s works with the main entry, has no copy of it, and prints nothing',
  (extension, load) => {
    const code = `(async () => {
    const { parse } = ${load}('prefsmith');
    const { yamlCodec } = ${load}('prefsmith/yaml');
    console.log(JSON.stringify(parse('a: !unknown 1', yamlCodec())));
  })()`;
    const output = execFileSync(process.execPath, ['-e', code], {
      cwd: join(__dirname, '../..'),
      env: { ...process.env, LOG_TOKENS: '1', LOG_STREAM: '1' },
      encoding: 'utf8',
      timeout: 20_000,
    });
    expect(output).toBe('{"a":1}\n');
    expect(built(`yaml.${extension}`)).not.toContain('PrefsError');
  },
);

test.each([
  ['prefsmith', false],
  ['prefsmith/yaml', true],
])('an app that imports %s has the YAML parser in its bundle: %s', (name, hasParser) => {
  const { outputFiles } = buildSync({
    stdin: { contents: `export * from '${name}';`, resolveDir: join(__dirname, '../..') },
    bundle: true,
    platform: 'node',
    write: false,
  });
  for (const sign of ['block-scalar-header', 'yaml-language-server'])
    expect(outputFiles[0].text.includes(sign)).toBe(hasParser);
});

test('the renderer is under 7,000 bytes, minified and gzipped', () => {
  const { code } = transformSync(built('electron/renderer.mjs'), { minify: true, format: 'esm' });
  expect(gzipSync(code).length).toBeLessThan(7000);
});
