import { diff } from '../../model/diff.js';
import { equal } from '../../model/equal.js';
import { handOut } from '../../model/handout.js';
import { knownIn, resolveKey } from '../../model/key.js';
import { valueAt, type Path } from '../../model/path.js';
import type { Value } from '../../model/value.js';

/** A value that `get` now gives differently. `undefined` is a key that is not there. */
export interface Change {
  readonly path: Path;
  readonly value: Value | undefined;
  readonly previous: Value | undefined;
  /** `'external'` if it came from the file: from a person, a process or another instance. */
  readonly source: 'local' | 'external';
}

interface Event {
  readonly before: Value | undefined;
  after: Value | undefined;
  readonly changes: Change[];
}

type Subscription = (event: Event) => void;

/** Tells listeners what changed, in order, also when one of them makes further changes. */
export class Listeners {
  readonly #subscriptions = new Set<Subscription>();
  readonly #queue: Event[] = [];
  #gathering: Event | undefined;
  #seen: Value | undefined;
  #isDelivering = false;

  constructor(
    /** Gives all values, merged. */
    private readonly read: () => Value | undefined,
    private readonly onError: (error: unknown) => void,
  ) {}

  get isEmpty(): boolean {
    return this.#subscriptions.size === 0;
  }

  onAny(listener: (changes: readonly Change[]) => void): () => void {
    return this.#subscribe(({ changes }) => {
      listener(changes);
    });
  }

  onKey(
    key: unknown,
    listener: (value: Value | undefined, previous: Value | undefined) => void,
  ): () => void {
    const given = resolveKey(key, knownIn(this.isEmpty ? this.read() : this.#seen));
    return this.#subscribe(({ before, after }) => {
      // A flat dotted key may come and go.
      const isKnown = (at: Path): boolean => knownIn(after)(at) || knownIn(before)(at);
      const path = typeof key === 'string' && given.length > 1 ? resolveKey(key, isKnown) : given;
      const [value, previous] = [valueAt(after, path), valueAt(before, path)];
      if (!equal(value, previous)) listener(handOut(value), handOut(previous));
    });
  }

  /** Notes how the values differ from those last seen. */
  note(source: Change['source']): void {
    if (this.isEmpty) return;
    const [before, after] = [this.#seen, this.read()];
    this.#seen = after;
    for (const { path, value, previous } of diff(before, after)) {
      this.#gathering ??= { before, after, changes: [] };
      this.#gathering.after = after;
      this.#gathering.changes.push(
        Object.freeze({
          path: Object.freeze(path),
          value: handOut(value),
          previous: handOut(previous),
          source,
        }),
      );
    }
  }

  /** Forgets values that were seen in the middle of a change that has been undone. */
  rewind(): void {
    if (!this.isEmpty) this.#seen = this.read();
  }

  /** Sends what was noted as one event. */
  deliver(): void {
    if (this.#gathering) this.#queue.push(this.#gathering);
    this.#gathering = undefined;
    if (this.#isDelivering) return;
    this.#isDelivering = true;
    for (let event = this.#queue.shift(); event; event = this.#queue.shift()) this.#send(event);
    this.#isDelivering = false;
  }

  clear(): void {
    this.#subscriptions.clear();
  }

  #send(event: Event): void {
    Object.freeze(event.changes);
    for (const subscription of [...this.#subscriptions]) {
      try {
        if (this.#subscriptions.has(subscription)) subscription(event);
      } catch (error) {
        this.onError(error);
      }
    }
  }

  #subscribe(subscription: Subscription): () => void {
    if (this.isEmpty) this.#seen = this.read();
    this.#subscriptions.add(subscription);
    return () => {
      this.#subscriptions.delete(subscription);
    };
  }
}
