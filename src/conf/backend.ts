// The file backend of a conf store, which encrypts and decrypts if a key is set.
import type { Backend, Plan, Sidecar, Watcher, Writer, WriteResult } from '../storage/backend.js';
import { sameBytes } from '../storage/bytes.js';

export interface Coding {
  encode(plain: Uint8Array): Uint8Array;
  decode(raw: Uint8Array): Uint8Array;
}

/** conf has no last good copy to go back to, and one would not be encrypted. */
const NO_SIDECAR: Sidecar = {
  read: () => undefined,
  write: () => undefined,
  remove: () => undefined,
};

export class CodedFile implements Backend {
  readonly path: string;
  /**
   * Unique, so that stores do not notify each other: each call reads the disk, and another store
   * may have another key.
   */
  readonly #identity = `conf ${String(Math.random())}`;
  /** The file as last read or written. Encrypting the same text again produces other bytes. */
  #last: { readonly raw: Uint8Array; readonly plain: Uint8Array } | undefined;

  constructor(
    private readonly disk: Backend,
    private readonly coding: Coding,
  ) {
    this.path = disk.path;
  }

  identity(): string {
    return this.#identity;
  }

  read(): Uint8Array | undefined {
    const raw = this.disk.read();
    if (!raw) return undefined;
    if (!this.#last || !sameBytes(raw, this.#last.raw))
      this.#last = { raw, plain: this.coding.decode(raw) };
    return this.#last.plain;
  }

  locked<T>(work: (writer: Writer) => T): T {
    return this.disk.locked((writer) =>
      work({ commit: (plan) => this.#commit(writer, plan), write: unused, remove: unused }),
    );
  }

  watch(onChange: () => void): Watcher {
    return this.disk.watch(onChange);
  }

  sidecar(): Sidecar {
    return NO_SIDECAR;
  }

  readonly readAsync = unused;
  readonly swap = unused;

  #commit(writer: Writer, { expected, bytes, backup }: Plan): WriteResult | undefined {
    const raw = this.coding.encode(bytes);
    const result = writer.commit({
      expected: expected && this.#rawOf(expected),
      bytes: raw,
      backup: backup && { ...backup, bytes: this.#rawOf(backup.bytes) },
    });
    if (result) this.#last = { raw, plain: bytes };
    return result && { ...result, file: this.#identity };
  }

  #rawOf(plain: Uint8Array): Uint8Array {
    return this.#last && sameBytes(plain, this.#last.plain)
      ? this.#last.raw
      : this.coding.encode(plain);
  }
}

function unused(): never {
  throw new Error(
    'a conf store only reads and saves by blocking calls, and never removes its file',
  );
}
