// The options of `Secrets`, and their checks. No message shows a value, since it may be a key.
import { PrefsError } from '../index.js';

/** Your own encryption, for use instead of `safeStorage`. Either method may be asynchronous. */
export interface Cipher {
  /** Returns the encrypted bytes of `text`. */
  encrypt(text: string): Uint8Array | PromiseLike<Uint8Array>;
  /** Returns the original text. It must throw if the key is wrong or the bytes are damaged. */
  decrypt(bytes: Uint8Array): string | PromiseLike<string>;
}

/**
 * Electron's `safeStorage` object. Its asynchronous methods are used if this version of Electron
 * has them, and its synchronous methods otherwise.
 */
export type SafeStorage = (
  | {
      isAsyncEncryptionAvailable(): Promise<boolean>;
      encryptStringAsync(text: string): Promise<Uint8Array>;
      decryptStringAsync(bytes: Uint8Array): Promise<{ result: string; shouldReEncrypt: boolean }>;
    }
  | {
      isEncryptionAvailable(): boolean;
      encryptString(text: string): Uint8Array;
      decryptString(bytes: Uint8Array): string;
    }
) & {
  getSelectedStorageBackend?(): string;
  setUsePlainTextEncryption?(isUsed: boolean): void;
};

/**
 * Options for `Secrets`. Pass at least one of `appName`, `path` and `memory`, and exactly one of
 * `safeStorage` and `cipher`.
 */
export type SecretsOptions = {
  /** The app's name. The file is kept in that app's config directory, as with `Prefs`. */
  readonly appName?: string;
  /**
   * The path of the file. A relative path starts at the config directory of `appName`, or without
   * `appName` at the working directory. The file is JSON, whatever its extension. Default:
   * `'secrets.json'`.
   */
  readonly path?: string;
  /**
   * Keeps the secrets in memory and writes nothing to disk, which is useful in tests. Pass `true`
   * to start empty, or a string to use as the file's content. Default: `false`.
   */
  readonly memory?: boolean | string;
  /**
   * Lets `safeStorage` fall back on its hard-coded key when the system has no key store, as on
   * Linux without a keyring. Anyone who can read the file can then decrypt it. Default: `false`,
   * which makes `set` reject with `CIPHER` on such a system.
   */
  readonly allowWeak?: boolean;
} & (
  | { readonly safeStorage: SafeStorage; readonly cipher?: undefined }
  | { readonly cipher: Cipher; readonly safeStorage?: undefined }
);

export type AsyncStorage = Extract<SafeStorage, { encryptStringAsync: unknown }>;

type Rule = readonly [expected: string, allows: (value: unknown) => boolean];

const TEXT: Rule = [
  'a string that is not empty',
  (value) => typeof value === 'string' && value !== '',
];

const RULES: Record<keyof SecretsOptions, Rule> = {
  appName: TEXT,
  path: TEXT,
  memory: [
    'true or false, or the text of a file',
    (value) => typeof value === 'boolean' || (typeof value === 'string' && value.isWellFormed()),
  ],
  safeStorage: [
    "Electron's safeStorage",
    (value) =>
      isAsyncStorage(value) ||
      hasMethods(value, 'isEncryptionAvailable', 'encryptString', 'decryptString'),
  ],
  cipher: [
    'an object with the methods encrypt and decrypt',
    (value) => hasMethods(value, 'encrypt', 'decrypt'),
  ],
  allowWeak: ['true or false', (value) => typeof value === 'boolean'],
};

export function isAsyncStorage(value: unknown): value is AsyncStorage {
  return hasMethods(
    value,
    'isAsyncEncryptionAvailable',
    'encryptStringAsync',
    'decryptStringAsync',
  );
}

/** Throws `INVALID_OPTION` for the first option that is unknown, wrong or missing. */
export function checkOptions(options: unknown): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new PrefsError('INVALID_OPTION', 'Secrets takes an object of options');
  }
  const unknown = Object.keys(options).find((name) => !Object.hasOwn(RULES, name));
  if (unknown !== undefined) {
    throw invalid(unknown, `Secrets has no such option; it has ${Object.keys(RULES).join(', ')}`);
  }
  const given: Partial<Record<string, unknown>> = options;
  for (const [name, [expected, allows]] of Object.entries(RULES)) {
    const value = given[name];
    if (value !== undefined && !allows(value)) throw invalid(name, `expected ${expected}`);
  }
  if (given.safeStorage && given.cipher) {
    throw invalid('cipher', 'give either safeStorage or cipher, not both');
  }
  if (!given.safeStorage && !given.cipher) {
    const hint = "give Electron's safeStorage, which only the main process has, or a cipher";
    throw invalid('safeStorage', hint);
  }
  if (!given.appName && !given.path && (given.memory ?? false) === false) {
    const hint = `give appName for the system's config directory, path for a file, or memory for a test`;
    throw invalid('path', hint);
  }
}

function hasMethods(value: unknown, ...names: readonly string[]): boolean {
  return names.every((name) => typeof Reflect.get(Object(value) as object, name) === 'function');
}

function invalid(name: string, reason: string): PrefsError {
  return new PrefsError('INVALID_OPTION', `invalid option ${name}: ${reason}`);
}
