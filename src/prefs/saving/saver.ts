// Bringing the file up to date: take the lock, read it again, replay, write.
import type { DiskFile, Writer, WriteResult } from '../../storage/disk-file.js';
import { yielding } from '../../storage/waiting.js';
import { replay, type Edit } from '../editing/edits.js';
import type { Memory } from '../memory.js';
import type { Settings } from '../settings.js';
import type { Follower } from './follower.js';
import { Damage, type Recovery } from './recovery.js';
import { WorkingCopy, type Written } from './working-copy.js';

/** How often a background save starts over because others were quicker, before it waits its turn. */
const MOST_TRIES = 8;

/** What a saver needs from the one it works for. */
export interface Owner {
  /** Called under the lock, as soon as `file`, where the path has led, holds `bytes`. */
  wrote(bytes: Uint8Array, file: string): void;
  /** Brings memory up to date with what other instances have saved. */
  takeNews(): void;
}

export class Saver {
  constructor(
    private readonly settings: Settings,
    private readonly file: DiskFile,
    private readonly memory: Memory,
    private readonly follower: Follower,
    private readonly recovery: Recovery,
    private readonly owner: Owner,
  ) {}

  /** Saves `ours`, which holds `edits`, and gives the copy that the file now equals. */
  write(ours: WorkingCopy, edits: readonly Edit[]): WorkingCopy {
    const current = (): WorkingCopy | Damage => {
      const theirs = this.recovery.read(ours);
      return theirs instanceof Damage ? theirs : this.follower.rebase(ours, theirs, edits);
    };
    // What changes nothing needs no lock, and so works in a folder that cannot be written.
    const unlocked = ours.isDirty ? undefined : current();
    if (unlocked && !(unlocked instanceof Damage) && !unlocked.isDirty) return unlocked;
    return this.file.locked((writer) => {
      const found = current();
      if (found instanceof Damage) {
        this.recovery.replace(found, 'its last good text', () => {
          this.put(ours, writer);
        });
        return ours;
      }
      if (found.isDirty) this.put(found, writer);
      return found;
    });
  }

  /** Writes the text of `copy`, whatever the file holds. */
  put(copy: WorkingCopy, writer: Writer): void {
    const next = copy.encoded();
    this.#wrote(copy, next, writer.write(next.bytes));
  }

  /** Saves all that is pending. */
  save(): void {
    const { memory } = this;
    this.follower.takeOver();
    const saved = this.write(memory.copy.born(this.settings), memory.pending.edits);
    memory.pending.drop();
    memory.show(saved, 'external');
  }

  /** Saves what is pending when the process ends in the middle of a change, and nothing of that. */
  saveWithoutChange(): void {
    const { copy, pending } = this.memory;
    const { bytes } = copy.base;
    const ours = bytes
      ? WorkingCopy.read(bytes, this.settings)
      : WorkingCopy.unborn(this.settings).born(this.settings);
    replay(ours.editor, pending.edits);
    this.write(ours, pending.edits);
    pending.drop();
  }

  /** As `save`, but it waits for the disk and the lock without blocking. Calls must not overlap. */
  async flush(isCancelled: () => boolean, isBackground: boolean): Promise<void> {
    const { memory } = this;
    if (isCancelled()) return;
    this.owner.takeNews();
    this.follower.takeOver();
    memory.show(memory.copy.born(this.settings), 'external');
    for (let tries = 0; tries < MOST_TRIES && !isCancelled(); tries++) {
      const readsFirst = tries > 0 || !memory.copy.isDirty || memory.problems.has('syntax');
      if (readsFirst && !(await this.catchUp(isCancelled, isBackground))) continue;
      if (isCancelled()) return;
      const { copy } = memory;
      const [{ base }, mark] = [copy, memory.pending.mark()];
      if (!copy.isDirty) {
        memory.pending.drop();
        return;
      }
      const next = copy.encoded();
      const swapped = await this.file.swap({
        expected: base.bytes,
        bytes: next.bytes,
        isBackground,
        stillWanted: () => mark.isCurrent() && memory.copy === copy && copy.base === base,
        committed: (result) => {
          this.#wrote(copy, next, result);
          memory.pending.drop(mark.count);
        },
      });
      if (swapped) return;
    }
    if (isCancelled()) return;
    this.owner.takeNews();
    this.file.locked(() => {
      // This throws for a broken file, which a background save must not set aside.
      if (isBackground) this.follower.follow(this.file.read());
      this.save();
    });
  }

  /** Takes in the file as it is. False if a blocking call has done so meanwhile, with newer bytes. */
  async catchUp(isCancelled: () => boolean, isBackground: boolean): Promise<boolean> {
    const { memory, follower } = this;
    const { copy } = memory;
    const { base } = copy;
    const isOvertaken = (): boolean => {
      this.owner.takeNews();
      return isCancelled() || memory.copy !== copy || copy.base !== base;
    };
    const bytes = await this.file.readAsync();
    if (isOvertaken()) return false;
    const theirs = await yielding(follower.read(copy, bytes), isBackground);
    if (isOvertaken()) return false;
    memory.show(follower.rebase(copy, theirs, memory.pending.edits), 'external');
    return true;
  }

  #wrote(copy: WorkingCopy, base: Written, { file, atomic }: WriteResult): void {
    copy.base = base;
    this.owner.wrote(base.bytes, file);
    this.recovery.lastGood.saved(base.bytes);
    this.memory.problems.set('syntax', []);
    if (atomic) return;
    this.memory.problems.addEvent(
      'NOT_ATOMIC',
      `${this.file.path} cannot be replaced by a rename, so it is written in place; a crash then leaves a whole copy beside it`,
    );
  }
}
