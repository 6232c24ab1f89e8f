import { PrefsError, type Value } from '../index.js';
import { decryptEntry, encryptEntry } from './entries.js';
import { SecretsFile } from './file.js';
import { checkOptions, type SecretsOptions } from './options.js';
import { providerFor, type Provider } from './providers.js';
import { Queues } from './queues.js';

/**
 * Stores tokens and passwords, encrypted, in a separate JSON file. A secret's name is a plain
 * string, not a key path, and is not encrypted. Calls for the same name take effect in the order in
 * which they were made.
 */
export class Secrets {
  readonly #file: SecretsFile;
  readonly #provider: Provider;
  readonly #queues = new Queues();

  /**
   * Writes nothing and does not use the key store, so it can be called before Electron is ready.
   * @throws `INVALID_OPTION` for an unknown or invalid option, and `PARSE` if the file has a syntax
   * error.
   */
  constructor(options: SecretsOptions) {
    checkOptions(options);
    this.#provider = providerFor(options);
    this.#file = new SecretsFile(options);
  }

  /**
   * Reads the file and resolves to the decrypted secret, or to `undefined` if the name is not
   * stored. Rejects with `CIPHER` if the secret cannot be decrypted, and leaves it in the file.
   */
  async get(name: string): Promise<string | undefined> {
    assertText(name, 'INVALID_KEY', 'the name of a secret');
    return this.#queues.add(name, async () => {
      const entry = this.#file.get(name);
      if (entry === undefined) return undefined;
      const { secret, isOutdated } = await decryptEntry(this.#provider, entry, this.#subject(name));
      if (isOutdated) await this.#encryptAgain(name, entry, secret);
      return secret;
    });
  }

  /**
   * Encrypts a secret and saves it. Rejects with `CIPHER`, and saves nothing, if encryption fails
   * or if the system has no key store and `allowWeak` is off.
   */
  async set(name: string, secret: string): Promise<void> {
    assertText(name, 'INVALID_KEY', 'the name of a secret');
    assertText(secret, 'INVALID_VALUE', this.#subject(name));
    return this.#queues.add(name, async () => {
      this.#file.set(name, await encryptEntry(this.#provider, secret, this.#subject(name)));
    });
  }

  /** Removes a secret, even one that cannot be decrypted. Resolves to whether it was stored. */
  async delete(name: string): Promise<boolean> {
    assertText(name, 'INVALID_KEY', 'the name of a secret');
    return this.#queues.add(name, () => this.#file.delete(name));
  }

  /** Returns the stored names in file order, without waiting for pending calls. */
  keys(): string[] {
    return this.#file.names();
  }

  async #encryptAgain(name: string, outdated: Value, secret: string): Promise<void> {
    try {
      const entry = await encryptEntry(this.#provider, secret, this.#subject(name));
      this.#file.replace(name, outdated, entry);
    } catch (error) {
      // The old entry still works, and the next `get` tries again.
      if (!(error instanceof PrefsError)) throw error;
    }
  }

  #subject(name: string): string {
    return `the secret ${JSON.stringify(name)} in ${this.#file.path}`;
  }
}

/** Throws unless `value` is a well-formed string. The message never includes the value. */
function assertText(value: unknown, code: 'INVALID_KEY' | 'INVALID_VALUE', subject: string): void {
  if (typeof value !== 'string') {
    const type = value === null ? 'null' : typeof value;
    throw new PrefsError(code, `${subject} must be a string, but its type is ${type}`);
  }
  // UTF-8 cannot encode a lone surrogate, so the string would read back changed.
  if (!value.isWellFormed()) {
    throw new PrefsError(code, `${subject} must be well-formed text, but it has a lone surrogate`);
  }
}
