import { execFileSync } from 'node:child_process';
import fs, { mkdirSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import type { DiskFile } from '../../src/storage/disk-file.js';
import { failure, onPosix, sandbox } from './rig/sandbox.js';

const box = sandbox();

describe.each([
  ['read', async (file: DiskFile) => file.read()],
  ['readAsync', (file: DiskFile) => file.readAsync()],
])('%s', (_, read) => {
  test('gives the bytes, up to the limit', async () => {
    writeFileSync(box.path, 'a = 1');
    expect(String(await read(box.open({ maxBytes: 5 })))).toBe('a = 1');
    await expect(read(box.open({ maxBytes: 4 }))).rejects.toEqual(failure('LIMIT', box.path));
  });

  test('tells an empty file from a missing one, and makes nothing', async () => {
    expect(await read(box.open({ path: box.at('a', 'b.toml') }))).toBeUndefined();
    expect(box.names()).toEqual([]);
    writeFileSync(box.path, '');
    expect(await read(box.open())).toHaveLength(0);
  });

  onPosix('refuses 3 GiB by its size alone', async () => {
    writeFileSync(box.path, '');
    truncateSync(box.path, 3 * 2 ** 30);
    await expect(read(box.open())).rejects.toEqual(failure('LIMIT', 'limits.bytes'));
  });

  test('refuses a folder', async () => {
    mkdirSync(box.path);
    await expect(read(box.open())).rejects.toMatchObject({ code: 'IO', cause: { code: 'EISDIR' } });
  });

  onPosix('refuses a FIFO without waiting for its writer', async () => {
    execFileSync('mkfifo', [box.path]);
    await expect(read(box.open())).rejects.toEqual(failure('IO', 'a pipe'));
  });

  onPosix('does not take a loop of links for a missing file', async () => {
    symlinkSync('prefs.toml', box.path);
    await expect(read(box.open())).rejects.toEqual(failure('IO', 'form a loop'));
  });
});

test.each([2, 9])('a file is read whole, though it had %i bytes a moment before', (size) => {
  writeFileSync(box.path, 'a = 1');
  const stats = Object.assign(fs.statSync(box.path), { size });
  jest.spyOn(fs, 'fstatSync').mockReturnValueOnce(stats);
  expect(String(box.open().read())).toBe('a = 1');
});
