import fs from 'node:fs';
import { Prefs } from '../../src/index.js';
import { failing } from '../storage/rig/faults.js';
import { failure, onPosix, sandbox, until } from '../storage/rig/sandbox.js';
import { copiesIn } from './rig.js';

const box = sandbox();

/** Opens an older file, which makes a copy and a last good copy, and saves in both ways. */
async function useFully(path = box.path) {
  fs.writeFileSync(path, 'a = 0\n', { mode: 0o640 });
  const prefs = new Prefs({ path, autosave: false, onCorrupt: 'recover', migrations: { 1() {} } });
  prefs.set('a', 1);
  prefs.save();
  prefs.set('a', 2);
  await prefs.flush();
  expect([fs.readFileSync(path, 'utf8'), prefs.problems]).toEqual([
    'a = 2\nprefsVersion = 1\n',
    [],
  ]);
  expect(copiesIn(box, 'version')).toContain('a = 0\n');
}

test.each(['ENOTSUP', 'ENOSYS', 'EINVAL'])(
  'a file system that answers %s to chmod, chown, fsync and utimes is saved to',
  async (code) => {
    for (const call of ['chmodSync', 'chownSync', 'fsyncSync', 'utimesSync'])
      failing(call, code, Infinity);
    jest.spyOn(fs, 'fsync').mockImplementation((_, done) => done({ code }));
    await useFully();
    expect(box.names()).toHaveLength(3);
  },
);

onPosix.each(['fsyncSync', 'chmodSync'])('a real error of %s fails the save', (call) => {
  fs.writeFileSync(box.path, 'a = 0\n', { mode: 0o640 });
  failing(call, 'EIO', Infinity);
  expect(() => new Prefs({ path: box.path }).set('a', 1)).toThrow(failure('IO', 'EIO'));
  expect([box.text(), box.names()]).toEqual(['a = 0\n', ['prefs.toml']]);
});

onPosix('a share that cannot rename over an open file is saved to atomically', () => {
  const prefs = new Prefs({ path: box.path, defaults: { a: 0 } });
  failing('renameSync', 'ETXTBSY', 1, (_, to) => to === box.path);
  prefs.set('a', 1);
  expect([box.text(), prefs.problems]).toEqual(['a = 1\n', []]);
});

test('a file that cannot be replaced by a rename is written in place, with a NOT_ATOMIC problem', () => {
  fs.writeFileSync(box.path, 'a = 0 # mine\n');
  const prefs = new Prefs({ path: box.path });
  failing('renameSync', 'EXDEV', Infinity, (_, to) => to === box.path);
  prefs.set('a', 1);
  expect([box.text(), box.names()]).toEqual(['a = 1 # mine\n', ['prefs.toml']]);
  expect(prefs.problems).toMatchObject([{ code: 'NOT_ATOMIC', file: box.path }]);
});

onPosix('a drive that drops the old file at the rename does not fail the save', () => {
  const prefs = new Prefs({ path: box.path, defaults: { a: 0 } });
  failing('readSync', 'ESTALE', Infinity, (descriptor) => fs.fstatSync(descriptor).nlink === 0);
  prefs.set('a', 1);
  expect([box.text(), prefs.get('a')]).toEqual(['a = 1\n', 1]);
});

test('a copy that cannot be written fails the save that needs it', () => {
  fs.writeFileSync(box.path, 'a = 0\n');
  failing('writeFileSync', 'ENOSPC', Infinity, (path) => String(path).includes('.version-'));
  expect(() => new Prefs({ path: box.path, migrations: { 1() {} } })).toThrow(
    failure('IO', 'keep a copy'),
  );
  expect([box.text(), box.names()]).toEqual(['a = 0\n', ['prefs.toml']]);
});

onPosix.each(['n'.repeat(249), '設'.repeat(83)])(
  'two of the longest names each get their own copies (%#)',
  async (stem) => {
    for (const end of ['1', '2']) await useFully(box.at(`${stem}${end}.toml`));
    expect(box.names()).toHaveLength(6);
  },
);

test("a refusal by Deno's permissions is named", () => {
  const refusal = Object.assign(new Error('Requires read access to "x"'), { name: 'NotCapable' });
  jest.spyOn(fs, 'openSync').mockImplementation(() => {
    throw refusal;
  });
  expect(() => new Prefs({ path: box.path })).toThrow(failure('IO', "Deno's permissions"));
});

describe('the watcher', () => {
  function watching(path: string) {
    const watch = jest.spyOn(fs, 'watch');
    const prefs = new Prefs({ path, watch: true });
    return { prefs, calls: watch.mock.calls };
  }

  onPosix('watches only resolved folders', async () => {
    fs.mkdirSync(box.at('real'));
    fs.symlinkSync('real', box.at('SHORT~1'));
    const { prefs, calls } = watching(box.at('SHORT~1', 'prefs.toml'));
    await until(() => calls.length > 0).finally(() => prefs.close());
    expect(calls.map(([folder]) => folder)).toEqual([box.at('real')]);
  });

  test('starts anew when Windows reports its folder by the whole path', async () => {
    const { prefs, calls } = watching(box.path);
    await until(() => calls.length === 1);
    calls[0][2]('rename', '\\\\?\\C:\\Users\\me\\app');
    await until(() => calls.length > 1).finally(() => prefs.close());
    expect(calls).toHaveLength(2);
  });
});
