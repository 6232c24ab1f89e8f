// When background saves are made: after a delay, again after a failure, and before the end.
import { clearTimeout, setTimeout } from 'node:timers';
import { cancelAtExit, isExiting, saveAtExit, watchForExit } from '../../storage/exit.js';
import type { Pending } from '../edits/pending.js';

/** Milliseconds before the first retry. They double up to the longest. */
const FIRST_RETRY = 50;
const LONGEST_RETRY = 1000;

export class Autosave {
  /** Stops listening for the exit. */
  readonly close = watchForExit();
  #timer: NodeJS.Timeout | undefined;
  #retry = FIRST_RETRY;
  #isSaving = false;
  /** The timer fired while a save was under way. */
  #isDue = false;
  #isEnding = false;

  /** @param save Tells whether it succeeded. At the end, it has done so by the time it returns. */
  constructor(
    private readonly delay: number,
    private readonly pending: Pending,
    private readonly save: (isEnd: boolean) => Promise<boolean> | boolean,
  ) {}

  /** To be called when edits may have come or gone. A running timer stays, so a stream is saved too. */
  update(): void {
    if (this.#isEnding) return;
    if (this.pending.edits.length === 0) {
      clearTimeout(this.#timer);
      [this.#timer, this.#retry, this.#isDue] = [undefined, FIRST_RETRY, false];
      cancelAtExit(this.#saveAtEnd);
    } else if (isExiting()) this.#saveAtEnd();
    else {
      saveAtExit(this.#saveAtEnd);
      if (!this.#timer) this.#schedule(this.delay);
    }
  }

  #schedule(delay: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      if (this.#isSaving) this.#isDue = true;
      else void this.#saveInBackground();
    }, delay).unref();
  }

  async #saveInBackground(): Promise<void> {
    this.#isSaving = true;
    const isSaved = await this.save(false);
    if (!isSaved || this.#isDue) this.#schedule(isSaved ? 0 : this.#retry);
    this.#retry = isSaved ? FIRST_RETRY : Math.min(this.#retry * 2, LONGEST_RETRY);
    this.#isSaving = this.#isDue = false;
    this.update();
  }

  /** The exit holds on to this function, and so to an instance that the app has let go of. */
  readonly #saveAtEnd = (): void => {
    this.#isEnding = true;
    // A listener that hears of the save may make further edits.
    while (this.pending.edits.length > 0 && this.save(true) === true);
    this.#isEnding = false;
    // Not at once: a signal's other listeners have to find ours gone.
    queueMicrotask(() => {
      if (!isExiting()) this.update();
    });
  };
}
