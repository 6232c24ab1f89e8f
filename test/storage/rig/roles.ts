// What other processes and threads do to a file: `roles.cjs ROLE PATH [PARAMETER]`.
import fs from 'node:fs';
import { DiskFile, isUnwritableFolder } from '../../../src/storage/disk-file.js';

const [role, path = '', parameter = ''] = process.argv.slice(2);
const file = new DiskFile({ path, mode: 0o600, lockTimeout: 20_000, maxBytes: 1e6 });
const NOBODY = 65534;

const say = (words: unknown) => fs.writeSync(1, `${String(words)}\n`);
const block = (time?: number) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, time);
const linger = (time: number) => new Promise((resolve) => setTimeout(resolve, time));
const save = (text: string) => file.locked((writer) => writer.write(Buffer.from(text)));

function swap(expected: Uint8Array | undefined, bytes: Uint8Array): Promise<boolean> {
  return file.swap({ expected, bytes, stillWanted: () => true, committed: () => undefined });
}

async function report(action: () => unknown): Promise<void> {
  try {
    say(JSON.stringify(await action()));
  } catch (error) {
    const { code, cause } = error as { code: string; cause?: { code: string } };
    say([code, cause?.code, isUnwritableFolder(error) && 'folder'].filter(Boolean).join(' '));
  }
}

const roles = {
  hold() {
    file.locked(() => block());
  },

  /** On each line of input, takes the lock and proves that it is alone there. */
  contend() {
    save('loaded');
    say('ready');
    process.stdin.on('data', (round) => {
      file.locked(() => {
        fs.mkdirSync(`${path}.inside`);
        block(1);
        fs.rmdirSync(`${path}.inside`);
      });
      say(`done ${String(round)}`);
    });
  },

  /** Dies just before its nth change to the disk. */
  crashAtStep() {
    save('old');
    let steps = Number(parameter);
    const calls = [
      'openSync',
      'mkdirSync',
      'fsyncSync',
      'renameSync',
      'rmdirSync',
      'unlinkSync',
    ] as const;
    for (const name of calls) {
      const real = fs[name] as (...parameters: unknown[]) => unknown;
      const step = (...parameters: unknown[]) => {
        if (steps-- === 0) process.kill(process.pid, 'SIGKILL');
        return real(...parameters);
      };
      Object.assign(fs, { [name]: step });
    }
    save('new');
  },

  async saveTooMuch() {
    const large = 'x'.repeat(200_000);
    await report(() => swap(file.read(), Buffer.from(large)));
    await linger(50);
    say('alive');
  },

  async saveUnprivileged() {
    if (process.getuid?.() === 0) {
      process.setgid?.(NOBODY);
      process.setuid?.(NOBODY);
    }
    await report(() => String(file.read()));
    await report(() => ({ atomic: save('new').atomic }));
  },

  exitUnderLock() {
    file.locked(() => process.exit(0));
  },

  exitDuringSwap() {
    void swap(undefined, Buffer.from('new'));
    process.exit(0);
  },

  stallDuringSwap() {
    void swap(undefined, Buffer.from('new'));
    say('drafting');
    block();
  },

  async terminateDuringSave() {
    save('old');
    const { fsyncSync } = fs;
    fs.fsyncSync = (descriptor) => {
      fs.fsyncSync = fsyncSync;
      process.kill(process.pid, 'SIGTERM');
      fsyncSync(descriptor);
    };
    save('new');
    await linger(20_000);
  },

  async cleanUpOnSignal() {
    process.once('SIGTERM', () => {
      void linger(50).then(() => {
        say('cleaned up');
        process.exit(0);
      });
    });
    save('new');
    process.kill(process.pid, 'SIGTERM');
    await linger(20_000);
  },

  patchEmit() {
    save('first');
    const patched = process.emit.bind(process);
    process.emit = patched;
    save('second');
    say(process.emit === patched);
  },

  listLoaded() {
    const { moduleLoadList } = process as unknown as { moduleLoadList: string[] };
    const sayState = () => {
      const heavy = moduleLoadList.some((name) =>
        /^NativeModule (crypto|os|worker_threads)$/.test(name),
      );
      say(heavy || process.listenerCount('SIGTERM') > 0 ? 'loaded' : 'light');
    };
    file.read();
    sayState();
    save('new');
    sayState();
  },
};

export type Role = keyof typeof roles;

void roles[role as Role]();
