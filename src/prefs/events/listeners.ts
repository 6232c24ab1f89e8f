import { diff } from '../../model/diff.js';
import { equal } from '../../model/equal.js';
import { handOut } from '../../model/handout.js';
import { resolveKey } from '../../model/key.js';
import { startsWith, type Path } from '../../model/path.js';
import type { Value } from '../../model/value.js';
import { Snapshot } from './snapshot.js';

/** A value that `get` now gives differently. `undefined` is a key that is not there. */
export interface Change {
  readonly path: Path;
  readonly value: Value | undefined;
  readonly previous: Value | undefined;
  /** `'external'` if it came from the file: from a person, a process or another instance. */
  readonly source: 'local' | 'external';
}

interface Event {
  readonly before: Snapshot;
  after: Snapshot;
  readonly changes: Change[];
}

type Subscription = (event: Event) => void;

/** Tells listeners what changed, in order, also when one of them makes further changes. */
export class Listeners {
  /** Each with the key that it watches, if it has one. */
  readonly #subscriptions = new Map<Subscription, Path | undefined>();
  readonly #queue: Event[] = [];
  #gathering: Event | undefined;
  #seen = Snapshot.of(undefined);
  #isDelivering = false;

  constructor(
    /** Returns the merged value at a path. */
    private readonly read: (path: Path) => Value | undefined,
    private readonly onError: (error: unknown) => void,
  ) {}

  get isEmpty(): boolean {
    return this.#subscriptions.size === 0;
  }

  onAny(listener: (changes: readonly Change[]) => void): () => void {
    return this.#subscribe(undefined, ({ changes }) => {
      listener(changes);
    });
  }

  onKey(
    key: unknown,
    listener: (value: Value | undefined, previous: Value | undefined) => void,
  ): () => void {
    const given = resolveKey(key, (this.isEmpty ? this.#readAll() : this.#seen).has);
    return this.#subscribe(given, ({ before, after }) => {
      // A flat dotted key may come and go.
      const isKnown = (at: Path): boolean => after.has(at) || before.has(at);
      const path = typeof key === 'string' && given.length > 1 ? resolveKey(key, isKnown) : given;
      const [value, previous] = [after.get(path), before.get(path)];
      if (!equal(value, previous)) listener(handOut(value), handOut(previous));
    });
  }

  /** Notes how the values differ from those last seen. Nothing outside `scope` may have changed. */
  note(source: Change['source'], scope: Path = []): void {
    if (this.isEmpty) return;
    const before = this.#seen;
    const at = this.#partToRead(scope);
    const [old, current] = [before.get(at), this.read(at)];
    if (Object.is(old, current)) return;
    const after = (this.#seen = before.with(at, current));
    for (const { path, value, previous } of diff(old, current, at)) {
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
    if (!this.isEmpty) this.#seen = this.#readAll();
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
    for (const subscription of [...this.#subscriptions.keys()]) {
      try {
        if (this.#subscriptions.has(subscription)) subscription(event);
      } catch (error) {
        this.onError(error);
      }
    }
  }

  #readAll(): Snapshot {
    return Snapshot.of(this.read([]));
  }

  /** A watched table is read whole, so that its listener gets the same object as `get` returns. */
  #partToRead(scope: Path): Path {
    // Waiting events would otherwise have to look through an ever longer chain of snapshots.
    if (this.#queue.length > 0) return [];
    let part = this.#seen.throughTables(scope);
    for (const watched of this.#subscriptions.values()) {
      if (watched && startsWith(part, watched)) part = part.slice(0, watched.length);
    }
    return part;
  }

  #subscribe(watched: Path | undefined, subscription: Subscription): () => void {
    if (this.isEmpty) this.#seen = this.#readAll();
    this.#subscriptions.set(subscription, watched);
    return () => {
      this.#subscriptions.delete(subscription);
    };
  }
}
