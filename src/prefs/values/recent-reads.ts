// An app may read the same few keys on every frame.
import type { Value } from '../../model/value.js';

const MOST = 4096;

/** What keys were last read as, for as long as nothing has changed. */
export class RecentReads {
  readonly #values = new Map<string, Value | undefined>();
  #stamp: object | undefined;

  constructor(private readonly read: (key: string) => Value | undefined) {}

  /** @param stamp Another object whenever the values are others. */
  get(key: string, stamp: object): Value | undefined {
    if (stamp !== this.#stamp) this.forget(stamp);
    const known = this.#values.get(key);
    if (known !== undefined) return known;
    const value = this.read(key);
    if (this.#values.size >= MOST) this.#values.clear();
    this.#values.set(key, value);
    return value;
  }

  forget(stamp?: object): void {
    if (this.#values.size > 0) this.#values.clear();
    this.#stamp = stamp;
  }
}
