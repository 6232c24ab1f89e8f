import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundle } from '../bundle.js';
import { onPosix, sandbox } from '../storage/rig/sandbox.js';

const box = sandbox();
let folder = '';

beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'prefsmith-exit-'));
  const [entry, outfile] = [join(__dirname, '../../src/index.ts'), join(folder, 'one.cjs')];
  bundle({ entryPoints: [entry], outfile });
  copyFileSync(outfile, join(folder, 'two.cjs'));
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

/** How a program ended, what it printed, and what it left in the file. */
function run(program) {
  writeFileSync(box.path, 'a = 0\n');
  const script = join(folder, 'app.cjs');
  writeFileSync(
    script,
    `const path = ${JSON.stringify(box.path)};
    const open = (copy = 'one') =>
      new (require('./' + copy + '.cjs').Prefs)({ path, autosave: 600000, watch: true });
    const raise = (signal) => { setInterval(() => {}, 1000); process.kill(process.pid, signal); };
    ${program}`,
  );
  const options = { timeout: 20_000, killSignal: 'SIGKILL', encoding: 'utf8' } as const;
  const { status, signal, stdout, stderr } = spawnSync(
    process.execPath,
    ['--expose-gc', script],
    options,
  );
  return [status ?? signal, (stdout + stderr).trim(), box.text()];
}

test.each([
  ['the natural end', `open().set('a', 1)`, 0],
  ['process.exit', `open().set('a', 1); process.exit(3)`, 3],
  ['an exit listener that sets', `const p = open(); process.on('exit', () => p.set('a', 1))`, 0],
  [
    'an exit inside a batch',
    `const p = open(); p.set('a', 1); p.batch(() => { p.set('a', 2); process.exit(4); })`,
    4,
  ],
  [
    'the end of a worker',
    `const t = require('node:worker_threads'); if (t.isMainThread) new t.Worker(__filename); else open().set('a', 1)`,
    0,
  ],
])('pending changes are saved at %s', (_, program, status) => {
  expect(run(program)).toEqual([status, '', 'a = 1\n']);
});

describe.each(['SIGINT', 'SIGTERM'])('%s', (signal) => {
  const saved = `const p = open(); p.set('a', 5); p.save();`;

  onPosix.each([
    ['before any save', `open().set('a', 1);`],
    ['after a save', `${saved} p.set('a', 1);`],
    ['with two copies', `open().set('a', 1); const q = open('two'); q.set('a', 5); q.save();`],
  ])('saves and still ends the process %s', (_, program) => {
    expect(run(`${program} raise('${signal}')`)).toEqual([signal, '', 'a = 1\n']);
  });

  onPosix.each(['on', 'once'])("leaves the end to the app's %s listener", (method) => {
    const listen = `process.${method}('${signal}', () => { console.log('mine'); setTimeout(() => process.exit(7), 20); });`;
    expect(run(`${listen} ${saved} p.set('a', 1); raise('${signal}')`)).toEqual([
      7,
      'mine',
      'a = 1\n',
    ]);
  });
});

test('a watched instance that nobody references still follows', () => {
  const program = `const alive = setInterval(() => {}, 1000);
    open().onChange('a', (a) => { console.log(String(a)); clearInterval(alive); });
    setTimeout(() => { gc(); require('node:fs').writeFileSync(path, 'a = 1\\n'); }, 100);`;
  expect(run(program)).toEqual([0, '1', 'a = 1\n']);
});
