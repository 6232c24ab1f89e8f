// The instances in this thread that have one file open, so that each learns of the others' saves.

/** The bytes that a peer saved, or `undefined` if it removed the file. */
export interface PeerSave {
  readonly bytes: Uint8Array | undefined;
}

/** What an instance offers its peers. */
export interface Peer {
  /** Whether it is in the middle of a call, and so may hold the lock. */
  isBusy(): boolean;
  /** Runs the application's callbacks for all that has happened. */
  announce(): void;
}

/** A weak reference holds its target until the event loop turns, so an instance that leaves empties this. */
interface Slot {
  peers: Peers | undefined;
}

type Registry = Map<string, Set<WeakRef<Slot>>>;

// The ESM and the CommonJS build may both be loaded, and have to find each other.
const REGISTRY = Symbol.for('prefsmith.peers');
const registry = ((globalThis as { [REGISTRY]?: Registry })[REGISTRY] ??= new Map() as Registry);

const collected = new FinalizationRegistry<[string, WeakRef<Slot>]>((entry) => remove(...entry));

function remove(file: string, reference: WeakRef<Slot>): void {
  const group = registry.get(file);
  if (group?.delete(reference) && group.size === 0) registry.delete(file);
}

/** One instance's membership. It does not keep an instance that nobody closed from being collected. */
export class Peers {
  readonly #slot: Slot = { peers: undefined };
  readonly #reference = new WeakRef(this.#slot);
  #file = '';
  #unread: PeerSave | undefined;

  /** @param identify Gives the file that the instance's path leads to, which a link can change. */
  constructor(
    private readonly identify: () => string,
    readonly self: Peer,
  ) {
    this.#join(identify());
  }

  /** The last save of a peer. It is parsed only when someone looks. */
  get unread(): PeerSave | undefined {
    return this.#unread;
  }

  onPeerSave(save: PeerSave): void {
    this.#unread = save;
  }

  markRead(): void {
    this.#unread = undefined;
  }

  /** Follows a link that was pointed elsewhere. */
  regroup(file = this.identify()): void {
    if (file === this.#file || !this.#slot.peers) return;
    this.leave();
    this.#join(file);
  }

  /** Runs no callbacks, so that all know of this save before one can make the next. */
  broadcast(save: PeerSave, file?: string): void {
    this.markRead();
    this.regroup(file);
    for (const other of this.#others()) other.regroup();
    for (const other of this.#others()) other.onPeerSave(save);
  }

  /** Has every instance run its callbacks. While one is busy, that is left to it. */
  announce(): void {
    const all = [this, ...this.#others()];
    if (all.some(({ self }) => self.isBusy())) return;
    for (const { self } of all) self.announce();
  }

  leave(): void {
    remove(this.#file, this.#reference);
    collected.unregister(this.#reference);
    this.#slot.peers = undefined;
  }

  #join(file: string): void {
    registry.set(file, (registry.get(file) ?? new Set<WeakRef<Slot>>()).add(this.#reference));
    [this.#file, this.#slot.peers] = [file, this];
    collected.register(this.#slot, [file, this.#reference], this.#reference);
  }

  #others(): Peers[] {
    const all = [...(registry.get(this.#file) ?? [])].flatMap((slot) => slot.deref()?.peers ?? []);
    return all.filter((peers) => peers !== this);
  }
}
