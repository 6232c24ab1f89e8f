import { renameSync } from 'node:fs';
import { Secrets } from '../../src/secrets.js';
import { failure } from '../storage/rig/sandbox.js';
import { aes, errorOf, expectNoToken, secretsFolder, syncStorage, TOKEN } from './rig.js';

const { box, open, stored } = secretsFolder();
const [cipher, safeStorage, memory] = [aes(), syncStorage(), true];

test.each([
  ['takes an object of options', undefined],
  ['takes an object of options', TOKEN],
  ["give Electron's safeStorage", { memory }],
  ["give Electron's safeStorage", { memory, safeStorage: undefined }],
  ['not both', { memory, cipher, safeStorage }],
  ['give appName', { cipher }],
  ['give appName', { cipher, memory: false }],
  ['encryptionKey: Secrets has no such option', { memory, cipher, encryptionKey: TOKEN }],
  ['mode: Secrets has no such option', { memory, cipher, mode: 0o644 }],
  ['cipher: expected an object with', { memory, cipher: TOKEN }],
  ['cipher: expected an object with', { memory, cipher: { encrypt() {} } }],
  ['safeStorage: expected', { memory, safeStorage: null }],
  ['safeStorage: expected', { memory, safeStorage: { encryptStringAsync() {} } }],
  ['allowWeak: expected true or false', { memory, safeStorage, allowWeak: 'no' }],
  ['path: expected a string', { memory, cipher, path: '' }],
  ['memory: expected', { cipher, memory: `${TOKEN}\ud800` }],
  ['has a slash', { memory, cipher, appName: 'a/b' }],
])('wrong options are refused with "%s" (%#)', async (words, options) => {
  const error = await errorOf(() => new Secrets(options));
  expect(error).toEqual(failure('INVALID_OPTION', words));
  expectNoToken(error);
});

test("with appName, the file is secrets.json in the app's folder", async () => {
  const secrets = new Secrets({ appName: 'my-editor', memory, cipher });
  await expect(secrets.set('a', 1)).rejects.toThrow(/my-editor[\\/](Config\\)?secrets\.json/);
});

test('the file is JSON, whatever its extension', async () => {
  await open({ cipher, path: box.at('tokens.dat') }).set('a', 'one');
  renameSync(box.at('tokens.dat'), box.at('secrets.json'));
  expect(Object.keys(stored())).toEqual(['a']);
});

test.each([true, ''])(
  'with memory: %j, secrets are kept and nothing is written',
  async (memory) => {
    const secrets = open({ cipher, memory });
    await secrets.set('a', 'one');
    await secrets.set('b', 'two');
    expect(await secrets.delete('b')).toBe(true);
    expect([await secrets.get('a'), secrets.keys(), box.names()]).toEqual(['one', ['a'], []]);
  },
);

test('memory may be the text of a file', async () => {
  const memory = JSON.stringify({ a: cipher.encrypt('one').toString('base64') });
  expect(await new Secrets({ cipher, memory }).get('a')).toBe('one');
});
