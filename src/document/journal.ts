/** Takes back the changes of a piece of work that fails. */
export class Journal {
  readonly #undos: (() => unknown)[] = [];
  #depth = 0;

  /** Whether some work is under way. */
  get isOpen(): boolean {
    return this.#depth > 0;
  }

  /** Notes how to take back a change that was just made. */
  record(undo: () => unknown): void {
    if (this.isOpen) this.#undos.push(undo);
  }

  /** Runs `work`. If it throws, all that it recorded is undone, last first. Calls may nest. */
  attempt<T>(work: () => T): T {
    const mark = this.#undos.length;
    this.#depth++;
    try {
      return work();
    } catch (error) {
      this.#undoTo(mark);
      throw error;
    } finally {
      if (--this.#depth === 0) this.#undos.length = 0;
    }
  }

  /** As `attempt`, but `work` also fails by returning nothing. */
  undoneIfNothing<T>(work: () => T | undefined): T | undefined {
    const mark = this.#undos.length;
    return this.attempt(() => {
      const result = work();
      if (result === undefined) this.#undoTo(mark);
      return result;
    });
  }

  #undoTo(mark: number): void {
    for (const undo of this.#undos.splice(mark).reverse()) undo();
  }
}
