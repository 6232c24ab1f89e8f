import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DiskFile, type DiskFileOptions } from '../../../src/storage/disk-file.js';

export const onPosix = process.platform === 'win32' ? test.skip : test;
export const onLinux = process.platform === 'linux' ? test : test.skip;

/** An empty folder for each test, with the path of a file in it. */
export function sandbox() {
  const box = {
    folder: '',
    path: '',
    at: (...names: string[]) => join(box.folder, ...names),
    names: () => readdirSync(box.folder).sort(),
    text: () => readFileSync(box.path, 'utf8'),
    open: (options?: Partial<DiskFileOptions>) =>
      new DiskFile({ path: box.path, mode: 0o600, lockTimeout: 20_000, maxBytes: 1e6, ...options }),
    save: (text: string, options?: Partial<DiskFileOptions>) =>
      box.open(options).locked((writer) => writer.write(Buffer.from(text))),
  };
  beforeEach(() => {
    box.folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'prefsmith-')));
    box.path = box.at('prefs.toml');
  });
  afterEach(() => {
    jest.restoreAllMocks();
    rmSync(box.folder, { recursive: true, force: true });
  });
  return box;
}

/** Matches a thrown `PrefsError` whose message has `words`. */
export function failure(code: string, words = ''): Error {
  return expect.objectContaining({ code, message: expect.stringContaining(words) });
}

export async function until(condition: () => boolean): Promise<void> {
  const deadline = Date.now() + 20_000;
  while (!condition()) {
    if (Date.now() > deadline) throw new Error(`never happened: ${String(condition)}`);
    await new Promise((resolve) => setTimeout(resolve, 2));
  }
}
