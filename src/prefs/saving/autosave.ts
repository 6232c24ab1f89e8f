// When background saves are made: after a delay, again after a failure, and before the end.
import { addExitDuty, isExiting, removeExitDuty } from '../../storage/exit.js';
import type { Memory } from '../memory.js';
import { Setback } from './setback.js';

/** Milliseconds before the first new try. They double up to the longest. */
const FIRST_RETRY = 50;
const LONGEST_RETRY = 1000;

/** The ways to save all that is pending. */
export interface Saves {
  inBackground(): Promise<void>;
  /** It may be called from inside a change, by `process.exit`. */
  atExit(): void;
  announce(): void;
}

export class Autosave {
  readonly #setback: Setback;
  #timer: NodeJS.Timeout | undefined;
  #retry = FIRST_RETRY;
  #isSaving = false;
  #isDue = false;
  #isFinishing = false;

  constructor(
    /** Undefined if there are no background saves. */
    private readonly delay: number | undefined,
    private readonly memory: Memory,
    private readonly saves: Saves,
  ) {
    this.#setback = new Setback(memory.problems, 'autosave');
  }

  get owes(): boolean {
    return this.delay !== undefined && this.memory.pending.edits.length > 0;
  }

  /** To be called when edits may have come or gone. A running timer stays, so a stream is saved too. */
  review(): void {
    if (this.delay === undefined || this.#isFinishing) return;
    if (!this.owes) this.#rest();
    else if (isExiting()) this.#finish();
    else {
      addExitDuty(this.#finish);
      if (!this.#timer) this.#schedule(this.delay);
    }
  }

  #rest(): void {
    clearTimeout(this.#timer);
    [this.#timer, this.#retry, this.#isDue] = [undefined, FIRST_RETRY, false];
    removeExitDuty(this.#finish);
    this.#setback.clear();
  }

  #schedule(delay: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      if (this.#isSaving) this.#isDue = true;
      else void this.#save();
    }, delay).unref();
  }

  async #save(): Promise<void> {
    this.#isSaving = true;
    try {
      await this.saves.inBackground();
      this.#retry = FIRST_RETRY;
      this.#setback.clear();
      if (this.#isDue) this.#schedule(0);
    } catch (error) {
      this.#failed(error);
    }
    this.#isSaving = this.#isDue = false;
    this.review();
    this.saves.announce();
  }

  /** The exit holds on to this, and so to an instance that the app has let go of. */
  readonly #finish = (): void => {
    this.#isFinishing = true;
    try {
      // A listener that hears of the save may make further edits.
      while (this.owes) this.saves.atExit();
      this.#rest();
    } catch (error) {
      this.#failed(error);
      // Not at once: the signal's other listeners have to find ours gone.
      queueMicrotask(() => {
        if (!isExiting()) this.review();
      });
    }
    this.saves.announce();
    this.#isFinishing = false;
  };

  #failed(error: unknown): void {
    if (!this.owes) return;
    this.#setback.note(error);
    this.#schedule(this.#retry);
    this.#retry = Math.min(this.#retry * 2, LONGEST_RETRY);
  }
}
