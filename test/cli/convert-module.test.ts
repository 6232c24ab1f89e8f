import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { commandLine, ROOT } from './rig.js';

const { box, run, write, read } = commandLine();

function installTypeScript() {
  mkdirSync(box.at('node_modules'));
  symlinkSync(join(ROOT, 'node_modules/typescript'), box.at('node_modules/typescript'), 'junction');
}

test('a TypeScript module is run with the sources that it imports', () => {
  installTypeScript();
  write('units.ts', 'export enum Unit { Celsius = "C" }\nexport interface Kiln { unit: Unit }');
  write('peak.json', '{"peak":9}');
  write(
    'settings.ts',
    `import { Unit, Kiln } from './units.js';
     import limits from './peak.json';
     const kiln: Kiln = { unit: await Promise.resolve(Unit.Celsius) };
     export default { kiln, ...limits };`,
  );
  expect(run('convert', 'settings.ts', 'out.json')).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(JSON.parse(read('out.json'))).toEqual({ kiln: { unit: 'C' }, peak: 9 });
});

test("a type error under the project's tsconfig.json refuses the file before it runs", () => {
  installTypeScript();
  write('tsconfig.json', '{"compilerOptions":{"noUncheckedIndexedAccess":true,"lib":["es5"]}}');
  write('settings.ts', 'const peak: number = [1][0];\nexport default { peak };\nthrow "it ran";');
  const { status, stderr } = run('convert', 'settings.ts', 'out.json');
  expect(stderr).toContain('settings.ts(1,7): error TS2322');
  expect(stderr).not.toContain('it ran');
  expect([status, existsSync(box.at('out.json'))]).toEqual([1, false]);
});

test.each([
  ['a.mjs', 'export default { a: 1, b: undefined };'],
  ['a.js', 'module.exports = { a: 1 };'],
])('%s needs no compiler', (file, text) => {
  write(file, text);
  expect(run('convert', file, '--to', 'toml').stdout).toBe('a = 1\n');
});

test.each([
  ['export const a = 1;', 'a.mjs has no default export'],
  ['export default { a: { b() {} } };', 'a.mjs: invalid value for "a/b"'],
  ['throw new Error("no kiln");', 'a.mjs failed as it ran: Error: no kiln'],
])('%s is refused', (text, message) => {
  write('a.mjs', text);
  expect(run('convert', 'a.mjs', '--to', 'msgpack')).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('no code runs for another command, or under --format', () => {
  write('a.mjs', 'import fs from "node:fs"; fs.writeFileSync("ran", ""); export default {};');
  expect(run('list', 'a.mjs').status).toBe(2);
  expect(run('convert', 'a.mjs', '--format', 'json', '--to', 'toml').status).toBe(1);
  expect(existsSync(box.at('ran'))).toBe(false);
});
