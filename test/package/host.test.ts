// The process and the machine around a save.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { onPosix, sandbox } from '../storage/rig/sandbox.js';

const box = sandbox();
const LIBRARY = JSON.stringify(join(__dirname, '../../dist/index.cjs'));
const ELECTRON = `Object.defineProperty(process.versions, 'electron', { value: '44.0.0' });`;
const SIGNALS = `console.log(process.eventNames().filter((name) => /^SIG/.test(String(name))).join());`;
/** A save that uses both packages, since it keeps a copy. */
const SAVE = `open({ migrations: { 1() {} }, onCorrupt: 'recover' }).set('a', 1);`;
const asRoot = process.getuid?.() === 0 ? test : test.skip;

/** How a program ended, and what it printed. `before` runs before the library is loaded. */
function run(program: string, { before = '', flags = [], env = process.env } = {}) {
  fs.writeFileSync(box.path, 'a = 0\n');
  const code = `${before}; const { Prefs } = require(${LIBRARY});
    const open = (options) => new Prefs({ path: 'prefs.toml', ...options }); ${program}`;
  const options = { cwd: box.folder, env, timeout: 20_000, killSignal: 'SIGKILL' } as const;
  const { status, signal, stdout, stderr } = spawnSync(
    process.execPath,
    [...flags, '-e', code],
    options,
  );
  return `${status ?? signal}: ${stdout}${stderr}`.trim();
}

test('a save patches nothing, and leaves no listener', () => {
  const before = `const fs = require('node:fs');
    const hooks = () => [process.emit, process.reallyExit, process.cwd, process.chdir, fs.close, fs.closeSync, String(process.eventNames())];
    const earlier = hooks()`;
  const program = `${SAVE} const prefs = open({ autosave: 9000 }); prefs.set('a', 2); prefs.close();
    const now = hooks(); console.log(now.filter((hook, index) => hook !== earlier[index]));`;
  expect(run(program, { before })).toBe('0: []');
});

onPosix('Ctrl+C ends a busy program', () => {
  expect(run(`${SAVE} process.kill(process.pid, 'SIGINT'); for (;;);`)).toBe('SIGINT:');
});

test('signals are listened for only while a background save is pending', () => {
  const program = `const prefs = open({ autosave: 9000 }); ${SIGNALS}
    prefs.set('a', 1); ${SIGNALS} prefs.flush().then(() => { ${SIGNALS} console.log('end'); });`;
  expect(run(program)).toBe('0: \nSIGINT,SIGTERM,SIGHUP\n\nend');
});

onPosix('closing the terminal saves pending edits', () => {
  const program = `open({ autosave: 9000 }).set('a', 1); setTimeout(() => {}, 5000); process.kill(process.pid, 'SIGHUP');`;
  expect([run(program), box.text(), box.names()]).toEqual(['SIGHUP:', 'a = 1\n', ['prefs.toml']]);
});

test.each([
  ['at the end', ''],
  ['inside a batch', 'prefs.batch(() => process.exit());'],
])('edits that cannot be saved %s are reported', (_, end) => {
  const program = `const prefs = open({ autosave: 9000, onProblem: ({ code }) => console.log(code) });
    prefs.set('a', 1); require('node:fs').writeFileSync('prefs.toml', 'oops'); ${end}`;
  expect([run(program), box.text()]).toEqual(['0: PARSE\nUNSAVED', 'oops']);
});

describe('in Electron', () => {
  test('no signal is listened for', () => {
    expect(run(`open({ autosave: 9000 }).set('a', 1); ${SIGNALS}`, { before: ELECTRON })).toBe(
      '0:',
    );
  });

  onPosix.each([
    `open({ autosave: 9000 }).set('a', 1);`,
    `const prefs = open({ autosave: 9000 }); process.on('exit', () => prefs.set('a', 1));`,
    `process.on('exit', () => open({ autosave: 9000 }).set('a', 1));`,
  ])('the exit event that it emits by hand saves (%#)', (program) => {
    run(`${program} process.emit('exit', 0); process.kill(process.pid, 'SIGKILL');`, {
      before: ELECTRON,
    });
    expect(box.text()).toBe('a = 1\n');
  });
});

test("a browser's timers will do, and so will no SharedArrayBuffer", () => {
  const before = `globalThis.setTimeout = globalThis.setInterval = () => 1; delete globalThis.SharedArrayBuffer`;
  const program = `const prefs = open({ autosave: 0, watch: true }); require('node:fs').rmSync('prefs.toml');
    prefs.set('a', 1); prefs.save(); prefs.set('a', 2); prefs.flush().then(() => console.log(prefs.dirty));`;
  expect([run(program, { before }), box.text()]).toEqual(['0: false', 'a = 2\n']);
});

describe('the home folder', () => {
  const NONE = `const os = require('node:os'); os.homedir = os.userInfo = () => { throw new Error('no entry'); }`;
  const WHERE = `try { console.log(new Prefs({ appName: 'app', readOnly: true }).path); } catch ({ code, message }) { console.log(code, message); }`;
  const onLinux = process.platform === 'linux' ? test : test.skip;

  onLinux('is not needed with XDG_CONFIG_HOME', () => {
    expect(run(WHERE, { before: NONE, env: { XDG_CONFIG_HOME: box.folder } })).toBe(
      `0: ${box.at('app', 'prefs.toml')}`,
    );
  });

  onLinux('is a clear error if there is none', () => {
    expect(run(WHERE, { before: NONE, env: {} })).toMatch(/^0: IO .*set HOME/);
  });

  onLinux("is the account's if HOME is empty", () => {
    const before = `require('node:os').userInfo = () => ({ homedir: '/home/me' })`;
    expect(run(WHERE, { before, env: { HOME: '' } })).toBe('0: /home/me/.config/app/prefs.toml');
  });
});

asRoot("what root makes in a user's folder is that user's", () => {
  fs.chownSync(box.folder, 1234, 5678);
  run(`open({ path: 'a/b/new.toml', onCorrupt: 'recover' }).saveAs('a/copy.json');`);
  const made = ['a', 'a/b', 'a/b/new.toml', 'a/b/new.toml.last-good', 'a/copy.json'];
  expect(made.map((name) => fs.statSync(box.at(name)))).toMatchObject(
    made.map(() => ({ uid: 1234, gid: 5678 })),
  );
});

onPosix("Node's permission model allows a save, and its refusal is named", () => {
  const model = process.allowedNodeEnvironmentFlags.has('--permission')
    ? '--permission'
    : '--experimental-permission';
  const flags = [model, '--no-warnings', '--allow-fs-read=*'];
  const program = `try { ${SAVE} console.log('saved'); } catch ({ code, message }) { console.log(code, message); }`;
  expect(run(program, { flags })).toMatch(/^0: IO .*permission model.*--allow-fs-write/);
  expect(run(program, { flags: [...flags, `--allow-fs-write=${box.folder}`] })).toBe('0: saved');
});
