// The functions in file/ and edits/ decide, State remembers, and this class acts.
import { messageOf, PrefsError } from '../model/errors.js';
import { ParseError } from '../model/parse-error.js';
import type { Path } from '../model/path.js';
import type { Writer, WriteResult } from '../storage/backend.js';
import { isUnwritable } from '../storage/failures.js';
import { untilWritten } from '../storage/start-over.js';
import { yielding } from '../storage/waiting.js';
import { Autosave } from './background/autosave.js';
import { FlushQueue } from './background/flush-queue.js';
import { Peers } from './background/peers.js';
import { Watch } from './background/watch.js';
import type { Config } from './config.js';
import type { Edit } from './edits/edit.js';
import { Transaction } from './edits/transaction.js';
import { migratedByConf } from './file/conf-record.js';
import { importLegacy } from './file/import.js';
import { lastGoodOf, refreshLastGood } from './file/last-good.js';
import { inspect, isDamage, isOutdated, load, loadNow, type Found } from './file/load.js';
import { afterPeer, hasShifted, rebase, type Merged } from './file/merge.js';
import { planFor, problemsOf, type SavePlan } from './file/plan.js';
import { isRecoverable, loadAtOpening, recover, recoverInMemory } from './file/recovery.js';
import type { Trigger } from './file/recovery.js';
import { Layers } from './layers/layers.js';
import { migrate, migrateInMemory, waitsForFix, type Migration } from './migration-session.js';
import { closed, misplaced, readOnly, type Session } from './session.js';
import { refreshSchemaFile } from './settings/schema-file.js';
import { State, type Damage } from './state.js';
import { WorkingCopy } from './working-copy.js';

/** How often a background save starts over because others were quicker, before it blocks. */
const MOST_SWAPS = 8;

/** One open file: the only owner of its state, and the only one to read or write it. */
export class Store implements Session {
  readonly #state: State;
  readonly #layers: Layers;
  readonly #peers: Peers;
  readonly #flushes = new FlushQueue((...args) => this.#saveAsync(...args));
  readonly #autosave: Autosave | undefined;
  readonly #watch: Watch | undefined;
  #transaction: Transaction | undefined;
  #isBusy = false;
  #isClosed = false;

