// The instances in this thread that have one file open, so that each hears of the others' saves.

export interface Hearer {
  /** Takes the bytes that another instance saved, or `undefined` if it removed the file. */
  hear(bytes: Uint8Array | undefined): void;
  /** Whether it is in the middle of a call, and so may hold the lock. */
  isBusy(): boolean;
  /** Runs the application's callbacks for all that has happened. */
  announce(): void;
}

type Registry = Map<string, Set<WeakRef<Hearer>>>;

// The ESM and the CommonJS build may both be loaded, and have to find each other.
const REGISTRY = Symbol.for('prefsmith.siblings');
const registry = ((globalThis as { [REGISTRY]?: Registry })[REGISTRY] ??= new Map() as Registry);

const collected = new FinalizationRegistry<[string, WeakRef<Hearer>]>(([file, reference]) => {
  remove(file, reference);
});

function remove(file: string, reference: WeakRef<Hearer>): void {
  const group = registry.get(file);
  if (group?.delete(reference) && group.size === 0) registry.delete(file);
}

/** One instance's membership. It does not keep an instance that nobody closed from being collected. */
export class Siblings {
  readonly #reference: WeakRef<Hearer>;

  constructor(
    private readonly file: string,
    private readonly hearer: Hearer,
  ) {
    this.#reference = new WeakRef(hearer);
    registry.set(file, (registry.get(file) ?? new Set<WeakRef<Hearer>>()).add(this.#reference));
    collected.register(hearer, [file, this.#reference]);
  }

  /** Runs no callbacks, so that all have heard of this save before one can make the next. */
  tell(bytes: Uint8Array | undefined): void {
    for (const other of this.#others()) other.hear(bytes);
  }

  /** Has every instance run its callbacks. While one is busy, that is left to it. */
  announce(): void {
    const all = [this.hearer, ...this.#others()];
    if (all.some((hearer) => hearer.isBusy())) return;
    for (const hearer of all) hearer.announce();
  }

  leave(): void {
    remove(this.file, this.#reference);
  }

  #others(): Hearer[] {
    const all = [...(registry.get(this.file) ?? [])].flatMap(
      (reference) => reference.deref() ?? [],
    );
    return all.filter((hearer) => hearer !== this.hearer);
  }
}
