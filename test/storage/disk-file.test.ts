import {
  chmodSync,
  existsSync,
  mkdirSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import type { StagedPlan } from '../../src/storage/backend.js';
import { cast } from './rig/actors.js';
import { failure, onPosix, sandbox, until } from './rig/sandbox.js';

const box = sandbox();
const start = cast();

function change(from: string | undefined, to: string, rest?: Partial<StagedPlan>): StagedPlan {
  const expected = from === undefined ? undefined : Buffer.from(from);
  return {
    expected,
    bytes: Buffer.from(to),
    stillWanted: () => true,
    committed: jest.fn(),
    ...rest,
  };
}

const isWaiting = () => box.names().some((name) => name.includes('_place_'));

describe('swap', () => {
  test('creates a file and its folder', async () => {
    const file = box.open({ path: box.at('app', 'prefs.toml') });
    expect(await file.swap(change(undefined, 'new'))).toBe(true);
    expect(String(file.read())).toBe('new');
  });

  test('asks, replaces and reports in one stretch under the lock', async () => {
    box.save('old');
    const seen: unknown[] = [];
    const note = (what: unknown) => seen.push([what, box.text(), existsSync(`${box.path}.lock`)]);
    const stillWanted = () => {
      queueMicrotask(() => note('afterwards'));
      return note('asked') > 0;
    };
    await box.open().swap(change('old', 'new', { stillWanted, committed: note }));
    expect(seen).toEqual([
      ['asked', 'old', true],
      [{ file: box.path, atomic: true }, 'new', true],
      ['afterwards', 'new', false],
    ]);
    expect(box.names()).toEqual(['prefs.toml']);
  });

  test.each([
    ['has changed', change('other', 'new')],
    ['has appeared', change(undefined, 'new')],
    ['is no longer to be changed', change('old', 'new', { stillWanted: () => false })],
  ])('writes nothing if the file %s', async (_, wanted) => {
    box.save('old');
    expect(await box.open().swap(wanted)).toBe(false);
    expect(wanted.committed).not.toHaveBeenCalled();
    expect([box.text(), box.names()]).toEqual(['old', ['prefs.toml']]);
  });

  test('does not take a missing file for an empty one', async () => {
    expect(await box.open().swap(change('', 'new'))).toBe(false);
  });

  onPosix('gives way when its folder is deleted under it', async () => {
    const swapped = box.open({ path: box.at('app', 'a') }).swap(change(undefined, 'new'));
    rmSync(box.at('app'), { recursive: true });
    expect(await swapped).toBe(false);
  });

  onPosix('keeps the mode, and respects a read-only file', async () => {
    box.save('old', { mode: 0o640 });
    await box.open().swap(change('old', 'new'));
    expect(statSync(box.path).mode & 0o777).toBe(0o640);
    chmodSync(box.path, 0o444);
    await expect(box.open().swap(change('new', 'newer'))).rejects.toEqual(failure('READ_ONLY'));
    expect([box.text(), box.names()]).toEqual(['new', ['prefs.toml']]);
  });

  test('waits for the lock while the event loop runs', async () => {
    mkdirSync(`${box.path}.lock`);
    const swapped = box.open().swap(change(undefined, 'new'));
    await until(isWaiting);
    rmdirSync(`${box.path}.lock`);
    expect(await swapped).toBe(true);
  });

  test('neither holds up nor undoes a blocking save that overtakes it', async () => {
    mkdirSync(`${box.path}.lock`);
    const swapped = box.open().swap(change(undefined, 'older'));
    await until(isWaiting);
    rmdirSync(`${box.path}.lock`);
    box.save('newer', { lockTimeout: 0 });
    expect([await swapped, box.text(), box.names()]).toEqual([false, 'newer', ['prefs.toml']]);
  });

  test('gives up with LOCKED, and leaves nothing', async () => {
    writeFileSync(`${box.path}.lock`, '');
    const swapped = box.open({ lockTimeout: 20 }).swap(change(undefined, 'new'));
    await expect(swapped).rejects.toEqual(failure('LOCKED'));
    expect(box.names()).toEqual(['prefs.toml.lock']);
  });

  test('leaves nothing when the process exits', async () => {
    expect(await start.process('exitDuringSwap', box.path).ended).toBe(0);
    expect(box.names()).toEqual([]);
  });

  test('has its draft spared while it lives, and swept when it is killed', async () => {
    const actor = start.process('stallDuringSwap', box.path);
    await actor.says('drafting');
    box.save('first');
    expect(box.names()).toEqual(['prefs.toml', expect.stringContaining('_draft_')]);
    await actor.kill();
    box.save('second');
    expect(box.names()).toEqual(['prefs.toml']);
  });
});
