import { PrefsError } from '../../model/errors.js';
import { isUnwritableFolder, type DiskFile } from '../../storage/disk-file.js';
import { Transaction } from '../editing/transaction.js';
import type { Memory } from '../memory.js';
import type { Settings } from '../settings.js';
import { Upgrader, type Client } from '../upgrading/upgrader.js';
import { Autosave } from './autosave.js';
import { Flushes } from './flushes.js';
import { Follower } from './follower.js';
import { Inbox } from './inbox.js';
import { Recovery } from './recovery.js';
import { Saver } from './saver.js';
import type { Siblings } from './siblings.js';
import { Watch } from './watch.js';
import { WorkingCopy } from './working-copy.js';

/** Keeps memory and the file in step: when the file is read again, changed and saved. */
export class Keeper {
  readonly #upgrader: Upgrader;
  readonly #follower: Follower;
  readonly #inbox: Inbox;
  readonly #recovery: Recovery;
  readonly #saver: Saver;
  readonly #flushes: Flushes;
  readonly #autosave: Autosave;
  #watch: Watch | undefined;
  #transaction: Transaction | undefined;
  #isBusy = false;
  #isClosed = false;

  constructor(
    private readonly settings: Settings,
    private readonly file: DiskFile,
    private readonly memory: Memory,
    private readonly siblings: Siblings,
    prefsOn: Client['prefsOn'],
  ) {
    this.#upgrader = new Upgrader(settings, file, memory.problems, {
      prefsOn,
      write: (copy, writer) => {
        this.#saver.put(copy, writer);
      },
    });
    this.#follower = new Follower(settings, file, memory, this.#upgrader);
    this.#inbox = new Inbox(settings, memory, this.#follower);
    this.#recovery = new Recovery(settings, file, memory, this.#follower);
    this.#saver = new Saver(settings, file, memory, this.#follower, this.#recovery, {
      wrote: (bytes, target) => {
        this.#inbox.clear();
        siblings.tell(bytes, target);
      },
      takeNews: () => this.#inbox.take(),
    });
    this.#flushes = new Flushes(this.#saver);
    this.#autosave = new Autosave(settings.saveDelay, memory, {
      inBackground: () => this.#flushes.add(true),
      atExit: () => (this.#transaction ? this.#saver.saveWithoutChange() : this.save()),
      announce: () => siblings.announce(),
    });
  }

  /** Whether it is in the middle of a call, and so may hold the lock. */
  get isBusy(): boolean {
    return this.#isBusy;
  }

  /** Shows the file, once it is recovered and migrated if need be, or else makes it. */
  open(): void {
    const found = this.#recovery.open((copy, writer) => {
      this.#saver.put(copy, writer);
    });
    if (found) {
      this.memory.show(this.#upgrader.upgrade(found), 'external');
      return;
    }
    const { readOnly, writeDefaults } = this.settings;
    const isTakenOver = this.#follower.takeOver();
    try {
      if (!readOnly && (isTakenOver || writeDefaults)) this.#saver.save();
    } catch (error) {
      if (!(error instanceof PrefsError && isUnwritableFolder(error))) throw error;
      this.memory.problems.addEvent(error.code, error.message);
    }
  }

  watch(): void {
    const announce = (): void => this.siblings.announce();
    this.#watch = new Watch(this.settings.path, this.memory, this.#saver, announce);
  }

  /** Takes the bytes that another instance saved, or `undefined` if it removed the file. */
  hear(bytes: Uint8Array | undefined): void {
    this.#inbox.put(bytes);
  }

  /** Shows what other instances have saved. */
  takeNews(): void {
    if (this.#transaction) this.#inbox.showTo(this.#transaction);
    else this.#inbox.take();
  }

  /** Runs the application's callbacks for all that has happened. */
  announce(): void {
    const { listeners, problems } = this.memory;
    try {
      if (!listeners.isEmpty || this.settings.onProblem) this.#inbox.take();
    } catch (error) {
      // It would otherwise fail a sibling's call, whose save has been made.
      if (!(error instanceof PrefsError)) throw error;
      problems.addEvent(error.code, error.message);
    }
    this.memory.announce();
  }

  /**
   * Runs `work` as one change: one save and one event, or nothing if it throws.
   * @param onFresh Whether a write-through change runs under the lock, on the file as it is then.
   */
  change<T>(work: (transaction: Transaction) => T, onFresh = false): T {
    this.#demandWritable();
    if (this.#transaction) {
      this.#inbox.showTo(this.#transaction);
      return this.#transaction.attempt(work);
    }
    return this.#announcing(() => {
      if (!onFresh || !this.settings.writesThrough) return this.#apply(work);
      return this.file.locked(() => {
        this.#recovery.catchUp();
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
    try {
      await this.#flushes.add(false);
    } finally {
      this.#autosave.review();
      this.siblings.announce();
    }
  }

  reload(): void {
    this.#demandNoChange('reload');
    this.#announcing(() => {
      this.siblings.regroup();
      this.#follower.followIfSound(this.file.read());
    });
  }

  remove(): void {
    this.#demandWritable();
    this.#demandNoChange('remove');
    this.#announcing(() => {
      this.file.locked((writer) => {
        writer.remove();
        this.#recovery.lastGood.remove();
      });
      this.#flushes.cancel();
      this.memory.pending.drop();
      this.memory.problems.set('syntax', []);
      this.memory.show(WorkingCopy.unborn(this.settings), 'local');
      this.siblings.tell(undefined);
    });
  }

  close(): void {
    if (this.#isClosed) return;
    this.#demandNoChange('close');
    // A flush that was asked for must not resolve with its edits dropped.
    if (!this.#flushes.isEmpty) this.save();
    while (this.#autosave.owes) this.save();
    this.#flushes.cancel();
    this.takeNews();
    const { copy, pending, problems, listeners } = this.memory;
    this.#isClosed = true;
    this.#watch?.close();
    this.siblings.leave();
    listeners.clear();
    problems.forgetEvents();
    if (pending.edits.length > 0 && copy.isDirty) {
      const { bytes } = copy.base;
      problems.addEvent(
        'UNSAVED',
        `changes to ${this.file.path} were dropped: call save() before close()`,
      );
      const saved = bytes && WorkingCopy.read(bytes, this.settings, copy.editor.values);
      this.memory.show(saved ?? WorkingCopy.unborn(this.settings), 'local');
    }
    pending.drop();
    this.siblings.announce();
  }

  #apply<T>(work: (transaction: Transaction) => T): T {
    const { memory } = this;
    this.takeNews();
    this.#follower.takeOver();
    const before = memory.copy;
    const ours = before.born(this.settings);
    const transaction = new Transaction(ours.editor, this.settings.writesThrough);
    let saved: WorkingCopy | undefined;
    let result: T;
    [memory.copy, this.#transaction] = [ours, transaction];
    try {
      result = transaction.attempt(() => {
        const outcome = work(transaction);
        memory.checks.demandWhole(ours.editor, memory.view);
        if (transaction.wantsSave)
          saved = this.#saver.write(ours, [...memory.pending.edits, ...transaction.edits]);
        return outcome;
      });
    } catch (error) {
      memory.copy = before;
      memory.listeners.rewind();
      throw error;
    } finally {
      this.#transaction = undefined;
    }
    if (transaction.heard) memory.show(transaction.heard.copy, 'external');
    memory.show(ours, 'local');
    if (saved) {
      memory.pending.drop();
      this.#inbox.clear();
      if (saved !== ours) memory.show(saved, 'external');
    } else memory.pending.add(transaction.edits);
    return result;
  }

  #announcing<T>(work: () => T): T {
    this.#isBusy = true;
    try {
      this.#inbox.take();
      return work();
    } finally {
      this.#isBusy = false;
      this.#autosave.review();
      this.siblings.announce();
    }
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
