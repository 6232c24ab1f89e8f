// Keeping memory up to date with a watched file.
import { ParseError } from '../../model/parse-error.js';
import { Watcher } from '../../storage/watching.js';
import type { Memory } from '../memory.js';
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
    private readonly path: string,
    private readonly memory: Memory,
    private readonly saver: Saver,
    private readonly announce: () => void,
  ) {
    this.#setback = new Setback(memory.problems, 'watch');
    this.#aim();
  }

  close(): void {
    this.#isClosed = true;
    this.#watcher.close();
    clearTimeout(this.#retry);
  }

  /** At the file, those that it imports, and one that keeps it from being read. */
  #aim(): void {
    if (this.#isClosed) return;
    const { copy, problems } = this.memory;
    const broken = problems.inTopic('syntax').flatMap(({ file }) => file ?? []);
    this.#watcher.follow([...new Set([this.path, ...copy.editor.imports.keys(), ...broken])]);
  }

  async #follow(): Promise<void> {
    this.#isStale = true;
    if (this.#isReading) return;
    this.#isReading = true;
    while (this.#isStale && !this.#isClosed) {
      this.#isStale = false;
      await this.#read();
      this.#aim();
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
