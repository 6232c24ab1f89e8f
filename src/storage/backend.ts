// All that the rest of the library knows of storage. DiskFile and MemoryFile implement it.

/** Bytes to keep beside the file, as `NAME.label-TIME`, before it is replaced. */
export interface Backup {
  readonly label: string;
  readonly bytes: Uint8Array;
}

/** One write, which is made only if the file is still the one that was read. */
export interface Plan {
  /** What the file must hold, or `undefined` if it must be missing. */
  readonly expected: Uint8Array | undefined;
  readonly bytes: Uint8Array;
  readonly backup?: Backup;
}

export interface WriteResult {
  /** The identity of the file that was written. */
  readonly file: string;
  /** False if the file had to be overwritten in place, where a reader or a crash can see half. */
  readonly atomic: boolean;
  /** The path of the plan's backup. */
  readonly backup?: string;
  /** The path of a copy of what an editor saved into the old file while it was being replaced. */
  readonly rescued?: string;
}

/** What the holder of the lock may do. Each change is durable when its call returns. */
export interface Writer {
  /** Carries out `plan`. Gives `undefined`, with nothing written, if the file is not as expected. */
  commit(plan: Plan): WriteResult | undefined;
  /** Replaces the file whatever it holds. */
  write(bytes: Uint8Array): WriteResult;
  /** A symbolic link stays, and its target goes. A missing file is no error. */
  remove(): void;
}

/** A plan that is staged first, and takes the lock only to be committed. */
export interface StagedPlan extends Plan {
  /** Its wait for the lock does not keep the process alive. */
  readonly isBackground?: boolean;
  /** Asked under the lock, just before the file is replaced. */
  stillWanted(): boolean;
  /** Called under the lock, as soon as the file is replaced. */
  committed(result: WriteResult): void;
}

/** A file beside the main one, with the same mode and owner. It is neither locked nor synced. */
export interface Sidecar {
  read(): Uint8Array | undefined;
  write(bytes: Uint8Array): void;
  remove(): void;
}

export interface Watcher {
  /** Follows these absolute paths from now on. */
  follow(paths: readonly string[]): void;
  close(): void;
}

/** One file, which other programs and a person may be writing too. */
export interface Backend {
  /** Absolute. */
  readonly path: string;
  /** Equal for backends that share a file. */
  identity(): string;
  /** The file's bytes, or `undefined` if it is missing. Takes no lock. */
  read(): Uint8Array | undefined;
  readAsync(): Promise<Uint8Array | undefined>;
  /** Runs `work`, which must be synchronous, under the lock. Calls may be nested. */
  locked<T>(work: (writer: Writer) => T): T;
  /**
   * Carries out `plan` without blocking on a sync or on the lock. False means that nothing was
   * written. The lock is never held across an `await`, so a blocking save may come at any time.
   */
  swap(plan: StagedPlan): Promise<boolean>;
  /** @param onChange May also be called when the bytes are as before. */
  watch(onChange: () => void): Watcher;
  /** The file whose name is this one's, followed by `suffix`. */
  sidecar(suffix: string): Sidecar;
}
