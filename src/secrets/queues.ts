/** A queue for each name. Work on one name does not wait for work on another. */
export class Queues {
  readonly #tails = new Map<string, Promise<void>>();

  /** Runs `work` once all earlier work on `name` has ended, whether it succeeded or not. */
  add<T>(name: string, work: () => T | Promise<T>): Promise<T> {
    const result = (this.#tails.get(name) ?? Promise.resolve()).then(work);
    const leave = (): void => {
      if (this.#tails.get(name) === tail) this.#tails.delete(name);
    };
    const tail = result.then(leave, leave);
    this.#tails.set(name, tail);
    return result;
  }
}
