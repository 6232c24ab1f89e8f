// A conf store's file, managed by the same `Store` class that `Prefs` uses.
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
  /**
   * The permissions to enforce. If unset, a new file gets the usual ones and others keep theirs.
   */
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
  /** Unset while the file is damaged, because a `Store` cannot be opened on such a file. */
  #store: Store | undefined;
  #transaction: Transaction | undefined;
  /** The file's content as of the last write or the last call of the watcher's listener. */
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

  /** Creates the folder up front, because apps expect it to exist and put other files there. */
  makeFolder(): void {
    try {
      mkdirSync(dirname(this.options.path), { recursive: true });
    } catch {
      // Reading works without the folder, and a save reports its own error.
    }
  }

  /**
   * Returns the file's current values, or `undefined` if it is missing. The same object is returned
   * until the file changes.
   */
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

  /**
   * Runs `work` under the lock, on the file's latest content, and then saves once. Saves nothing if
   * `work` throws. Calls may be nested.
   */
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

  /**
   * Returns a function that restores the current text. If another program has written the file in
   * between, its text is kept in a backup.
   */
  checkpoint(): () => void {
    this.read();
    const { editor } = (this.#store as Store).state.copy;
    const { text } = editor;
    return () =>
      this.change(() => {
        const transaction = this.#transaction as Transaction;
        // The editor is replaced only when an outside change is loaded.
        if (transaction.editor !== editor) transaction.add({ kind: 'backup', path: [] });
        transaction.editor.replaceText(text);
      });
  }

  /** If the file is still damaged, moves it aside and starts an empty one. */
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
        // The app's next call reports the error.
      }
      if (!sameBytes(this.#known, before)) listener();
    });
    watcher.follow([backend.path]);
    return watcher;
  }

  /** Applies `configFileMode` to an existing file, since a save keeps the mode that it finds. */
  #applyMode(): void {
    const { path, mode } = this.options;
    const stats = mode === undefined ? undefined : statSync(path, { throwIfNoEntry: false });
    if (stats && mode !== undefined && (stats.mode & 0o7777) !== mode) chmodSync(path, mode);
  }

  /** Converts a `PrefsError` to the kind of error that conf would throw. */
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
