// One interface over a custom cipher and safeStorage's synchronous and asynchronous APIs.
import {
  isAsyncStorage,
  type AsyncStorage,
  type Cipher,
  type SafeStorage,
  type SecretsOptions,
} from './options.js';

/** Wraps the app's or Electron's code, so any method may throw and results must be checked. */
export interface Provider {
  /** What error messages call this provider. */
  readonly name: string;
  /** Returns the reason why encryption must not be used now, or `undefined` if it can be. */
  refusal(): Promise<string | undefined>;
  encrypt(text: string): unknown;
  decrypt(bytes: Uint8Array): Promise<{ result: unknown; shouldReEncrypt?: boolean }>;
}

const UNAVAILABLE =
  "the system's encryption is not available; wait until the app is ready, and unlock the keyring";
const WEAK =
  'the system has no key store; set one up, or accept a fixed key with the option allowWeak';

export function providerFor({ cipher, safeStorage, allowWeak = false }: SecretsOptions): Provider {
  if (cipher) return fromCipher(cipher);
  return isAsyncStorage(safeStorage)
    ? fromAsyncStorage(safeStorage, allowWeak)
    : fromSyncStorage(safeStorage, allowWeak);
}

function fromCipher(cipher: Cipher): Provider {
  return {
    name: 'the cipher',
    refusal: () => Promise.resolve(undefined),
    encrypt: (text) => cipher.encrypt(text),
    decrypt: async (bytes) => ({ result: await cipher.decrypt(bytes) }),
  };
}

function fromAsyncStorage(storage: AsyncStorage, allowWeak: boolean): Provider {
  return {
    name: 'safeStorage',
    refusal: async () => refusalOf(storage, await storage.isAsyncEncryptionAvailable(), allowWeak),
    encrypt: (text) => storage.encryptStringAsync(text),
    decrypt: (bytes) => storage.decryptStringAsync(bytes),
  };
}

function fromSyncStorage(
  storage: Exclude<SafeStorage, AsyncStorage>,
  allowWeak: boolean,
): Provider {
  // Unlike the asynchronous API, the synchronous API uses the fixed key only after an opt-in.
  const prepare = (): void => {
    if (allowWeak && hasFixedKey(storage)) storage.setUsePlainTextEncryption?.(true);
  };
  return {
    name: 'safeStorage',
    refusal() {
      prepare();
      return Promise.resolve(refusalOf(storage, storage.isEncryptionAvailable(), allowWeak));
    },
    encrypt: (text) => storage.encryptString(text),
    decrypt(bytes) {
      prepare();
      return Promise.resolve({ result: storage.decryptString(bytes) });
    },
  };
}

function refusalOf(
  storage: SafeStorage,
  isAvailable: boolean,
  allowWeak: boolean,
): string | undefined {
  if (!allowWeak && hasFixedKey(storage)) return WEAK;
  return isAvailable ? undefined : UNAVAILABLE;
}

/** Only Linux has the method, and only Linux can be without a key store. */
function hasFixedKey(storage: SafeStorage): boolean {
  return storage.getSelectedStorageBackend?.() === 'basic_text';
}
