// The instances in this thread that have one file open, so that each hears of the others' saves.

export interface Hearer {
  /** Takes the bytes that another instance saved, or `undefined` if it removed the file. */
  hear(bytes: Uint8Array | undefined): void;
  /** Whether it is in the middle of a call, and so may hold the lock. */
  isBusy(): boolean;
  /** Runs the application's callbacks for all that has happened. */
  announce(): void;
}

interface Member extends Hearer {
  /** Moves to the group of the file that its path leads to now. */
  regroup(): void;
}

/** A weak reference holds its target until the event loop turns, so one who leaves empties this. */
interface Seat {
  member: Member | undefined;
}

type Registry = Map<string, Set<WeakRef<Seat>>>;

// The ESM and the CommonJS build may both be loaded, and have to find each other.
const REGISTRY = Symbol.for('prefsmith.siblings');
const registry = ((globalThis as { [REGISTRY]?: Registry })[REGISTRY] ??= new Map() as Registry);

const collected = new FinalizationRegistry<[string, WeakRef<Seat>]>(([file, reference]) => {
  remove(file, reference);
});

function remove(file: string, reference: WeakRef<Seat>): void {
  const group = registry.get(file);
  if (group?.delete(reference) && group.size === 0) registry.delete(file);
}

/** One instance's membership. It does not keep an instance that nobody closed from being collected. */
export class Siblings {
  readonly #member: Member;
  readonly #seat: Seat = { member: undefined };
  readonly #reference: WeakRef<Seat>;
  #file: string;

  /** @param identify Gives the file that the instance's path leads to, which a link can change. */
  constructor(
    private readonly identify: () => string,
    hearer: Hearer,
  ) {
    this.#member = { ...hearer, regroup: () => this.regroup() };
    this.#reference = new WeakRef(this.#seat);
    this.#file = identify();
    this.#join();
  }

  /** Follows a link that was pointed elsewhere. */
  regroup(file = this.identify()): void {
    if (file === this.#file || !registry.get(this.#file)?.has(this.#reference)) return;
    this.leave();
    this.#file = file;
    this.#join();
  }

  /** Runs no callbacks, so that all have heard of this save before one can make the next. */
  tell(bytes: Uint8Array | undefined, file?: string): void {
    this.regroup(file);
    for (const other of this.#others()) other.regroup();
    for (const other of this.#others()) other.hear(bytes);
  }

  /** Has every instance run its callbacks. While one is busy, that is left to it. */
  announce(): void {
    const all = [this.#member, ...this.#others()];
    if (all.some((hearer) => hearer.isBusy())) return;
    for (const hearer of all) hearer.announce();
  }

  leave(): void {
    remove(this.#file, this.#reference);
    collected.unregister(this.#reference);
    this.#seat.member = undefined;
  }

  #join(): void {
    const [file, reference] = [this.#file, this.#reference];
    registry.set(file, (registry.get(file) ?? new Set<WeakRef<Seat>>()).add(reference));
    this.#seat.member = this.#member;
    collected.register(this.#seat, [file, reference], reference);
  }

  #others(): Member[] {
    const all = [...(registry.get(this.#file) ?? [])].flatMap(
      (reference) => reference.deref()?.member ?? [],
    );
    return all.filter((member) => member !== this.#member);
  }
}
