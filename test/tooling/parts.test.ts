import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { sandbox } from '../storage/rig/sandbox.js';

const ROOT = path.join(__dirname, '../..');
const box = sandbox();

const folder = () => path.dirname(box.path);

function run(code) {
  const output = execFileSync(process.execPath, ['-e', code], { cwd: folder(), timeout: 20_000 });
  return JSON.parse(String(output));
}

/** The parts that the built package has loaded after each of these statements. */
function partsAfter(...statements) {
  return run(`
    const { Prefs, parse } = require(${JSON.stringify(ROOT)});
    const parts = () => Object.keys(require.cache).flatMap((file) => /(\\w+)-\\w{8}\\.cjs$/.exec(file)?.[1] ?? []);
    const seen = [];
    ${statements.map((statement) => `${statement}; seen.push(parts());`).join('\n')}
    console.log(JSON.stringify(seen));`);
}

test('reading a TOML file loads no part, and the first change loads all that its save needs', () => {
  fs.writeFileSync(box.path, '# In points.\nsize = 14\n[font]\nfamily = "Fira"\n');
  const [read, changed, saved] = partsAfter(
    `const prefs = new Prefs({ path: 'prefs.toml', defaults: { size: 1, lang: 'en' }, autosave: false });
     prefs.get('font/family'); prefs.getAll()`,
    "prefs.set('size', 15)",
    'prefs.save()',
  );
  expect([read, changed, saved]).toEqual([[], ['extras', 'writing'], ['extras', 'writing']]);
});

test.each([
  ['prefs.json', '{ "size": 14 }', 'json'],
  ['prefs.ini', '[font]\nsize = 14\n', 'ini'],
  ['prefs.mi', '[font]\nsize: 14\n', 'mimi'],
])('reading %s loads the part of its format alone', (name, text, part) => {
  fs.writeFileSync(path.join(folder(), name), text);
  expect(partsAfter(`new Prefs({ path: '${name}' }).getAll()`)).toEqual([[part]]);
});

test('a part that has gone is an IO error that changes nothing, until it is back', () => {
  fs.cpSync(path.join(ROOT, 'dist'), path.join(folder(), 'dist'), {
    recursive: true,
    filter: (source) => path.basename(source) !== 'types',
  });
  fs.writeFileSync(box.path, 'size = 14\n');
  const [code, message, size] = run(`
    const fs = require('node:fs');
    const prefs = new (require('./dist/index.cjs').Prefs)({ path: 'prefs.toml', autosave: 10 });
    fs.renameSync('dist', 'away');
    try {
      prefs.set('size', 15);
    } catch ({ code, message }) {
      console.log(JSON.stringify([code, message, prefs.get('size')]));
    }
    fs.renameSync('away', 'dist');
    prefs.set('size', 16);`);
  expect([code, size]).toEqual(['IO', 14]);
  expect(message).toMatch(/cannot load a part of prefsmith .*restart it after an update/);
  expect(fs.readFileSync(box.path, 'utf8')).toBe('size = 16\n');
});

describe('the build refuses a split that would change what the code means', () => {
  function splitOf(files) {
    for (const [name, text] of Object.entries<string>(files)) {
      const file = path.join(folder(), 'src', `${name}.ts`);
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, text);
    }
    return run(`import(${JSON.stringify(path.join(ROOT, 'scripts/build/split.mjs'))})
      .then(({ Split }) => [...new Split('.', 'index').deferred.keys()])
      .catch((error) => error.message)
      .then((outcome) => console.log(JSON.stringify(outcome)))`);
  }

  test.each([
    ['export const A = 1;', 'A + 1'],
    ['export class A {}', 'x instanceof A'],
    ['export class A {}', 'A.make()'],
  ])('%s is used as %s', (declaration, use) => {
    const index = `import { A } from './document/commit.js';\n${use};`;
    expect(splitOf({ index, 'document/commit': declaration })).toMatch(/index needs A itself/);
  });

  test('two parts would each have their own state', () => {
    const user = "import { count } from './counter.js';\nexport function use() {}";
    const index = ['exit', 'machine'].map((name) => `import { use } from './storage/${name}.js';`);
    const files = { index: index.join('\n'), 'storage/exit': user, 'storage/machine': user };
    expect(splitOf({ ...files, 'storage/counter': 'export function count() {}' })).toMatch(
      /writing and extras would each hold storage\/counter/,
    );
  });
});
