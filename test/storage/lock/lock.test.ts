import { existsSync, mkdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { cast } from '../rig/actors.js';
import { failure, onLinux, onPosix, sandbox, until } from '../rig/sandbox.js';

const box = sandbox();
const start = cast();

const isLocked = () => existsSync(`${box.path}.lock`);
const markers = (kind: string) => box.names().filter((name) => name.includes(`_${kind}_`));
const eight = <T>(make: (index: number) => T) =>
  Array.from({ length: 8 }, (_, index) => make(index));
const AT_ONCE = { lockTimeout: 0 };

async function holder() {
  const actor = start.process('hold', box.path);
  await until(isLocked);
  return actor;
}

describe('within one thread', () => {
  test('an error in the work passes unchanged, and unlocks', () => {
    const error = Object.assign(new Error('mine'), { code: 'EACCES' });
    const work = () => {
      throw error;
    };
    expect(() => box.open().locked(work)).toThrow(error);
    expect(box.names()).toEqual([]);
  });

  test('a second instance joins, and leaves the lock to the first', () => {
    box.open().locked((writer) => {
      box.save('inner', AT_ONCE);
      writer.write(Buffer.from(`${box.text()}, outer`));
    });
    expect([box.text(), box.names()]).toEqual(['inner, outer', ['prefs.toml']]);
  });

  test('a holder whose lock was taken over saves nothing, and leaves the new lock', () => {
    box.save('old');
    box.open().locked((writer) => {
      rmSync(box.at(markers('claim')[0] ?? ''));
      expect(() => writer.write(Buffer.from('new'))).toThrow(failure('LOCKED', 'taken away'));
      expect(() => writer.remove()).toThrow(failure('LOCKED', 'taken away'));
    });
    expect([box.text(), box.names()]).toEqual(['old', ['prefs.toml', 'prefs.toml.lock']]);
  });

  test('process.exit under the lock releases it', async () => {
    expect(await start.process('exitUnderLock', box.path).ended).toBe(0);
    expect(box.names()).toEqual([]);
  });
});

describe('after a death', () => {
  onPosix(
    'at any step of a save, the file is whole and the next save clears up at once',
    async () => {
      const bystanders = ['prefs.toml.20240101', 'prefs.toml.prefsmith_notes', 'prefs.toml.tmp'];
      for (const name of bystanders) writeFileSync(box.at(name), '');
      const texts: string[] = [];
      while (
        (await start.process('crashAtStep', box.path, String(texts.length)).ended) === 'SIGKILL'
      ) {
        texts.push(box.text());
        box.save('next', AT_ONCE);
        expect(box.names()).toEqual(['prefs.toml', ...bystanders]);
      }
      expect(texts.join(' ')).toMatch(/^(old ){5,}new( new)+$/);
    },
  );

  test("eight processes that meet a dead owner's lock hold it one at a time", async () => {
    const contenders = eight(() => start.process('contend', box.path));
    await Promise.all(contenders.map((actor) => actor.says('ready')));
    await (await holder()).kill();
    const remains = [...markers('claim'), 'prefs.toml.lock'];
    for (const name of remains) rmSync(box.at(name), { recursive: true });

    for (let round = 0; round < 40; round++) {
      for (const name of remains) {
        // In turn the folder, and the file that version 1 made.
        if (name.endsWith('.lock') && round % 2 === 0) mkdirSync(box.at(name));
        else writeFileSync(box.at(name), '');
        // Old enough for proper-lockfile to take over by itself, which is where it races.
        utimesSync(box.at(name), 1, 1);
      }
      for (const actor of contenders) actor.process.stdin.write(`${round}.`);
      await Promise.all(contenders.map((actor) => actor.says(`done ${round}.`)));
    }
    expect(box.names()).toEqual(['prefs.toml']);
  });

  onLinux('of a child, its parent need not collect it first', async () => {
    (await holder()).process.kill('SIGKILL');
    box.save('new');
    expect(box.names()).toEqual(['prefs.toml']);
  });

  onLinux('of a thread, its process does not keep the lock', async () => {
    const worker = start.thread('hold', box.path);
    await until(isLocked);
    expect(() => box.save('new', AT_ONCE)).toThrow(failure('LOCKED', `process ${process.pid}`));
    await worker.terminate();
    box.save('new');
    expect(box.names()).toEqual(['prefs.toml']);
  });
});
