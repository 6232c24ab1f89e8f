import childProcess from 'node:child_process';
import { existsSync, mkdirSync, utimesSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import { lockSync } from 'proper-lockfile';
import { thisThread, type Owner } from '../../../src/storage/lock/owner.js';
import { failure, onLinux, sandbox } from '../rig/sandbox.js';

const box = sandbox();
const save = () => box.save('new', { lockTimeout: 0 });
const ELSEWHERE = { realm: 'elsewhere' };

function date(path: string, secondsAgo: number): void {
  const time = Date.now() / 1000 - secondsAgo;
  utimesSync(path, time, time);
}

/** Puts down the marker of an owner that differs from this thread as given. */
function plant(kind: string, differences: Partial<Owner>, secondsAgo: number): void {
  const { host, realm, pid, thread, start } = { ...thisThread(), ...differences };
  const stamp = Math.round(Date.now() - secondsAgo * 1000)
    .toString(36)
    .padStart(9, '0')
    .concat(differences.boot ? `random${differences.boot}` : '');
  const path = [`${box.path}.prefsmith`, kind, host, realm, pid, thread, start, stamp].join('_');
  writeFileSync(path, '');
  date(path, secondsAgo);
}

function plantLock(differences: Partial<Owner>, secondsAgo: number): void {
  plant('claim', differences, secondsAgo);
  writeFileSync(`${box.path}.lock`, '');
}

function expectTakeover(): void {
  save();
  expect(box.names()).toEqual(['prefs.toml']);
}

onLinux('a process id that has been given out again does not keep a lock', () => {
  plantLock({ start: thisThread().start + 1 }, 0);
  expectTakeover();
});

describe('an owner on another host or in another container', () => {
  test('is not judged by a process id that is free here', () => {
    plantLock({ ...ELSEWHERE, host: 'laptop', pid: 2 ** 31 - 1 }, 0);
    expect(save).toThrow(failure('LOCKED', 'on laptop'));
  });

  test.each([15, -3600])('loses a lock that is dated %d seconds ago', (age) => {
    plantLock(ELSEWHERE, age);
    expectTakeover();
  });
});

describe("an owner from before the host's name changed", () => {
  const dead = { realm: 'renamed', pid: 2 ** 31 - 1 };

  test('is known by its boot, and so to be dead', () => {
    plantLock({ ...dead, boot: thisThread().boot }, 0);
    expectTakeover();
  });

  test('is known without /proc by the time of its boot', () => {
    const own = thisThread().boot;
    const bootAt = (seconds: number) => ({ boot: `t${seconds.toString(36)}` });
    Object.assign(thisThread(), bootAt(1000));
    try {
      plantLock({ ...dead, ...bootAt(1001) }, 0);
      expectTakeover();
      plantLock({ ...dead, ...bootAt(1060) }, 0);
      expect(save).toThrow(failure('LOCKED'));
    } finally {
      Object.assign(thisThread(), { boot: own });
    }
  });
});

describe('without /proc, a process id in use', () => {
  const withPs = existsSync('/bin/ps') ? test : test.skip;

  test('keeps a lock that its process may have made, however long ago', () => {
    plantLock({ thread: 99, start: 0 }, process.uptime());
    jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 86_400_000);
    jest.spyOn(os, 'uptime').mockReturnValue(os.uptime() + 86_400);
    expect(save).toThrow(failure('LOCKED'));
  });

  withPs('loses a lock that is older than its process', () => {
    const child = childProcess.spawn('sleep', ['30']);
    try {
      plantLock({ pid: child.pid, start: 0 }, 10);
      expectTakeover();
    } finally {
      child.kill();
    }
  });

  test('loses only a lock from before the boot, if the system gives no start time', () => {
    jest.spyOn(childProcess, 'execFileSync').mockReturnValue('');
    const owner = { pid: process.ppid, start: 0 };
    plantLock(owner, os.uptime() + 60);
    expectTakeover();
    plantLock(owner, os.uptime() - 1);
    expect(save).toThrow(failure('LOCKED'));
  });
});

test('a free lock goes to one who waits for it, unless that one has stalled', () => {
  jest.spyOn(Date, 'now').mockReturnValue(Date.now());
  plant('place', ELSEWHERE, 0);
  expect(save).toThrow(failure('LOCKED'));
  date(box.at(box.names()[0] ?? ''), 1);
  expect(save()).toMatchObject({ atomic: true });
});

describe("another program's lock", () => {
  test('and ours exclude each other', () => {
    const theirs = () => lockSync(box.path, { realpath: false });
    expect(() => box.open().locked(theirs)).toThrow(failure('ELOCKED'));
    const release = theirs();
    expect(save).toThrow(failure('LOCKED', `${box.path}.lock, whose owner is unknown`));
    release();
  });

  test('is not taken for that of a dead writer who claimed later', async () => {
    mkdirSync(`${box.path}.lock`);
    await new Promise((resolve) => setTimeout(resolve, 30));
    plant('claim', { pid: 2 ** 31 - 1 }, 0);
    expect(save).toThrow(failure('LOCKED', 'owner is unknown'));
  });

  test('can take ours over when that is stale, and then keeps it', () => {
    box.open().locked((writer) => {
      date(`${box.path}.lock`, 60);
      const theirs = `require('proper-lockfile').lockSync(process.argv[1], { realpath: false });
        process.kill(process.pid, 'SIGKILL');`;
      const { stderr } = childProcess.spawnSync(process.execPath, ['-e', theirs, box.path], {
        cwd: __dirname,
        timeout: 20_000,
      });
      expect(String(stderr)).toBe('');
      date(`${box.path}.lock`, 1);
      expect(() => writer.write(Buffer.from('new'))).toThrow(failure('LOCKED', 'taken away'));
    });
    expect(box.names()).toEqual(['prefs.toml.lock']);
  });

  test.each([15, -3600])('is taken over when dated %d seconds ago', (age) => {
    mkdirSync(`${box.path}.lock`);
    date(`${box.path}.lock`, age);
    expectTakeover();
  });

  test.each([
    ['a file', 'prefs.toml.lock'],
    ['a folder', 'prefs.toml.lock/data'],
  ])('is never removed if it is %s with content', (_, name) => {
    mkdirSync(box.at(name, '..'), { recursive: true });
    writeFileSync(box.at(name), 'precious');
    date(`${box.path}.lock`, 3600);
    plant('claim', ELSEWHERE, 3600);
    expect(save).toThrow(failure('LOCKED', 'remove it'));
    expect(box.names()).toEqual(['prefs.toml.lock']);
  });
});
