// conf's encrypted files: a 16-byte IV, a colon, the ciphertext, and with GCM a 16-byte tag.
import type * as Crypto from 'node:crypto';
import type { BaseOptions } from './types.js';

export const ALGORITHMS = ['aes-256-cbc', 'aes-256-ctr', 'aes-256-gcm'] as const;

/** Placeholder content for a file that the key cannot decrypt. No codec accepts this text. */
export const UNDECRYPTABLE = '\u0001undecryptable';

const [IV_LENGTH, TAG_LENGTH] = [16, 16];
const COLON = 0x3a;

export class Encryption {
  readonly #crypto = require('node:crypto') as typeof Crypto;

  constructor(
    private readonly key: NonNullable<BaseOptions<object>['encryptionKey']>,
    private readonly algorithm: (typeof ALGORITHMS)[number],
  ) {}

  encrypt(plain: Uint8Array): Uint8Array {
    const iv = this.#crypto.randomBytes(IV_LENGTH);
    const cipher = this.#crypto.createCipheriv(this.algorithm, this.#keyFor(iv), iv);
    const body = [cipher.update(plain), cipher.final()];
    const tag = this.#hasTag ? [(cipher as Crypto.CipherGCM).getAuthTag()] : [];
    return Buffer.concat([iv, Uint8Array.of(COLON), ...body, ...tag]);
  }

  /** @param parses Picks the right result, because a wrong salt often decrypts without error. */
  decrypt(bytes: Uint8Array, parses: (plain: Uint8Array) => boolean): Uint8Array {
    let first: Uint8Array | undefined;
    for (const plain of this.#readings(bytes)) {
      if (parses(plain)) return plain;
      first ??= plain;
    }
    return first ?? Buffer.from(UNDECRYPTABLE);
  }

  *#readings(bytes: Uint8Array): Generator<Uint8Array> {
    const iv = Buffer.from(bytes.subarray(0, IV_LENGTH));
    // Up to version 14, conf converted the salt to a string.
    for (const salt of bytes[IV_LENGTH] === COLON ? [iv, iv.toString()] : []) {
      const plain = this.#attempt(bytes.subarray(IV_LENGTH + 1), iv, salt);
      if (plain) yield plain;
    }
    // Accept plain text too, so that an app can start encrypting an existing file.
    if (this.algorithm === 'aes-256-cbc') yield bytes;
  }

  #attempt(body: Uint8Array, iv: Buffer, salt: Buffer | string): Uint8Array | undefined {
    const end = this.#hasTag ? body.length - TAG_LENGTH : body.length;
    if (end < 0) return undefined;
    const decipher = this.#crypto.createDecipheriv(this.algorithm, this.#keyFor(salt), iv);
    if (this.#hasTag) (decipher as Crypto.DecipherGCM).setAuthTag(body.subarray(end));
    try {
      return Buffer.concat([decipher.update(body.subarray(0, end)), decipher.final()]);
    } catch {
      return undefined;
    }
  }

  #keyFor(salt: Buffer | string): Buffer {
    return this.#crypto.pbkdf2Sync(this.key, salt, 10_000, 32, 'sha512');
  }

  get #hasTag(): boolean {
    return this.algorithm === 'aes-256-gcm';
  }
}