  constructor(
    readonly config: Config,
    private readonly migrations: readonly Migration[],
  ) {
    const { backend, saveDelay } = config;
    const state = (this.#state = new State(config, WorkingCopy.blank(config)));
    this.#layers = new Layers(config);
    if (config.layers) state.setLayers(this.#layers.data);
    this.#peers = new Peers(() => backend.identity(), {
      isBusy: () => this.#isBusy,
      announce: () => this.#announce(),
    });
    try {
      this.#open();
    } catch (error) {
      this.#peers.leave();
      throw error;
    }
    if (config.layers) state.adopt(state.copy, 'external');
    const failure = refreshSchemaFile(config);
    if (failure) state.problems.addEvent(failure.code, failure.message);
    if (saveDelay !== undefined) {
      this.#autosave = new Autosave(saveDelay, state.pending, (isEnd) =>
        isEnd ? this.#saveAtEnd() : this.#inBackground('autosave', this.#flushes.add(true)),
      );
    }
    if (config.watch) {
      const refresh = (): Promise<void> => this.#refresh(() => this.#isClosed, 'watch');
      const isUnreadable = (): boolean => state.problems.has('watch');
      this.#watch = new Watch(
        backend,
        state,
        () => this.#inBackground('watch', refresh()),
        isUnreadable,
      );
      this.#layers.watch(() => {
        this.#takeLayers();
        this.#settle();
      });
    }
    this.#peers.announce();
  }

  get state(): State {
    this.#takePeerSave();
    return this.#state;
  }

  change<T>(reads: readonly Path[] | undefined, work: (transaction: Transaction) => T): T {
    this.#assertOpen();
    if (this.config.readOnly) throw readOnly(this.config);
    if (this.#transaction) {
      this.#takePeerSave();
      return this.#transaction.attempt(work);
    }
    return this.#call(() => {
      if (!reads || !this.config.writesThrough) return this.#transact(work);
      return this.config.backend.locked(() => {
        const { copy } = this.#state;
        const fresh = this.#read(copy, 'update');
        // An index means the element that the caller saw there. The save's merge will find that.
        if (!reads.some((path) => hasShifted(copy, fresh.copy, path))) this.#adopt(fresh);
        return this.#transact(work);
      });
    });
  }

  save(): void {
    this.#assertOpen();
    if (this.#transaction) this.#transaction.wantsSave = true;
    else if (!this.config.readOnly) this.#call(() => this.#saveNow('save'));
  }

  async flush(): Promise<void> {
    this.#assertOpen();
    if (!this.config.readOnly) await this.#flushes.add(false).finally(() => this.#settle());
  }

  reload(): void {
    if (this.#transaction) throw misplaced('reload', 'a batch or an update');
    this.#call(() => {
      this.#peers.regroup();
      this.#layers.reload();
      this.#takeLayers(() =>
        this.#follow(loadNow(this.config, this.#state.copy, this.#state.damage)),
      );
    });
  }

  remove(): void {
    this.#assertOpen();
    if (this.config.readOnly) throw readOnly(this.config);
    if (this.#transaction) throw misplaced('remove', 'a batch or an update');
    this.#call(() => {
      this.config.backend.locked((writer) => {
        writer.remove();
        lastGoodOf(this.config).remove();
      });
      this.#flushes.cancel();
      this.#state.pending.drop();
      this.#state.setDamage(undefined);
      this.#state.adopt(WorkingCopy.blank(this.config), 'local');
      this.#peers.broadcast({ bytes: undefined });
    });
  }

  close(): void {
    if (this.#isClosed) return;
    if (this.#transaction) throw misplaced('close', 'a batch or an update');
    const { config } = this;
    const { pending, problems, listeners } = this.#state;
    const earlier = new Set(problems.all);
    // A flush that was asked for must not resolve with its edits dropped.
    if (!this.#flushes.isEmpty) this.save();
    while (this.#autosave && pending.edits.length > 0) this.save();
    const { copy } = this.state;
    this.#isClosed = true;
    this.#flushes.cancel();
    this.#autosave?.close();
    this.#watch?.close();
    this.#layers.close();
    this.#peers.leave();
    listeners.clear();
    // What the last save has just reported may be the app's only word of a copy.
    problems.forgetEvents(earlier);
    if (pending.edits.length > 0 && (copy.isDirty || copy.base.waiting)) {
      const message = `changes to ${config.backend.path} were dropped: call save() before close()`;
      problems.addEvent('UNSAVED', message);
      const saved = copy.base.bytes && copy.withText(copy.base.text, config);
      this.#state.adopt(saved ?? WorkingCopy.blank(config), 'local');
    }
    pending.drop();
    this.#peers.announce();
  }

  // The way in

  #open(): void {
    const { config } = this;
    const { copy: blank, problems } = this.#state;
    const found = loadAtOpening(config, blank);
    if (found.kind === 'broken') {
      const recovered = this.#recovered(found);
      this.#adopt({ ...recovered, copy: this.#migrated(recovered.copy) });
    } else if (found.kind !== 'same') this.#adopt(this.#accept(found, blank, 'open'));
    else if ((this.#importLegacy() || config.writeDefaults) && !config.readOnly) {
      try {
        this.#saveNow('save');
      } catch (error) {
        if (!isUnwritable(error)) throw error;
        problems.addEvent(error.code, error.message);
      }
    }
  }

  #read(ours: WorkingCopy, trigger: Trigger, own?: readonly Edit[]): Merged {
    const read = trigger === 'open' ? loadAtOpening : loadNow;
    return this.#accept(read(this.config, ours, this.#state.damage), ours, trigger, own);
  }

  /**
   * Acts on what `load` found, and gives the file with our edits on top.
   * @param own The edits that `ours` holds besides the pending ones.
   */
  #accept(found: Found, ours: WorkingCopy, trigger: Trigger, own?: readonly Edit[]): Merged {
    const state = this.#state;
    if (found.kind === 'broken') {
      state.setDamage(found);
      return recover(this.config, state, found, trigger, ours, own);
    }
    if (!('copy' in found)) {
      state.setDamage(undefined);
      if (found.kind === 'same') return { copy: ours };
      const isForgotten = this.config.mirrorsFile === true && trigger !== 'save';
      return { copy: isForgotten ? WorkingCopy.blank(this.config) : ours.withoutFile() };
    }
    state.problems.setFailure('last good copy', refreshLastGood(this.config, found.copy, 'read'));
    try {
      const theirs = this.#migrated(found.copy);
      state.setDamage(undefined);
      return rebase(theirs, state.pending.edits, own);
    } catch (error) {
      if (isDamage(error)) state.setDamage({ bytes: found.bytes, error });
      throw error;
    }
  }

  #adopt({ copy, unfit = [], problems = [] }: Merged): void {
    if (unfit.length > 0) this.#state.pending.drop((edit) => unfit.includes(edit));
    this.#state.problems.addEvents(problems);
    this.#state.adopt(copy, 'external');
  }

  /** A damaged file leaves the values as they are, with a problem. */
  #follow(found: Found): void {
    try {
      this.#adopt(this.#accept(found, this.#state.copy, 'follow'));
    } catch (error) {
      if (!isDamage(error)) throw error;
    }
  }

  /** @param follow Takes in the user's file, so that listeners see both in one step. */
  #takeLayers(follow?: () => void): void {
    const state = this.#state;
    if (this.config.layers) state.setLayers(this.#layers.data);
    try {
      follow?.();
    } finally {
      if (this.config.layers) state.adopt(state.copy, 'external');
    }
  }

  /** Reads without blocking. It starts over if a blocking call has meanwhile seen newer bytes. */
  async #refresh(
    isCancelled: () => boolean,
    caller: 'watch' | 'autosave' | 'flush',
  ): Promise<void> {
    const { config } = this;
    while (!isCancelled()) {
      const { copy, damage } = this.state;
      const bytes = await config.backend.readAsync();
      if (this.state.copy !== copy) continue;
      const found = await yielding(load(config, copy, damage, bytes), caller !== 'flush');
      if (isCancelled() || this.state.copy !== copy) continue;
      if (caller === 'watch' && 'copy' in found) this.#state.pending.dropRepeats();
      this.#adopt(this.#accept(found, copy, 'follow'));
      return;
    }
  }

  #takePeerSave(): void {
    const save = this.#peers.unread;
    if (!save || save === this.#transaction?.peer?.save) return;
    const [config, state, transaction] = [this.config, this.#state, this.#transaction];
    const merged = (): Merged => afterPeer(config, state.copy, save.bytes, state.pending.edits);
    if (!transaction) {
      this.#peers.markRead();
      if (save.bytes) this.#follow(inspect(config, state.copy, save.bytes));
      else this.#adopt(merged());
      return;
    }
    // A change under way gets the values only. The text follows when its edits are replayed.
    const { copy } = merged();
    transaction.editor.set([], rebase(merged().copy, transaction.edits).copy.editor.values);
    transaction.peer = { save, copy };
    state.validate(copy.editor);
  }

  /** On a first run, adopts what the file named by `importFrom` holds. Tells whether there is one. */
  #importLegacy(): boolean {
    const state = this.#state;
    if (state.copy.base.status !== 'new') return false;
    const { copy, problems } = importLegacy(this.config);
    state.problems.addEvents(problems);
    if (copy) this.#adopt(rebase(this.#migrated(copy), state.pending.edits));
    return copy !== undefined;
  }

  // The way out

  #transact<T>(work: (transaction: Transaction) => T): T {
    const state = this.state;
    this.#importLegacy();
    const before = state.copy;
    const ours = before.withDefaults(this.config);
    const transaction = (this.#transaction = new Transaction(ours.editor, this.config, state.view));
    state.replaceCopy(ours);
    let saved: Merged | undefined;
    let outcome: T;
    try {
      outcome = transaction.attempt(() => {
        const result = work(transaction);
        state.assertValid();
        if (transaction.wantsSave) saved = this.#write(ours, 'save', transaction.edits);
        return result;
      });
    } catch (error) {
      state.rollBack(before);
      throw error;
    } finally {
      this.#transaction = undefined;
    }
    if (transaction.peer) state.adopt(transaction.peer.copy, 'external');
    state.adopt(ours, 'local', transaction.edits);
    if (saved) this.#adoptSaved(saved);
    else state.pending.add(transaction.edits);
    return outcome;
  }

  #saveNow(trigger: Trigger): void {
    this.#importLegacy();
    this.#adoptSaved(this.#write(this.#state.copy.withDefaults(this.config), trigger));
    this.#state.copy.assertComplete();
  }

  #adoptSaved(saved: Merged): void {
    this.#state.pending.drop((edit) => !saved.copy.lacks(edit));
    this.#peers.markRead();
    this.#adopt(saved);
  }

  /** The blocking driver: lock, read, merge, commit. Gives the copy that the file then equals. */
  #write(ours: WorkingCopy, trigger: Trigger, own: readonly Edit[] = []): Merged {
    // What changes nothing needs no lock, and so works in a folder that cannot be written.
    let early = ours.isDirty ? undefined : this.#read(ours, trigger, own);
    if (early && !early.copy.isDirty) return early;
    return untilWritten(this.config.backend, (writer) => {
      const merged = early ?? this.#read(ours, trigger, own);
      early = undefined;
      if (!merged.copy.isDirty) return merged;
      const edits = [...this.#state.pending.edits, ...own];
      const copy = this.#commit(writer, planFor(merged.copy, edits));
      return copy && { ...merged, copy };
    });
  }

  /** The asynchronous driver: stage, then lock and commit. Calls must not overlap. */
  async #saveAsync(isCancelled: () => boolean, isBackground: boolean): Promise<void> {
    if (isCancelled()) return;
    const state = this.state;
    this.#importLegacy();
    state.adopt(state.copy.withDefaults(this.config), 'external');
    for (let tries = 0; tries < MOST_SWAPS; tries++) {
      if (tries > 0 || !state.copy.isDirty || state.damage)
        await this.#refresh(isCancelled, isBackground ? 'autosave' : 'flush');
      if (isCancelled()) return;
      const [{ copy, pending }, mark] = [state, state.pending.mark()];
      if (!copy.isDirty) {
        pending.drop((edit) => !copy.lacks(edit));
        copy.assertComplete();
        return;
      }
      const plan = planFor(copy, pending.edits);
      const isWritten = await this.config.backend.swap({
        ...plan,
        isBackground,
        stillWanted: () => mark.isCurrent() && state.copy === copy,
        committed: (result) => {
          state.replaceCopy(this.#recordWrite(plan, result));
          pending.drop((edit, index) => index < mark.count && !copy.lacks(edit));
        },
      });
      if (!isWritten) continue;
      copy.assertComplete();
      return;
    }
    if (isCancelled()) return;
    this.#takePeerSave();
    this.#saveNow('follow');
  }

  /** It may be called from inside a change, by `process.exit`. Nothing of that change is saved. */
  #saveAtEnd(): boolean {
    const [config, { copy, pending, problems }] = [this.config, this.#state];
    try {
      if (!this.#transaction) this.save();
      else {
        const ours = rebase(copy.withText(copy.base.text, config), pending.edits).copy;
        this.#write(ours, 'save').copy.assertComplete();
        pending.drop();
      }
      return true;
    } catch (error) {
      const message = `changes to ${config.backend.path} could not be saved: ${messageOf(error)}`;
      problems.set('autosave', [problems.about('UNSAVED', message)]);
      // Even a busy instance reports now, since there may be no later.
      problems.report();
      return false;
    }
  }

  #commit(writer: Writer, plan: SavePlan): WorkingCopy | undefined {
    const result = writer.commit(plan);
    return result && this.#recordWrite(plan, result);
  }

  /** Called under the lock, for every write. */
  #recordWrite(plan: SavePlan, result: WriteResult): WorkingCopy {
    const [config, { problems }] = [this.config, this.#state];
    this.#peers.broadcast({ bytes: plan.bytes }, result.file);
    this.#state.setDamage(undefined);
    problems.setFailure('last good copy', refreshLastGood(config, plan.saved, 'saved'));
    problems.addEvents(problemsOf(config.backend.path, plan, result));
    return plan.saved;
  }

  // Files that need work before they can be used

  /** `seen`, migrated if it is outdated, and then saved where that is allowed. It holds no edits. */
  #migrated(seen: WorkingCopy): WorkingCopy {
    const { config, migrations } = this;
    if (!isOutdated(config, seen)) return seen;
    this.#state.problems.addEvents(migratedByConf(config, seen.editor, config.backend.path));
    if (waitsForFix(config, seen)) return migrateInMemory(config, migrations, seen);
    if (config.readOnly) return migrate(config, migrations, seen).with({ status: 'saved' });
    let migrated: WorkingCopy | undefined;
    try {
      return untilWritten(config.backend, (writer) => {
        const found = loadNow(config, seen);
        if (found.kind === 'broken') throw found.error;
        if (found.kind === 'sound') return found.copy;
        if (found.kind === 'outdated' && waitsForFix(config, found.copy)) {
          return migrateInMemory(config, migrations, found.copy);
        }
        const old =
          'copy' in found ? found.copy : found.kind === 'same' ? seen : seen.withoutFile();
        return this.#commit(writer, planFor((migrated = migrate(config, migrations, old))));
      });
    } catch (error) {
      const isRefused = error instanceof PrefsError && error.cause instanceof ParseError;
      if (isRefused && seen.editor.skipped.length > 0)
        return migrateInMemory(config, migrations, seen);
      if (!isUnwritable(error) && !(error instanceof ParseError)) throw error;
      const message = `${error.message}; it was migrated in memory only`;
      if (isUnwritable(error)) this.#state.problems.addEvent(error.code, message);
      // The next save then finds the file to be another, and migrates it properly.
      return planFor(migrated ?? migrate(config, migrations, seen)).saved;
    }
  }

  /** What takes the place of a file that is damaged at opening: on the disk, or else in memory. */
  #recovered(damage: Damage): Merged {
    const [config, state] = [this.config, this.#state];
    if (config.readOnly || !isRecoverable(config, damage)) return recoverInMemory(config, damage);
    try {
      state.setDamage(damage);
      return this.#write(state.copy.withDefaults(config), 'open');
    } catch (error) {
      if (!(error instanceof PrefsError) || error instanceof ParseError) throw error;
      state.setDamage(undefined);
      return recoverInMemory(config, damage, error.message);
    }
  }

  // Calls and callbacks

  /** Runs a call that may take the lock. Callbacks wait until it is over. */
  #call<T>(work: () => T): T {
    this.#isBusy = true;
    try {
      this.#takePeerSave();
      return work();
    } finally {
      this.#isBusy = false;
      this.#settle();
    }
  }

  /** Awaits work that has no caller to throw to. Its failure is a problem until it succeeds. */
  async #inBackground(topic: 'autosave' | 'watch', work: Promise<void>): Promise<boolean> {
    const failure: unknown = await work.catch((error: unknown) => error);
    // Damage is a problem already.
    const isNews = !this.#isClosed && failure !== this.#state.damage?.error;
    this.#state.problems.setFailure(topic, isNews ? failure : undefined);
    this.#settle();
    return failure === undefined;
  }

  #settle(): void {
    const { pending, problems } = this.#state;
    this.#autosave?.update();
    if (pending.edits.length === 0) problems.set('autosave', []);
    this.#peers.announce();
  }

  #assertOpen(): void {
    if (this.#isClosed) throw closed(this.config);
  }

  #announce(): void {
    const { listeners, problems } = this.#state;
    try {
      if (!listeners.isEmpty || this.config.onProblem) this.#takePeerSave();
    } catch (error) {
      // It would otherwise fail a peer's call, whose save has been made.
      if (!(error instanceof PrefsError)) throw error;
      problems.addEvent(error.code, error.message);
    }
    listeners.deliver();
    problems.report();
  }
}
