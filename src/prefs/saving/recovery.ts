// Going on after a file was damaged, without throwing its bytes away.
import { PrefsError } from '../../model/errors.js';
import { ParseError } from '../../model/parse-error.js';
import { keepingCopy } from '../../storage/copies.js';
import type { DiskFile, Writer } from '../../storage/disk-file.js';
import { blocking } from '../../storage/waiting.js';
import type { Memory } from '../memory.js';
import type { Settings } from '../settings.js';
import type { Follower } from './follower.js';
import { LastGood } from './last-good.js';
import { isZeroed, WorkingCopy } from './working-copy.js';

/** A file that is to be replaced. One that is merely empty has no error. */
export class Damage {
  constructor(
    readonly bytes: Uint8Array,
    readonly error?: ParseError,
  ) {}
}

/** Writes a copy's text under the lock, and makes that its base. */
export type Write = (copy: WorkingCopy, writer: Writer) => void;

export class Recovery {
  readonly lastGood: LastGood;

  constructor(
    private readonly settings: Settings,
    private readonly file: DiskFile,
    private readonly memory: Memory,
    private readonly follower: Follower,
  ) {
    this.lastGood = new LastGood(settings, file, memory.problems);
  }

  /** The file as the follower reads it, or its damage if that is to be recovered from. */
  read(known: WorkingCopy): WorkingCopy | Damage | undefined {
    try {
      return blocking(this.follower.read(known, this.file.read()));
    } catch (error) {
      return this.#damageOf(error);
    }
  }

  /** Shows the file as it is, unless it is damaged and the save that follows will replace it. */
  catchUp(): void {
    const { copy, pending } = this.memory;
    const theirs = this.read(copy);
    if (theirs instanceof Damage) return;
    this.memory.show(this.follower.rebase(copy, theirs, pending.edits), 'external');
  }

  /** What the file holds at opening, or what has taken its place. Nothing if it is missing. */
  open(write: Write): WorkingCopy | undefined {
    let found;
    try {
      found = this.#readFirst();
    } catch (error) {
      if (!(error instanceof ParseError) || !this.settings.recovers) throw error;
      return this.#inMemory(
        new Damage(new Uint8Array(), error),
        'the fault is in a file that it imports',
      );
    }
    if (!(found instanceof Damage)) {
      if (found) this.lastGood.opened(found);
      return found;
    }
    if (this.settings.readOnly) return this.#inMemory(found, 'it was opened with readOnly');
    try {
      return this.file.locked((writer) => {
        // Another process may have been quicker.
        const now = this.#readFirst();
        if (!(now instanceof Damage)) return now;
        const kept = this.lastGood.read();
        const copy = kept ?? WorkingCopy.unborn(this.settings).born(this.settings);
        this.replace(now, kept ? 'its last good copy' : 'the defaults', () => {
          write(copy, writer);
        });
        return copy;
      });
    } catch (error) {
      if (!(error instanceof PrefsError) || error instanceof ParseError) throw error;
      return this.#inMemory(found, error.message);
    }
  }

  /** Sets the damaged bytes aside, and has `write` put `what` in their place. The lock is held. */
  replace(damage: Damage, what: string, write: () => void): void {
    let kept = '';
    if (damage.error)
      kept = `, and is kept as ${keepingCopy(this.file, 'corrupt', damage.bytes, write)}`;
    else write();
    this.memory.problems.addEvent(
      'RECOVERED',
      `${this.#describe(damage)}; it was replaced by ${what}${kept}`,
    );
  }

  /** The damage that the follower threw `error` for. Throws that again unless it is to be recovered from. */
  #damageOf(error: unknown): Damage {
    const bytes = this.follower.damaged;
    // A fault in an imported file is not mended by replacing ours.
    if (
      error instanceof ParseError &&
      error.file === this.file.path &&
      bytes &&
      (this.settings.recovers || isZeroed(bytes))
    )
      return new Damage(bytes, error);
    throw error;
  }

  #readFirst(): WorkingCopy | Damage | undefined {
    const bytes = this.file.read();
    if (!bytes) return undefined;
    // Only what is about to be replaced is worth waiting for, in case an editor is saving it.
    if (!this.settings.recovers && !isZeroed(bytes)) return WorkingCopy.read(bytes, this.settings);
    let copy: WorkingCopy | undefined;
    try {
      const mayBeLost = bytes.length > 0 || this.lastGood.read() !== undefined;
      if (!mayBeLost) return WorkingCopy.read(bytes, this.settings);
      copy = blocking(this.follower.read(WorkingCopy.unborn(this.settings), bytes));
    } catch (error) {
      return this.#damageOf(error);
    }
    return copy?.base.bytes?.length === 0 ? new Damage(copy.base.bytes) : copy;
  }

  /** The next save finds the file changed and damaged, and recovers it then. */
  #inMemory(damage: Damage, reason: string): WorkingCopy {
    const kept = this.lastGood.read();
    const what = kept ? 'its last good copy is' : 'the defaults are';
    this.memory.problems.set('syntax', []);
    this.memory.problems.addEvent(
      'RECOVERED',
      `${this.#describe(damage)}; ${what} used instead, and the file is left as it is, since ${reason}`,
    );
    return kept ?? WorkingCopy.unborn(this.settings);
  }

  #describe({ error }: Damage): string {
    return error?.message.split('\n', 1).join() ?? `${this.file.path} was empty`;
  }
}
