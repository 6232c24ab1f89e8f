import { execFileSync } from 'node:child_process';
import path from 'node:path';

const LAYERS = 'prefsmith/layers';

const refused = [
  ['model/a.ts', "import '../document/b.js';", LAYERS],
  ['model/a.ts', "export type { B } from '../prefs/b.js';", LAYERS],
  ['model/a.ts', "export type B = import('../storage/b.js').B;", LAYERS],
  ['document/a.ts', "export * from '../codecs/toml/b.js';", LAYERS],
  ['codecs/toml/a.ts', "await import('../../storage/b.js');", LAYERS],
  ['storage/a.ts', "require('../document/b.js');", LAYERS],
  ['prefs/a.ts', "import '../index.js';", LAYERS],
  ['electron/a.ts', "import '../storage/b.js';", LAYERS],
  ['cli/a.ts', "import '../prefs/b.js';", LAYERS],
  ['secrets/a.ts', "import '../model/b.js';", LAYERS],
  ['secrets/a.ts', "import '../internal.js';", LAYERS],
  ['yaml/a.ts', "import '../document/b.js';", LAYERS],
  ['yaml/a.ts', "import '../internal.js';", LAYERS],
  ['index.ts', "export * from './yaml.js';", LAYERS],
  ['secrets.ts', "export * from './prefs/b.js';", LAYERS],
  ['index.ts', "export * from './cli/b.js';", LAYERS],
  ['prefs/a.ts', "import '../../test/b.js';", LAYERS],
  ['model/value.ts', "import './path.js';", LAYERS],
  ['model/value.ts', "export type { Patch } from './patch.js';", LAYERS],
  ['model/errors.ts', "export type B = import('./key.js').B;", LAYERS],
  ['prefs/values/a.ts', "import '../state.js';", LAYERS],
  ['prefs/file/a.ts', "export type { Store } from '../store.js';", LAYERS],
  ['unlisted/a.ts', 'export {};', LAYERS],
  ['model/a.ts', "import 'node:fs';", LAYERS],
  ['document/a.ts', "import 'path';", LAYERS],
  ['codecs/toml/a.ts', "import 'env-paths';", LAYERS],
  ['codecs/toml/a.ts', 'export const env = process.env;', 'no-restricted-globals'],
  ['prefs/a.ts', 'export type A = any;', '@typescript-eslint/no-explicit-any'],
];

const allowed = [
  ['model/a.ts', "import './b.js'; import 'dot-prop';"],
  ['codecs/toml/a.ts', "import '../b.js'; import '../../document/b.js';"],
  ['storage/a.ts', "import 'node:fs'; import '../model/b.js'; require('proper-lockfile');"],
  ['prefs/a.ts', "import '../storage/b.js'; import '../codecs/toml/b.js';"],
  ['prefs/file/a.ts', "import '../state.js'; import './load.js';"],
  ['index.ts', "export * from './prefs/b.js';"],
  ['cli/a.ts', "import '../index.js';"],
  ['yaml/a.ts', "import '../index.js'; import '../codec.js'; import 'yaml';"],
  ['secrets/a.ts', "import '../index.js'; import './b.js';"],
];

// ESLint loads its configuration with import(), which jest's CommonJS mode lacks. The files do
// not exist, so the rules that need the compiler's view of them are off.
const LINT = `
  import { ESLint } from 'eslint';
  import ts from 'typescript-eslint';
  const eslint = new ESLint({ overrideConfig: ts.configs.disableTypeChecked });
  const broken = {};
  for (const [file, code] of JSON.parse(process.argv[1])) {
    const [{ messages }] = await eslint.lintText(code, { filePath: 'src/' + file });
    broken[file + code] = messages.map((message) => message.ruleId);
  }
  console.log(JSON.stringify(broken));
`;

let broken;

beforeAll(() => {
  const args = ['--input-type=module', '-e', LINT, JSON.stringify([...refused, ...allowed])];
  const options = { cwd: path.join(__dirname, '../..'), timeout: 120_000 };
  broken = JSON.parse(execFileSync(process.execPath, args, options).toString());
}, 120_000);

test.each(refused)('the linter refuses, in %s, %s', (file, code, rule) => {
  expect(broken[file + code]).toEqual([rule]);
});

test.each(allowed)('the linter allows, in %s, %s', (file, code) => {
  expect(broken[file + code]).toEqual([]);
});
