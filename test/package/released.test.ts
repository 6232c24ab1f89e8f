// An old and a new app may share a file. This builds the released commit from the history.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'smol-toml';
import { FORMATS } from '../formats.js';
import { failure } from '../storage/rig/sandbox.js';
import { builtPackage } from './rig.js';

/** Format version 1. */
const RELEASED = 'a0c14aa';
const ROOT = join(__dirname, '../..');
const LIMITED = { cwd: ROOT, timeout: 120_000 };

// A copy of the sources without their history has nothing to build.
const hasHistory = spawnSync('git', ['cat-file', '-e', RELEASED], LIMITED).status === 0;

(hasHistory ? describe : describe.skip)('beside the released version', () => {
  const { box, open, start, leftovers } = builtPackage();
  let folder = '';
  const library = () => join(folder, 'dist', 'index.cjs');
  const startOld = (role: string, name = '') => start(role, name, ['env', `LIBRARY=${library()}`]);

  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'prefsmith-released-'));
    const archive = join(folder, 'sources.tar');
    execFileSync('git', ['archive', '-o', archive, RELEASED], LIMITED);
    execFileSync('tar', ['xf', archive, '-C', folder], LIMITED);
    symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
    execFileSync(process.execPath, [join(folder, 'scripts', 'build.mjs')], LIMITED);
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  test('processes of both lose nothing', async () => {
    const apps = [startOld('write', 'a'), startOld('write', 'b'), startOld('flush', 'c')];
    apps.push(start('write', 'd'), start('write', 'e'), start('flush', 'f'));
    expect(await Promise.all(apps.map((app) => app.outcome()))).toEqual(apps.map(() => '0: '));
    const { count, ...tables } = parse(box.text());
    const sizes = [...'abcdef'].map((name) => Object.keys(tables[name]).length);
    expect([count, sizes, leftovers()]).toEqual([400, [100, 100, 20, 100, 100, 20], []]);
  });

  test('its lock is respected while it lives, and taken over at once when it dies', async () => {
    const prefs = open({ lockTimeout: 0 });
    const holder = startOld('hold');
    await holder.says('holding');
    expect(() => prefs.set('count', 1)).toThrow(failure('LOCKED', `process ${holder.process.pid}`));
    await holder.kill();
    prefs.set('count', 1);
    expect([box.text(), leftovers()]).toEqual(['count = 1\n', []]);
  });

  test('it waits for our lock, and takes that over when we have died', async () => {
    open();
    const holder = start('hold');
    await holder.says('holding');
    const waiter = startOld('waitLong');
    await waiter.says('waiting');
    await new Promise((resolve) => setTimeout(resolve, 300));
    expect(box.text()).toBe('count = 0\n');
    await holder.kill();
    expect(await waiter.outcome()).toBe('0: waiting');
    expect([box.text(), leftovers()]).toEqual(['count = 1\n', []]);
  });

  const formats = FORMATS.filter(({ name }) => name !== 'yaml');
  test.each(formats)('its $name file, version and last good copy open whole', ({ extension }) => {
    const defaults = { lang: 'en', recent: ['a'], font: { size: 14 } };
    const path = box.at(`prefs${extension}`);
    const options = { path, defaults, onCorrupt: 'recover' };
    const write = `const { Prefs } = require(process.argv[1]);
      new Prefs({ ...JSON.parse(process.argv[2]), migrations: { 2() {} } }).set('font/size', 15);
      require('node:fs').writeFileSync(JSON.parse(process.argv[2]).path, '\\0');`;
    execFileSync(process.execPath, ['-e', write, library(), JSON.stringify(options)], LIMITED);
    const migration = jest.fn();
    const prefs = open({ ...options, migrations: { 2: migration } });
    expect([prefs.content, migration.mock.calls]).toEqual([
      { ...defaults, font: { size: 15 } },
      [],
    ]);
  });
});
