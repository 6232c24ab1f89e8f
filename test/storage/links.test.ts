import {
  existsSync,
  mkdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { failure, onPosix, sandbox } from './rig/sandbox.js';

const box = sandbox();

onPosix('a chain of relative links stays, and its end is saved', () => {
  writeFileSync(box.at('real'), 'old');
  symlinkSync('real', box.at('middle'));
  symlinkSync('middle', box.path);
  box.save('new');
  expect([readlinkSync(box.path), readlinkSync(box.at('middle'))]).toEqual(['middle', 'real']);
  expect(box.text()).toBe('new');
});

onPosix('a dangling link gets its target, folders and all', () => {
  symlinkSync('dotfiles/app/real', box.path);
  const before = box.open().identity();
  box.save('new');
  expect(readlinkSync(box.path)).toBe('dotfiles/app/real');
  expect(box.text()).toBe('new');
  expect([before, box.open().identity()]).toEqual(Array(2).fill(box.at('dotfiles/app/real')));
});

onPosix('".." in a dangling link leads where the system takes it', () => {
  mkdirSync(box.at('a/b'), { recursive: true });
  symlinkSync('a/b', box.at('shortcut'));
  symlinkSync('shortcut/../real', box.path);
  box.save('new');
  expect(readFileSync(box.at('a/real'), 'utf8')).toBe('new');
});

onPosix('a link that is pointed elsewhere is followed there', () => {
  const file = box.open();
  for (const target of ['first', 'second']) {
    rmSync(box.path, { force: true });
    symlinkSync(target, box.path);
    file.locked((writer) => writer.write(Buffer.from(target)));
  }
  expect(readFileSync(box.at('first'), 'utf8')).toBe('first');
  expect(box.text()).toBe('second');
});

onPosix('the lock is that of the target, and remove leaves the link', () => {
  writeFileSync(box.at('real'), 'old');
  symlinkSync('real', box.path);
  box.open().locked((writer) => {
    expect(existsSync(box.at('real.lock'))).toBe(true);
    writer.remove();
  });
  expect(box.names()).toEqual(['prefs.toml']);
});

onPosix('a loop of links is not replaced', () => {
  symlinkSync('prefs.toml', box.path);
  expect(() => box.save('new')).toThrow(failure('IO', 'form a loop'));
});
