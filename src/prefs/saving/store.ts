import { ParseError, PrefsError } from '../../model/errors.js';
import { isUnwritableFolder, type DiskFile } from '../../storage/disk-file.js';
import { blocking } from '../../storage/waiting.js';
import type { Transaction } from '../editing/changes.js';
import { replay } from '../editing/edits.js';
import { Follower } from './follower.js';
import { Memory } from '../memory.js';
import { diskFile, type Settings } from '../options.js';
import { Saver } from './saver.js';
import { Siblings } from './siblings.js';
import { WorkingCopy } from './working-copy.js';

/** One open file, from its opening to its closing: when it is read, changed and saved. */
export class Store {
  readonly file: DiskFile;
  readonly #memory: Memory;
  readonly #follower: Follower;
  readonly #saver: Saver;
  readonly #siblings: Siblings;
  #transaction: (Transaction & { wantsSave: boolean }) | undefined;
  /** What a sibling last did to the file. It is parsed only when someone looks. */
  #news: { readonly bytes: Uint8Array | undefined } | undefined;
  #flushing: Promise<unknown> = Promise.resolve();
  #isClosed = false;

  constructor(private readonly settings: Settings) {
    this.file = diskFile(settings, settings.path);
    this.#memory = new Memory(settings);
    this.#follower = new Follower(settings, this.file, this.#memory);
    this.#saver = new Saver(settings, this.file, this.#memory, this.#follower);
    this.#open();
    this.#siblings = new Siblings(this.file.identity(), (bytes) => {
      this.#hear(bytes);
    });
    this.#announce();
  }

  get memory(): Memory {
    if (this.#news && !this.#transaction) this.#takeNews(this.#news.bytes);
    return this.#memory;
  }

  /**
   * Runs `work` as one change: one save and one event, or nothing if it throws.
   * @param onFresh Whether a write-through change runs under the lock, on the file as it is then.
   */
  change<T>(work: (transaction: Transaction) => T, onFresh = false): T {
    this.#demandWritable();
    if (this.#transaction) return this.#join(this.#transaction, work);
    return this.#announcing(() => {
      if (!onFresh || !this.settings.autosave) return this.#apply(work);
      return this.file.locked(() => {
        this.#follow(this.file.read());
        return this.#apply(work);
      });
    });
  }

  save(): void {
    this.#demandOpen();
    if (this.#transaction) this.#transaction.wantsSave = true;
    else if (!this.settings.readOnly) {
      this.#announcing(() => {
        this.#saver.save();
      });
    }
  }

  async flush(): Promise<void> {
    this.#demandOpen();
    if (this.settings.readOnly) return;
    const flushed = this.#flushing.then(() => (this.#isClosed ? undefined : this.#saver.flush()));
    this.#flushing = flushed.catch(() => undefined);
    try {
      await flushed;
    } finally {
      this.#announce();
    }
  }

  reload(): void {
    this.#demandNoChange('reload');
    this.#announcing(() => {
      this.#followIfSound(this.file.read());
    });
  }

  remove(): void {
    this.#demandWritable();
    this.#demandNoChange('remove');
    this.#announcing(() => {
      this.file.locked((writer) => {
        writer.remove();
      });
      this.#memory.pending.drop();
      this.#memory.problems.set('syntax', []);
      this.#memory.show(WorkingCopy.unborn(this.settings), 'local');
      for (const hear of this.#siblings.others) hear(undefined);
    });
  }

  close(): void {
    if (this.#isClosed) return;
    this.#demandNoChange('close');
    const { copy, pending, problems, listeners } = this.memory;
    this.#isClosed = true;
    this.#siblings.leave();
    listeners.clear();
    problems.forgetEvents();
    if (pending.edits.length > 0 && copy.isDirty) {
      const { bytes } = copy.base;
      problems.addEvent(
        'UNSAVED',
        `changes to ${this.file.path} were dropped: call save() before close()`,
      );
      const saved = bytes && WorkingCopy.read(bytes, this.settings, copy.editor.values);
      this.#memory.show(saved ?? WorkingCopy.unborn(this.settings), 'local');
    }
    pending.drop();
    this.#announce();
  }

  #open(): void {
    const bytes = this.file.read();
    if (bytes) this.#memory.show(WorkingCopy.read(bytes, this.settings), 'external');
    else if (this.settings.writeDefaults && !this.settings.readOnly) {
      try {
        this.#saver.save();
      } catch (error) {
        if (!(error instanceof PrefsError && isUnwritableFolder(error))) throw error;
        this.#memory.problems.addEvent(error.code, error.message);
      }
    }
  }

  #apply<T>(work: (transaction: Transaction) => T): T {
    const { memory } = this;
    const before = memory.copy;
    const ours = before.born(this.settings);
    const transaction = { editor: ours.editor, edits: [], wantsSave: this.settings.autosave };
    let saved: WorkingCopy | undefined;
    let result: T;
    [memory.copy, this.#transaction] = [ours, transaction];
    try {
      result = ours.editor.transaction(() => {
        const outcome = work(transaction);
        if (transaction.wantsSave)
          saved = this.#saver.write(ours, [...memory.pending.edits, ...transaction.edits]);
        return outcome;
      });
    } catch (error) {
      memory.copy = before;
      throw error;
    } finally {
      this.#transaction = undefined;
    }
    memory.show(ours, 'local');
    if (saved) {
      memory.pending.drop();
      this.#news = undefined;
      if (saved !== ours) memory.show(saved, 'external');
    } else memory.pending.add(transaction.edits);
    return result;
  }

  #join<T>(transaction: Transaction, work: (transaction: Transaction) => T): T {
    const mark = transaction.edits.length;
    try {
      return transaction.editor.transaction(() => work(transaction));
    } catch (error) {
      transaction.edits.length = mark;
      throw error;
    }
  }

  #follow(bytes: Uint8Array | undefined): void {
    const { copy, pending } = this.#memory;
    this.#news = undefined;
    const theirs = blocking(this.#follower.read(copy, bytes));
    this.#memory.show(this.#follower.rebase(copy, theirs, pending.edits), 'external');
  }

  /** A broken file leaves the values as they are. The follower has noted the problem. */
  #followIfSound(bytes: Uint8Array | undefined): void {
    try {
      this.#follow(bytes);
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
    }
  }

  #hear(bytes: Uint8Array | undefined): void {
    this.#news = { bytes };
    const isWatched = !this.#memory.listeners.isEmpty || this.settings.onProblem !== undefined;
    if (isWatched && !this.#transaction) this.#announcing(() => undefined);
  }

  #takeNews(bytes: Uint8Array | undefined): void {
    this.#news = undefined;
    if (bytes) {
      this.#followIfSound(bytes);
      return;
    }
    const { edits } = this.#memory.pending;
    const unborn = WorkingCopy.unborn(this.settings);
    const copy = edits.length > 0 ? unborn.born(this.settings) : unborn;
    replay(copy.editor, edits);
    this.#memory.show(copy, 'external');
  }

  #announcing<T>(work: () => T): T {
    try {
      if (this.#news) this.#takeNews(this.#news.bytes);
      return work();
    } finally {
      this.#announce();
    }
  }

  #announce(): void {
    const { written } = this.#saver;
    this.#saver.written = undefined;
    if (written) for (const hear of this.#siblings.others) hear(written);
    this.#memory.announce();
  }

  #demandOpen(): void {
    if (this.#isClosed)
      throw new PrefsError('CLOSED', `${this.file.path} was closed: open it with a new Prefs`);
  }

  #demandWritable(): void {
    this.#demandOpen();
    if (!this.settings.readOnly) return;
    throw new PrefsError(
      'READ_ONLY',
      `${this.file.path} was opened with readOnly: open it without, to change it`,
    );
  }

  #demandNoChange(method: string): void {
    if (!this.#transaction) return;
    throw new PrefsError(
      'INVALID_VALUE',
      `${method}() cannot be part of a batch or an update: call it afterwards`,
    );
  }
}
