// A conf store's file, kept by the same `Store` as that of `Prefs`.
import { chmodSync, mkdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { readRevision } from '../document/revision.js';
import { PrefsError } from '../model/errors.js';
import { ParseError } from '../model/parse-error.js';
import type { Table } from '../model/value.js';
import type { Config } from '../prefs/config.js';
import { update } from '../prefs/edits/changes.js';
import type { Transaction } from '../prefs/edits/transaction.js';
import { Store } from '../prefs/store.js';
import type { Watcher } from '../storage/backend.js';
import { sameBytes } from '../storage/bytes.js';
import { CodedFile } from './backend.js';
import { configFor } from './config.js';
import { UNDECRYPTABLE, type Encryption } from './encryption.js';
import { putInOrder } from './order.js';
import type { Serialization } from './serialization.js';

export interface FileOptions {
  readonly path: string;
  /** What the file has to have. Without it, a new file gets the usual mode and an old one keeps its own. */
  readonly mode: number | undefined;
  readonly serialization: Serialization;
  readonly encryption: Encryption | undefined;
}

export class DecryptionError extends Error {}

export function withinUmask(mode: number): number {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Node has no other way to read it
  return mode & ~process.umask();
}

export class ConfFile {
  readonly #config: Config;
  /** A store cannot be opened on a damaged file, so this may be missing. */
  #store: Store | undefined;
  #transaction: Transaction | undefined;
  /** What the file held when that was last written or told to the watcher's listener. */
  #known: Uint8Array | undefined;

  constructor(private readonly options: FileOptions) {
    const { path, mode = withinUmask(0o666), serialization, encryption } = options;
    const config = configFor(path, serialization.codec, mode);
    const backend = new CodedFile(config.backend, {
      encode: (plain) => (encryption ? encryption.encrypt(plain) : plain),
      decode: (raw) =>
        encryption && raw.length > 0
          ? encryption.decrypt(raw, (plain) => parses(plain, config))
          : raw,
    });
    this.#config = { ...config, backend };
  }

  /** Apps put other files beside this one, and count on the folder. */
  makeFolder(): void {
    try {
      mkdirSync(dirname(this.options.path), { recursive: true });
    } catch {
      // Reading works without it, and a save reports what stops it.
    }
  }

  /** The values that the file has now, or `undefined` if it is missing. They stay the same object until it changes. */
  read(): Table | undefined {
    try {
      const store = (this.#store ??= new Store(this.#config, []));
      const { state } = store;
      const isStale = (): boolean => !sameBytes(this.#config.backend.read(), state.copy.base.bytes);
      if (!this.#transaction && (state.damage || isStale())) store.reload();
      if (state.damage) throw state.damage.error;
      const { base, editor } = state.copy;
      return base.bytes || editor.keys([]).length > 0 ? editor.values : undefined;
    } catch (error) {
      throw this.#translated(error);
    }
  }

  /** Runs `work` under the lock, on the file as it is then: one save, or none if it throws. Calls may be nested. */
  change<T>(work: () => T): T {
    const outer = this.#transaction;
    try {
      const store = (this.#store ??= new Store(this.#config, []));
      const result = store.change([], (transaction) => {
        if (!outer) this.#applyMode();
        this.#transaction = transaction;
        return work();
      });
      this.#known = store.state.copy.base.bytes;
      return result;
    } catch (error) {
      throw this.#translated(error);
    } finally {
      this.#transaction = outer;
    }
  }

  /** Edits the text where it differs from `store`. */
  write(store: object, { keepsCopy = false } = {}): void {
    const { serialization } = this.options;
    this.change(() => {
      const transaction = this.#transaction as Transaction;
      const [{ editor }, wanted] = [transaction, serialization.toTable(store)];
      update(transaction, [], serialization.asSeen(editor.values), wanted);
      putInOrder(editor, wanted);
      if (keepsCopy) transaction.add({ kind: 'backup', path: [], label: 'corrupt' });
    });
  }

  /** Keeps other processes out during several changes. */
  locked(work: () => void): void {
    try {
      this.#config.backend.locked(work);
    } catch (error) {
      throw this.#translated(error);
    }
  }

  /** Gives the function that puts the present text back. What others write meanwhile is then kept in a copy. */
  checkpoint(): () => void {
    this.read();
    const { editor } = (this.#store as Store).state.copy;
    const { text } = editor;
    return () =>
      this.change(() => {
        const transaction = this.#transaction as Transaction;
        // Only reading somebody else's bytes makes a new editor.
        if (transaction.editor !== editor) transaction.add({ kind: 'backup', path: [] });
        transaction.editor.replaceText(text);
      });
  }

  /** If the file is still damaged, moves it aside for one without keys. */
  recover(): void {
    this.#store?.close();
    this.#store = undefined;
    try {
      new Store({ ...this.#config, recovers: true }, []).close();
    } catch (error) {
      throw this.#translated(error);
    }
  }

  /** Calls `listener` when somebody else has changed the file. */
  watch(listener: () => void): Watcher {
    const { backend } = this.#config;
    this.#known = backend.read();
    const watcher = backend.watch(() => {
      const before = this.#known;
      try {
        this.#known = backend.read();
      } catch {
        // The app's next call reports it.
      }
      if (!sameBytes(this.#known, before)) listener();
    });
    watcher.follow([backend.path]);
    return watcher;
  }

  /** A save keeps the mode that it finds. */
  #applyMode(): void {
    const { path, mode } = this.options;
    const stats = mode === undefined ? undefined : statSync(path, { throwIfNoEntry: false });
    if (stats && mode !== undefined && (stats.mode & 0o7777) !== mode) chmodSync(path, mode);
  }

  /** The kind of error that conf's users catch. */
  #translated(error: unknown): unknown {
    if (!(error instanceof PrefsError)) return error;
    const { path, encryption } = this.options;
    if (!(error instanceof ParseError)) return error.code === 'IO' ? (error.cause ?? error) : error;
    if (encryption && sameBytes(this.#config.backend.read(), Buffer.from(UNDECRYPTABLE))) {
      return new DecryptionError(
        `cannot decrypt ${path}: check encryptionKey and encryptionAlgorithm`,
      );
    }
    // The text of an encrypted file stays out of messages.
    const hidden = `${path} is not valid JSON once it is decrypted: check encryptionKey`;
    return error.cause ?? new SyntaxError(encryption ? hidden : error.message);
  }
}

function parses(plain: Uint8Array, { format }: Config): boolean {
  try {
    readRevision(new TextDecoder('utf-8', { fatal: true }).decode(plain), format);
    return true;
  } catch {
    return false;
  }
}
