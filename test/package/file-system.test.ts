import { chmodSync, readFileSync, readlinkSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { onPosix } from '../storage/rig/sandbox.js';
import { builtPackage } from './rig.js';

const { box, open, start, leftovers } = builtPackage();
const OLD = 'count = 1\n';

async function unprivileged(folderMode: number) {
  chmodSync(box.folder, folderMode);
  const outcome = await start('unprivileged').outcome();
  chmodSync(box.folder, 0o700);
  return outcome;
}

onPosix('a write cut short is IO, and leaves file and memory as they were', async () => {
  writeFileSync(box.path, OLD);
  const app = start('saveTooMuch', '', ['sh', '-c', 'ulimit -f 16 && exec "$@"', 'sh']);
  expect(await app.outcome()).toBe('0: IO EFBIG, has false, dirty false');
  expect([box.text(), leftovers()]).toEqual([OLD, []]);
});

onPosix.each([
  ['a read-only file', 0o444, 0o777, '1, READ_ONLY'],
  ['an unreadable file', 0o222, 0o777, 'IO EACCES'],
  ['a file in a read-only folder', 0o666, 0o555, '1, IO EACCES'],
])('a user who is not root does not replace %s', async (_, fileMode, folderMode, expected) => {
  writeFileSync(box.path, OLD);
  chmodSync(box.path, fileMode);
  expect(await unprivileged(folderMode)).toBe(`0: ${expected}`);
  chmodSync(box.path, 0o600);
  expect([box.text(), leftovers()]).toEqual([OLD, []]);
});

onPosix('a first run in a read-only folder starts on the defaults, with a problem', async () => {
  expect(await unprivileged(0o555)).toBe('0: 0 IO, IO EACCES');
  expect(box.names()).toEqual([]);
});

onPosix('a first run through a dangling chain of links keeps them', () => {
  symlinkSync('middle', box.path);
  symlinkSync('dotfiles/real', box.at('middle'));
  open().set('count', 1);
  expect([box.path, box.at('middle')].map((link) => readlinkSync(link))).toEqual([
    'middle',
    'dotfiles/real',
  ]);
  expect(box.text()).toBe(OLD);
});

test('a folder deleted while running is made again, with all the values', () => {
  const prefs = open({ path: box.at('app', 'prefs.toml') });
  prefs.set('count', 1);
  rmSync(box.at('app'), { recursive: true });
  prefs.set('other', 2);
  expect(readFileSync(prefs.path, 'utf8')).toBe(`${OLD}other = 2\n`);
});
