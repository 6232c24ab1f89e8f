// Keeping memory up to date with a watched file.
import { ParseError } from '../../model/errors.js';
import { Watcher } from '../../storage/watching.js';
import type { Problems } from '../problems.js';
import type { Saver } from './saver.js';
import { Setback } from './setback.js';

/** Milliseconds before a read that failed is tried again: its cause may go without a trace in the file. */
const RETRY = 1000;

/** The watcher's timer holds on to it, and so to an instance that the app has let go of. */
export class Watch {
  readonly #watcher = new Watcher(() => void this.#follow());
  readonly #setback: Setback;
  #retry: NodeJS.Timeout | undefined;
  #isStale = false;
  #isReading = false;
  #isClosed = false;

  constructor(
    path: string,
    problems: Problems,
    private readonly saver: Saver,
    private readonly announce: () => void,
  ) {
    this.#setback = new Setback(problems, 'watch');
    this.#watcher.follow([path]);
  }

  close(): void {
    this.#isClosed = true;
    this.#watcher.close();
    clearTimeout(this.#retry);
  }

  async #follow(): Promise<void> {
    this.#isStale = true;
    if (this.#isReading) return;
    this.#isReading = true;
    while (this.#isStale && !this.#isClosed) {
      this.#isStale = false;
      await this.#read();
      this.announce();
    }
    this.#isReading = false;
  }

  async #read(): Promise<void> {
    clearTimeout(this.#retry);
    try {
      if (await this.saver.catchUp(() => this.#isClosed, true)) this.#setback.clear();
      else this.#isStale = true;
    } catch (error) {
      if (this.#isClosed) return;
      this.#setback.note(error);
      if (error instanceof ParseError) return;
      this.#retry = setTimeout(() => void this.#follow(), RETRY).unref();
    }
  }
}
