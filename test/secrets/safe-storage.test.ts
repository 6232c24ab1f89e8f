import { chmodSync } from 'node:fs';
import { failure } from '../storage/rig/sandbox.js';
import { aes, asyncStorage, gate, secretsFolder, syncStorage } from './rig.js';

const { box, path, open, stored } = secretsFolder();

describe.each([
  ['asynchronous', asyncStorage],
  ['synchronous', syncStorage],
])('with only the %s set', (_, storage) => {
  test.each([undefined, 'gnome_libsecret'])('the backend %s keeps a secret', async (backend) => {
    await open({ safeStorage: storage({ backend }) }).set('a', 'one');
    expect(await open({ safeStorage: storage({ backend }) }).get('a')).toBe('one');
  });

  test('basic_text is refused', async () => {
    const secrets = open({ safeStorage: storage({ backend: 'basic_text' }) });
    await expect(secrets.set('a', 'one')).rejects.toEqual(failure('CIPHER', 'allowWeak'));
    expect(box.names()).toEqual([]);
  });

  test('allowWeak accepts basic_text, also for reading after a restart', async () => {
    const start = () => open({ safeStorage: storage({ backend: 'basic_text' }), allowWeak: true });
    await start().set('a', 'one');
    expect(await start().get('a')).toBe('one');
  });

  test.each([false, true])('no encryption is refused, with allowWeak: %s', async (allowWeak) => {
    const secrets = open({ safeStorage: storage({ isReady: false }), allowWeak });
    await expect(secrets.set('a', 'one')).rejects.toEqual(failure('CIPHER', 'not available'));
    expect(box.names()).toEqual([]);
  });
});

test('the asynchronous set is preferred', async () => {
  const safeStorage = { ...syncStorage(), ...asyncStorage() };
  await open({ safeStorage }).set('a', 'one');
  expect(await open({ safeStorage }).get('a')).toBe('one');
  expect(safeStorage.encryptString).not.toHaveBeenCalled();
  expect(safeStorage.decryptString).not.toHaveBeenCalled();
});

test('a system that has a key store is never told to use the fixed key', async () => {
  const safeStorage = syncStorage({ backend: 'kwallet6' });
  await open({ safeStorage, allowWeak: true }).set('a', 'one');
  expect(safeStorage.setUsePlainTextEncryption).not.toHaveBeenCalled();
});

test('an instance that was made before the app was ready works afterwards', async () => {
  const safeStorage = asyncStorage({ isReady: false });
  const secrets = open({ safeStorage });
  await expect(secrets.set('a', 'one')).rejects.toEqual(failure('CIPHER'));
  safeStorage.isAsyncEncryptionAvailable = async () => true;
  await secrets.set('a', 'two');
  expect(await secrets.get('a')).toBe('two');
});

describe('a secret under an old key', () => {
  const keys = ['new', 'old'];
  const withNewKey = () => open({ cipher: aes('new') });
  beforeEach(() => open({ cipher: aes('old') }).set('a', 'one'));

  test('is encrypted again by get, once', async () => {
    const safeStorage = asyncStorage({ keys });
    const secrets = open({ safeStorage });
    expect([await secrets.get('a'), await secrets.get('a')]).toEqual(['one', 'one']);
    expect(safeStorage.encryptStringAsync).toHaveBeenCalledTimes(1);
    expect(await withNewKey().get('a')).toBe('one');
  });

  test.each([
    ['stored', (other) => other.set('a', 'newer'), 'newer'],
    ['deleted', (other) => other.delete('a'), undefined],
  ])('does not undo what another writer has %s meanwhile', async (_, change, expected) => {
    const [safeStorage, slow] = [asyncStorage({ keys }), gate()];
    safeStorage.encryptStringAsync.mockImplementation(async (text) => {
      await slow.pass();
      return aes('new').encrypt(text);
    });
    const read = open({ safeStorage }).get('a');
    await slow.reached;
    await change(withNewKey());
    slow.release();
    expect([await read, await withNewKey().get('a')]).toEqual(['one', expected]);
  });

  test.each([
    ['encryption fails', (storage) => storage.encryptStringAsync.mockRejectedValue(new Error())],
    ['the new key is weak', (storage) => (storage.getSelectedStorageBackend = () => 'basic_text')],
    ['the file is write-protected', () => chmodSync(path(), 0o400)],
  ])('is given, and left as it is, if %s', async (_, spoil) => {
    const [safeStorage, before] = [asyncStorage({ keys }), stored()];
    spoil(safeStorage);
    expect([await open({ safeStorage }).get('a'), stored()]).toEqual(['one', before]);
  });
});
