/** The methods that `Prefs` and `RemotePrefs` have in common. */
export interface Source {
  get(key: unknown): unknown;
  set(key: unknown, value: unknown): void | Promise<void>;
  onChange(key: unknown, listener: () => void): () => void;
}

/** One key as a component sees it: the newest pending value, or else the stored value. */
export class Binding {
  readonly #listeners = new Set<() => void>();
  /** The writes that have not finished, oldest first. */
  #pending: readonly { readonly value: unknown }[] = [];

  constructor(
    private readonly prefs: Source,
    private readonly key: unknown,
  ) {}

  /** Prefers the newest pending value: an older one would undo keystrokes and move the caret. */
  readonly read = (): unknown => {
    const last = this.#pending.at(-1);
    return last ? last.value : this.prefs.get(this.key);
  };

  readonly subscribe = (listener: () => void): (() => void) => {
    const stop = this.prefs.onChange(this.key, listener);
    this.#listeners.add(listener);
    return () => {
      stop();
      this.#listeners.delete(listener);
    };
  };

  readonly write = async (value: unknown): Promise<void> => {
    const write = { value };
    this.#setPending([...this.#pending, write]);
    try {
      await this.prefs.set(this.key, value);
      // This write supersedes earlier ones, even those that have not finished yet.
      this.#setPending(this.#pending.slice(this.#pending.indexOf(write) + 1));
    } catch (error) {
      this.#setPending(this.#pending.filter((other) => other !== write));
      throw error;
    }
  };

  #setPending(pending: readonly { readonly value: unknown }[]): void {
    this.#pending = pending;
    for (const listener of this.#listeners) listener();
  }
}
