import { chmodSync, rmSync, statSync } from 'node:fs';
import { failure, onPosix } from '../storage/rig/sandbox.js';
import { aes, secretsFolder } from './rig.js';

const { box, path, open, stored, write } = secretsFolder();
const modes = () => box.names().map((name) => statSync(box.at(name)).mode & 0o777);

test.each(['token', '', 'ключ 🔑\r\n\0', 'x'.repeat(100_000)])(
  'a secret comes back as it was, in another instance too (%#)',
  async (secret) => {
    await open().set('a', secret);
    expect(await open().get('a')).toBe(secret);
  },
);

test('opening, reading and deleting nothing create neither file nor folder', async () => {
  const secrets = open({ cipher: aes(), path: box.at('app', 'secrets.json') });
  const results = [await secrets.get('a'), secrets.keys(), await secrets.delete('a')];
  expect(results).toEqual([undefined, [], false]);
  expect(box.names()).toEqual([]);
});

test('names are literal', async () => {
  const names = [
    'a',
    'a.b',
    'a/b',
    '/a',
    'a[0]',
    '',
    '0',
    '__proto__',
    'constructor',
    '$schema',
    '"\n',
  ];
  const secrets = open();
  for (const name of names) {
    expect(await secrets.get(name)).toBeUndefined();
    await secrets.set(name, `secret of ${name}`);
  }
  expect(secrets.keys()).toEqual(names);
  expect(Object.keys(stored()).sort()).toEqual([...names].sort());
  for (const name of names) {
    expect(await secrets.get(name)).toBe(`secret of ${name}`);
    expect([await secrets.delete(name), await secrets.delete(name)]).toEqual([true, false]);
  }
  expect(stored()).toEqual({});
});

test.each([[undefined], [1], [['a']], ['\ud800']])('%j is no name', async (name) => {
  const secrets = open();
  for (const method of ['get', 'set', 'delete']) {
    await expect(secrets[method](name, 'one')).rejects.toEqual(failure('INVALID_KEY'));
  }
});

test('get and keys see what others have stored and deleted since', async () => {
  const [ours, theirs] = [open(), open()];
  await ours.set('a', 'one');
  write(JSON.stringify({ ...stored(), b: aes().encrypt('two').toString('base64') }));
  expect([ours.keys(), await ours.get('b')]).toEqual([['a', 'b'], 'two']);
  await theirs.delete('a');
  expect([ours.keys(), await ours.get('a')]).toEqual([['b'], undefined]);
});

test('the secrets of a file that was removed do not come back', async () => {
  const secrets = open();
  await secrets.set('a', 'one');
  rmSync(path());
  expect(await secrets.get('a')).toBeUndefined();
  await secrets.set('b', 'two');
  expect(Object.keys(stored())).toEqual(['b']);
});

test('a cipher is called as an object, and may give a part of a larger buffer', async () => {
  const cipher = {
    bytes: Uint8Array.of(9, 1, 2, 9),
    encrypt() {
      return this.bytes.subarray(1, 3);
    },
    decrypt(bytes) {
      return `${new Uint8Array(bytes.buffer)} of ${this.bytes}`;
    },
  };
  await open({ cipher }).set('a', 'one');
  expect(await open({ cipher }).get('a')).toBe('1,2 of 9,1,2,9');
});

test('a secret that cannot be decrypted survives other saves, until its key is back', async () => {
  await open().set('a', 'one');
  const { a } = stored();
  const secrets = open({ cipher: aes('another key') });
  await expect(secrets.get('a')).rejects.toEqual(
    failure('CIPHER', 'cannot decrypt the secret "a"'),
  );
  await secrets.set('b', 'two');
  await secrets.set('c', 'three');
  await secrets.delete('b');
  expect([secrets.keys(), stored().a]).toEqual([['a', 'c'], a]);
  expect(await open().get('a')).toBe('one');
});

test.each([
  ['cut short', (entry) => entry.slice(0, -4)],
  ['given a stray character', (entry) => `!${entry}`],
  ['made a number', () => 1],
  ['made null', () => null],
  ['made a table', (entry) => ({ entry })],
  ['made an array', (entry) => [entry]],
])('an entry that was %s is CIPHER, and stays until it is set or deleted', async (_, damage) => {
  const secrets = open();
  const entry = damage(aes().encrypt('one').toString('base64'));
  write(JSON.stringify({ a: entry, b: entry }));
  await expect(secrets.get('a')).rejects.toEqual(failure('CIPHER'));
  await secrets.set('c', 'three');
  expect(stored()).toEqual({ a: entry, b: entry, c: expect.any(String) });
  await secrets.set('a', 'new');
  expect([await secrets.get('a'), await secrets.delete('b')]).toEqual(['new', true]);
  expect(secrets.keys()).toEqual(['a', 'c']);
});

test('text that is not base64 is refused, even if the cipher would take anything', async () => {
  write('{ "a": "not base64!" }');
  const secrets = open({ cipher: { ...aes(), decrypt: () => 'nonsense' } });
  await expect(secrets.get('a')).rejects.toEqual(failure('CIPHER', 'not base64'));
});

onPosix('a new file has mode 0600', async () => {
  await open().set('a', 'one');
  expect(modes()).toEqual([0o600]);
});

onPosix('a save narrows a wider mode, also for the copy of a damaged file', async () => {
  write(Buffer.alloc(64));
  chmodSync(path(), 0o664);
  await open().set('a', 'one');
  expect(box.names()).toEqual(['secrets.json', expect.stringContaining('.corrupt-')]);
  expect(modes()).toEqual([0o600, 0o600]);
});
