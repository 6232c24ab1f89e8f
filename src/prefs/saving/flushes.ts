import type { Saver } from './saver.js';

/** The saves that do not block, made one after the other. */
export class Flushes {
  #last: Promise<unknown> = Promise.resolve();
  /** Those that are still to be made. One that is taken out gives up. */
  readonly #tickets = new Set<symbol>();

  constructor(private readonly saver: Saver) {}

  get isEmpty(): boolean {
    return this.#tickets.size === 0;
  }

  async add(isBackground: boolean): Promise<void> {
    const ticket = Symbol();
    this.#tickets.add(ticket);
    const isCancelled = (): boolean => !this.#tickets.has(ticket);
    const flushed = this.#last.then(() => this.saver.flush(isCancelled, isBackground));
    this.#last = flushed.catch(() => undefined);
    // The caller may be waiting behind a background save, whose pauses let the process end.
    const hold = isBackground ? undefined : setInterval(() => undefined, 60_000);
    try {
      await flushed;
    } finally {
      clearInterval(hold);
      this.#tickets.delete(ticket);
    }
  }

  cancel(): void {
    this.#tickets.clear();
  }
}
