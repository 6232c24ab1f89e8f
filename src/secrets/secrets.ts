import { PrefsError, type Value } from '../index.js';
import { decryptEntry, encryptEntry } from './entries.js';
import { SecretsFile } from './file.js';
import { checkOptions, type SecretsOptions } from './options.js';
import { providerFor, type Provider } from './providers.js';
import { Queues } from './queues.js';

/**
 * Tokens and passwords, encrypted, in a file of their own. Names are literal, and are not
 * encrypted. Calls on one name take effect in the order in which they were made.
 */
export class Secrets {
  readonly #file: SecretsFile;
  readonly #provider: Provider;
  readonly #queues = new Queues();

  /** Writes nothing and leaves the key store alone, so it may run before Electron is ready. */
  constructor(options: SecretsOptions) {
    checkOptions(options);
    this.#provider = providerFor(options);
    this.#file = new SecretsFile(options);
  }

  /** The secret that the file has now. One that cannot be decrypted rejects with `CIPHER`, and stays. */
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

  /** Encrypts a secret and saves it. Rejects with `CIPHER` if the system has no real key store. */
  async set(name: string, secret: string): Promise<void> {
    assertText(name, 'INVALID_KEY', 'the name of a secret');
    assertText(secret, 'INVALID_VALUE', this.#subject(name));
    return this.#queues.add(name, async () => {
      this.#file.set(name, await encryptEntry(this.#provider, secret, this.#subject(name)));
    });
  }

  /** Removes a secret, also one that cannot be decrypted, and tells whether it was there. */
  async delete(name: string): Promise<boolean> {
    assertText(name, 'INVALID_KEY', 'the name of a secret');
    return this.#queues.add(name, () => this.#file.delete(name));
  }

  /** The names that the file has now, in its order. It does not wait for calls that are under way. */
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

/** The message never shows the value. */
function assertText(value: unknown, code: 'INVALID_KEY' | 'INVALID_VALUE', subject: string): void {
  if (typeof value !== 'string') {
    const type = value === null ? 'null' : typeof value;
    throw new PrefsError(code, `${subject} must be a string, but its type is ${type}`);
  }
  // UTF-8 has no spelling for half of a pair, so another text would come back.
  if (!value.isWellFormed()) {
    throw new PrefsError(code, `${subject} must be well-formed text, but it has a lone surrogate`);
  }
}
