import fs from 'node:fs';
import { cast } from './rig/actors.js';
import { failure, onPosix, sandbox } from './rig/sandbox.js';

const box = sandbox();
const start = cast();
const asRoot = process.getuid?.() === 0 ? test : test.skip;
const modeOf = (path: string) => fs.statSync(path).mode & 0o777;

test('a save leaves the file and nothing else', () => {
  expect(box.save('a longer text')).toMatchObject({ atomic: true });
  box.save('short');
  expect([box.text(), box.names()]).toEqual(['short', ['prefs.toml']]);
});

onPosix('the content is synced before the rename, and the folder after it', () => {
  box.save('old');
  const { fsyncSync } = fs;
  const steps: string[] = [];
  jest.spyOn(fs, 'fsyncSync').mockImplementation((descriptor) => {
    const stats = fs.fstatSync(descriptor);
    steps.push(`${stats.isFile() ? `${stats.size} bytes` : 'folder'} while ${box.text()}`);
    fsyncSync(descriptor);
  });
  box.save('newer');
  expect(steps).toEqual(['5 bytes while old', 'folder while newer']);
});

test('missing folders are made, also when deleted while running', () => {
  const file = box.open({ path: box.at('a', 'b', 'prefs.toml') });
  for (const text of ['first', 'second']) {
    fs.rmSync(box.at('a'), { recursive: true, force: true });
    file.locked((writer) => writer.write(Buffer.from(text)));
    expect(String(file.read())).toBe(text);
  }
});

test.each(['x'.repeat(240), '設'.repeat(32), '設'.repeat(80)])(
  'a long name can be saved (%#)',
  (name) => {
    box.save('new', { path: box.at(name) });
    expect(box.names()).toEqual([name]);
  },
);

test('what could not be read again is not written', () => {
  expect(() => box.save('12345', { maxBytes: 4 })).toThrow(failure('LIMIT', box.path));
  expect(box.names()).toEqual([]);
});

test('a folder at the path, or a file on the way to it, stays', () => {
  fs.mkdirSync(box.path);
  expect(() => box.save('new')).toThrow(failure('IO', 'a folder'));
  fs.writeFileSync(box.at('plain'), '');
  expect(() => box.save('new', { path: box.at('plain', 'a') })).toThrow(
    failure('IO', 'a file stands'),
  );
});

test('remove deletes the file, and takes a missing one as done', () => {
  box.save('old');
  box.open().locked((writer) => [writer.remove(), writer.remove()]);
  expect(box.names()).toEqual([]);
});

describe('a write that is cut short', () => {
  onPosix('fails in the background, sparing the file and the process', async () => {
    box.save('old');
    expect(await start.limited('saveTooMuch', box.path).outcome()).toBe('0: IO EFBIG, alive');
    expect([box.text(), box.names()]).toEqual(['old', ['prefs.toml']]);
  });
});

describe('permissions', () => {
  onPosix('the mode is for a new file and its folders, and an existing one keeps its own', () => {
    const path = box.at('app', 'prefs.toml');
    box.save('first', { path });
    expect([modeOf(path), modeOf(box.at('app'))]).toEqual([0o600, 0o700]);
    fs.chmodSync(path, 0o664);
    box.save('second', { path });
    box.save('other', { mode: 0o640 });
    expect([modeOf(path), modeOf(box.path)]).toEqual([0o664, 0o640]);
  });

  test('a read-only file is neither replaced nor removed, even by root', () => {
    fs.writeFileSync(box.path, 'old', { mode: 0o444 });
    expect(() => box.save('new')).toThrow(failure('READ_ONLY', box.path));
    expect(() => box.open().locked((writer) => writer.remove())).toThrow(failure('READ_ONLY'));
    expect([box.text(), box.names()]).toEqual(['old', ['prefs.toml']]);
  });

  onPosix('a folder that cannot be made counts as unwritable', async () => {
    fs.chmodSync(box.folder, 0o555);
    const actor = start.process('saveUnprivileged', box.at('app', 'prefs.toml'));
    expect(await actor.outcome()).toBe('0: "undefined", IO EACCES folder');
  });

  asRoot('root leaves a file to its owner', () => {
    box.save('old');
    fs.chownSync(box.path, 1234, 5678);
    expect(box.save('new')).toMatchObject({ atomic: true });
    expect(fs.statSync(box.path)).toMatchObject({ uid: 1234, gid: 5678 });
  });

  asRoot.each([
    [0o666, '{"atomic":false}', 'new'],
    [0o644, 'READ_ONLY', 'old'],
  ])("another user's file stays theirs (%#)", async (mode, result, text) => {
    box.save('old', { mode });
    fs.chmodSync(box.folder, 0o777);
    expect(await start.process('saveUnprivileged', box.path).outcome()).toBe(`0: "old", ${result}`);
    expect([box.text(), fs.statSync(box.path).uid, box.names()]).toEqual([text, 0, ['prefs.toml']]);
  });
});
