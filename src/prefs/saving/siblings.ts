// The instances in this thread that have one file open, so that each hears of the others' saves.

/** Takes the bytes that another instance saved, or `undefined` if it removed the file. */
export type Hearer = (bytes: Uint8Array | undefined) => void;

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

  /** The others. */
  get others(): Hearer[] {
    const all = [...(registry.get(this.file) ?? [])].flatMap(
      (reference) => reference.deref() ?? [],
    );
    return all.filter((hearer) => hearer !== this.hearer);
  }

  leave(): void {
    remove(this.file, this.#reference);
  }
}
