import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { openWorkspace } from '../docs/workspace.js';

const ROOT = path.join(__dirname, '../..');

let folder;
beforeEach(() => {
  folder = fs.mkdtempSync(path.join(os.tmpdir(), 'prefsmith-package-'));
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

function run(type, code) {
  const args = [`--input-type=${type}`, '-e', code, folder];
  return execFileSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8', timeout: 20_000 });
}

const OPEN = "const prefs = new Prefs({ path: process.argv[1] + '/prefs.toml' });";
const saved = () => fs.readFileSync(path.join(folder, 'prefs.toml'), 'utf8');

test.each([
  ['module', "await import('prefsmith')"],
  ['commonjs', "require('prefsmith')"],
])('as a %s, what only a save needs is loaded by the first save', (type, load) => {
  fs.writeFileSync(path.join(folder, 'prefs.toml'), 'size = 1\n');
  const output = run(
    type,
    `const state = () => process.moduleLoadList.includes('NativeModule os');
    const { Prefs } = ${load};
    ${OPEN}
    prefs.get('size');
    const before = state();
    prefs.set('size', 2);
    console.log(JSON.stringify([before, state()]));`,
  );
  expect(JSON.parse(output)).toEqual([false, true]);
  expect(saved()).toBe('size = 2\n');
});

test.each(['index.mjs', 'index.cjs'])('%s is ASCII, which V8 compiles fastest', (name) => {
  const bundle = fs.readFileSync(path.join(ROOT, 'dist', name), 'utf8');
  expect(bundle.match(/.{0,40}[^\0-\x7f]/g)).toBeNull();
});

test('the ES module saves on a Node that has no getBuiltinModule', () => {
  run(
    'module',
    `delete process.getBuiltinModule;
    const { Prefs } = await import('prefsmith');
    ${OPEN}
    prefs.set('size', 2);`,
  );
  expect(saved()).toContain('size = 2\n');
});

test.each([
  ['module', "await import('prefsmith')"],
  ['commonjs', "require('prefsmith')"],
])('as a %s, a stack trace names the functions of the library', (type, load) => {
  const stack = run(
    type,
    `const { Prefs } = ${load};
    ${OPEN}
    try { prefs.set('', 1); } catch (error) { console.log(error.stack); }`,
  );
  expect(stack).toMatch(/at parseKey /);
  expect(stack).toMatch(/at _?Prefs\.set /);
});

test.each(['index.mjs', 'index.cjs'])('%s saves after an upgrade has removed it', (name) => {
  const copy = path.join(folder, 'dist');
  fs.cpSync(path.join(ROOT, 'dist'), copy, { recursive: true });
  run(
    'module',
    `import { rmSync } from 'node:fs';
    import { pathToFileURL } from 'node:url';
    const { Prefs } = await import(pathToFileURL(${JSON.stringify(path.join(copy, name))}));
    rmSync(${JSON.stringify(copy)}, { recursive: true });
    ${OPEN}
    prefs.set('size', 2);
    await prefs.flush();`,
  );
  expect(saved()).toContain('size = 2\n');
});

test('a class is the same type by import and by require', () => {
  const workspace = openWorkspace();
  const errors = workspace.compile({
    'library.cts':
      "import { Prefs } from 'prefsmith'; export const prefs = new Prefs({ path: 'a' });",
    'app.mts': `import type { Prefs } from 'prefsmith';
      import { prefs } from './library.cjs';
      prefs satisfies Prefs;`,
  });
  workspace.remove();
  expect(errors).toBe('');
}, 120_000);

test.each(['dot-prop', 'env-paths', 'proper-lockfile', 'write-file-atomic', 'retry'])(
  'the licence of %s is shipped',
  (name) => {
    const shipped = fs.readFileSync(path.join(ROOT, 'dist/THIRD-PARTY-LICENSES.txt'), 'utf8');
    const home = path.join(ROOT, 'node_modules', name);
    const file = fs.readdirSync(home).find((entry) => /^license/i.test(entry));
    expect(shipped).toContain(fs.readFileSync(path.join(home, file), 'utf8').trim());
  },
);

test('a build removes the files that an earlier one left', () => {
  fs.mkdirSync(path.join(folder, 'types'));
  for (const name of ['index.mjs', 'types/gone.d.ts'])
    fs.writeFileSync(path.join(folder, name), 'old');
  run(
    'module',
    `import path from 'node:path';
    import { replaceFolder } from './scripts/build/replace-folder.mjs';
    replaceFolder(process.argv[1], [{ path: path.join(process.argv[1], 'index.mjs'), text: 'new' }]);`,
  );
  expect(fs.readdirSync(folder, { recursive: true }).sort()).toEqual(['index.mjs', 'types']);
  expect(fs.readFileSync(path.join(folder, 'index.mjs'), 'utf8')).toBe('new');
});

test('a closed instance is collected without a turn of the event loop', () => {
  fs.writeFileSync(path.join(folder, 'prefs.toml'), `text = "${'x'.repeat(1e6)}"\n`);
  const megabytesHeld = run(
    'commonjs',
    `const { Prefs } = require('prefsmith');
    require('node:v8').setFlagsFromString('--expose-gc');
    for (let count = 0; count < 60; count++) {
      ${OPEN}
      prefs.close();
    }
    require('node:vm').runInNewContext('gc')();
    console.log(process.memoryUsage().heapUsed / 1e6);`,
  );
  expect(Number(megabytesHeld)).toBeLessThan(30);
});
