import { clearInterval, setInterval } from 'node:timers';

/** Makes the saves that do not block, one after the other. */
export class FlushQueue {
  #last: Promise<unknown> = Promise.resolve();
  /** The flushes that are still to be made. Removing one from this set cancels it. */
  readonly #tickets = new Set<symbol>();

  constructor(
    private readonly flush: (isCancelled: () => boolean, isBackground: boolean) => Promise<void>,
  ) {}

  get isEmpty(): boolean {
    return this.#tickets.size === 0;
  }

  async add(isBackground: boolean): Promise<void> {
    const ticket = Symbol();
    this.#tickets.add(ticket);
    const flushed = this.#last.then(() =>
      this.flush(() => !this.#tickets.has(ticket), isBackground),
    );
    this.#last = flushed.catch(() => undefined);
    // The caller may be waiting behind a background save, whose pauses let the process end.
    const hold = isBackground ? undefined : setInterval(() => undefined, 60_000);
    await flushed.finally(() => {
      clearInterval(hold);
      this.#tickets.delete(ticket);
    });
  }

  cancel(): void {
    this.#tickets.clear();
  }
}
