// When a watched file is read again.
import { clearTimeout, setTimeout } from 'node:timers';
import { ParseError } from '../../model/parse-error.js';
import type { Backend, Watcher } from '../../storage/backend.js';
import type { State } from '../state.js';

/** Milliseconds before a read that failed is tried again: its cause may go without a trace in the file. */
const RETRY = 1000;

/** The watcher's timer holds on to this, and so to an instance that the app has let go of. */
export class Watch {
  readonly #watcher: Watcher;
  #retry: NodeJS.Timeout | undefined;
  #isStale = false;
  #isReading = false;
  #isClosed = false;

  /**
   * @param refresh Reads the file, and tells whether that succeeded.
   * @param isUnreadable Whether it failed for another reason than the file's text.
   */
  constructor(
    private readonly backend: Backend,
    private readonly state: Pick<State, 'copy' | 'damage'>,
    private readonly refresh: () => Promise<boolean>,
    private readonly isUnreadable: () => boolean,
  ) {
    this.#watcher = backend.watch(() => void this.#onChange());
    this.#follow(true);
  }

  close(): void {
    this.#isClosed = true;
    this.#watcher.close();
    clearTimeout(this.#retry);
  }

  async #onChange(): Promise<void> {
    this.#isStale = true;
    if (this.#isReading) return;
    this.#isReading = true;
    while (this.#isStale && !this.#isClosed) {
      this.#isStale = false;
      clearTimeout(this.#retry);
      this.#follow(await this.refresh());
    }
    this.#isReading = false;
  }

  /** Follows the file, those that it imports, and one that keeps it from being read. */
  #follow(wasRead: boolean): void {
    if (this.#isClosed) return;
    const { copy, damage } = this.state;
    const broken = damage?.error instanceof ParseError ? damage.error.file : undefined;
    const { path } = this.backend;
    this.#watcher.follow([...new Set([path, ...copy.editor.imports.keys(), broken ?? path])]);
    if (wasRead || !this.isUnreadable()) return;
    this.#retry = setTimeout(() => void this.#onChange(), RETRY).unref();
  }
}
