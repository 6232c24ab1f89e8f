import { readFileSync, writeFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { Secrets } from '../../src/secrets.js';
import { sandbox } from '../storage/rig/sandbox.js';

export const { aes } = require('./aes.cjs');

export const TOKEN = 'ghp_Zq8plainTextToken41';

/** The start of the token, in each encoding that a careless write might use. */
const SPELLINGS = [
  TOKEN.slice(0, 12),
  Buffer.from(TOKEN.slice(0, 12)).toString('base64'),
  Buffer.from(TOKEN.slice(0, 12)).toString('hex'),
];

export function expectNoToken(subject: unknown): void {
  const text = inspect(subject, { showHidden: true, depth: 8, maxStringLength: null });
  expect(SPELLINGS.filter((spelling) => text.includes(spelling))).toEqual([]);
}

/** The error of a call that has to fail. */
export async function errorOf(call: () => unknown) {
  try {
    await call();
  } catch (error) {
    return error;
  }
  throw new Error('the call did not fail');
}

/** A secrets file in an empty folder. */
export function secretsFolder() {
  const box = sandbox();
  const path = () => box.at('secrets.json');
  return {
    box,
    path,
    open: (options: object = { cipher: aes() }) => new Secrets({ path: path(), ...options }),
    stored: () => JSON.parse(readFileSync(path(), 'utf8')),
    write: (text: string | Buffer) => writeFileSync(path(), text),
    /** The name and the text of every file. */
    everything: () => box.names().map((name) => [name, readFileSync(box.at(name), 'latin1')]),
  };
}

/** Holds back a call until `release`, and tells when that call has come. */
export function gate() {
  let release, arrive;
  const released = new Promise((resolve) => (release = resolve));
  const reached = new Promise((resolve) => (arrive = resolve));
  return { release, reached, pass: () => (arrive(), released) };
}

/** Stands in for safeStorage before Electron 42. Without `backend`, it is not on Linux. */
export function syncStorage({ backend = undefined, isReady = true } = {}) {
  const cipher = aes();
  let usesFixedKey = false;
  const isAvailable = () => isReady && (backend !== 'basic_text' || usesFixedKey);
  const whenAvailable = (method) => (input) => {
    if (!isAvailable()) throw new Error('Encryption is not available.');
    return method(input);
  };
  return {
    isEncryptionAvailable: isAvailable,
    encryptString: jest.fn(whenAvailable(cipher.encrypt)),
    decryptString: jest.fn(whenAvailable(cipher.decrypt)),
    setUsePlainTextEncryption: jest.fn((isUsed) => (usesFixedKey = isUsed)),
    ...(backend && { getSelectedStorageBackend: () => backend }),
  };
}

/** Stands in for the asynchronous set. It encrypts with the first key, and decrypts with any. */
export function asyncStorage({ backend = undefined, isReady = true, keys = ['key'] } = {}) {
  return {
    isAsyncEncryptionAvailable: async () => isReady,
    encryptStringAsync: jest.fn(async (text) => aes(keys[0]).encrypt(text)),
    async decryptStringAsync(bytes) {
      if (!Buffer.isBuffer(bytes)) throw new Error('Expected a buffer.');
      for (const key of keys) {
        try {
          return { result: aes(key).decrypt(bytes), shouldReEncrypt: key !== keys[0] };
        } catch {
          // The next key may fit.
        }
      }
      throw new Error('Error while decrypting the ciphertext.');
    },
    ...(backend && { getSelectedStorageBackend: () => backend }),
  };
}
