import { readdirSync } from 'node:fs';
import path from 'node:path';
import { startCompiler } from './compiler.js';

jest.setTimeout(120_000);

const CASES = path.join(__dirname, 'cases');
const compiler = startCompiler();

const OPEN = `const prefs = new Prefs({
  path: 'prefs.toml',
  defaults: {
    lang: 'en',
    'editor.tabs': 2,
    servers: [{ host: 'a' }],
    scheme: { accent: 'blue', font: { family: 'Hack', size: 14 } },
  },
});
`;

test.each(readdirSync(CASES))('%s compiles, but for the lines that it marks', (name) => {
  expect(compiler.errorsInFile(path.join(CASES, name))).toEqual([]);
});

describe('an editor', () => {
  test.each([
    ["get('^')", ['lang', 'scheme/font/size', '/scheme/font/size', 'scheme.font.size']],
    ["get('^')", ['/editor.tabs', 'servers[0].host', 'servers/0/host']],
    ["get('scheme/^')", ['scheme/accent', 'scheme/font', 'scheme/font/size']],
    ["get('/^')", ['/lang', '/editor.tabs', '/scheme/font']],
    ["get('scheme.font.s^')", ['scheme.font.size']],
    ["get('servers[3].^')", ['servers[3].host']],
    ["get(['^'])", ['lang', 'editor.tabs', 'scheme']],
    ["get(['scheme', 'font', '^'])", ['family', 'size']],
    ["set('scheme/^', 1)", ['scheme/font/size']],
    ["set('scheme/^')", ['scheme/font/size']],
    ["set({ '^' })", ['lang', 'scheme/font/size']],
    ["overwrite('scheme.^')", ['scheme.font']],
    ["onChange('scheme/^', () => {})", ['scheme/font']],
  ])('completes %s', (call, paths) => {
    expect(compiler.completionsIn(`${OPEN}prefs.${call}`)).toEqual(expect.arrayContaining(paths));
  });

  test('offers only paths that lead to a value', () => {
    const offered = compiler.completionsIn(`${OPEN}prefs.get('^')`);
    const calls = offered.map((key) => `prefs.get('${key}')?.valueOf();`);
    expect(offered).toContain('editor.tabs');
    expect(compiler.errorsIn(OPEN + calls.join('\n'))).toEqual([]);
  });
});

describe("the compiler's error", () => {
  test.each([
    ["get('scheme/font/szie')", `"scheme/font/size"`],
    ["get('scheme.font.szie')", `"scheme.font.size"`],
    ["get(['scheme', 'font', 'szie'])", `"size"`],
    [
      "set('scheme/font/size', '14')",
      `type 'string' is not assignable to parameter of type 'number'`,
    ],
    ["set({ lnag: 'es' })", `UnknownKey<"lnag">`],
  ])('for %s says what would be right', (call, words) => {
    expect(compiler.errorsIn(`${OPEN}prefs.${call}`)).toEqual([expect.stringContaining(words)]);
  });
});

test('300 keys, five deep, are each read and written with a bounded amount of work', () => {
  const defaults = {};
  const calls = [];
  for (let index = 0; index < 300; index++) {
    const parents = [60, 20, 10, 5].map((span) => `table${Math.floor(index / span)}`);
    const segments = [...parents, `key${index}`];
    const value = [index, `text${index}`, true][index % 3];
    parents.reduce((table, name) => (table[name] ??= {}), defaults)[`key${index}`] = value;
    calls.push(
      `prefs.get('${segments.join('/')}') satisfies ${typeof value};`,
      `prefs.set('${segments.join('.')}', ${JSON.stringify(value)});`,
    );
  }
  const errors = compiler.errorsIn(`
    const prefs = new Prefs({ path: 'prefs.toml', defaults: ${JSON.stringify(defaults)} });
    ${calls.join('\n')}
    prefs.get('misspelt');
  `);
  expect(errors).toEqual([expect.stringContaining('misspelt')]);
  expect(compiler.instantiations()).toBeLessThan(500_000);
});

test('300 declared settings are each read and written with a bounded amount of work', () => {
  const groups = Array.from({ length: 30 }, (_, group) => `group${group}`);
  const names = Array.from({ length: 10 }, (_, name) => `key${name}`);
  const members = names.map((name) => `${name}: z.int().min(0).default(1).describe('Some')`);
  const calls = groups.flatMap((group) =>
    names.map((name) => `prefs.set('${group}/${name}', prefs.get('${group}.${name}') + 1);`),
  );
  const errors = compiler.errorsIn(`
    import { z } from 'zod';
    const settings = z.object({ ${groups.map((group) => `${group}: z.object({ ${members} })`)} });
    const prefs = new Prefs({ memory: true, settings });
    ${calls.join('\n')}
    prefs.get('misspelt');
  `);
  expect(errors).toEqual([expect.stringContaining('misspelt')]);
  expect(compiler.instantiations()).toBeLessThan(500_000);
});

test('a type that refers to itself many times does not exhaust the compiler', () => {
  const links = Array.from({ length: 12 }, (_, index) => `link${index}?: Pane;`);
  const errors = compiler.errorsIn(`
    interface Pane { title: string; ${links.join(' ')} }
    const prefs = new Prefs<Pane>({ path: 'prefs.toml', comments: { title: 'The name' } });
    prefs.set({ 'link1/link2/title': 'Files' });
    prefs.get('link1/link2/titel');
  `);
  expect(errors).toEqual([expect.stringContaining('titel')]);
});

test("an app's stricter compiler options change no result", () => {
  const stricter = startCompiler({
    exactOptionalPropertyTypes: true,
    noUncheckedIndexedAccess: true,
  });
  expect(stricter.errorsInFile(path.join(CASES, 'inferred.ts'))).toEqual([]);
});
