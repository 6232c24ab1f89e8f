import type {
  Backend,
  Plan,
  Sidecar,
  StagedPlan,
  Watcher,
  Writer,
  WriteResult,
} from './backend.js';
import { sameBytes } from './bytes.js';
import { assertFits } from './failures.js';
import { backupPath } from './names.js';

/** The bytes of files by absolute path. `undefined` stands for a missing file. */
export type MemoryFiles = Map<string, Uint8Array | undefined>;

/**
 * An option of `Prefs` for the command alone, which has bytes where the option `memory` takes text:
 * a `MemoryFiles` whose paths live in memory, while all others stay on the disk.
 */
export const MEMORY_FILES = Symbol.for('prefsmith.memory-files');

/** The backend for a file that lives in a map. Nobody else writes it, so it needs no lock. */
export class MemoryFile implements Backend, Writer {
  /** @param volume Tells `files` from other maps, whose paths mean other files. */
  constructor(
    readonly path: string,
    private readonly files: MemoryFiles,
    private readonly volume: string,
    private readonly maxBytes: number,
  ) {}

  identity(): string {
    return `${this.volume}:${this.path}`;
  }

  read(): Uint8Array | undefined {
    const bytes = this.files.get(this.path);
    if (bytes) assertFits(this.path, bytes.length, this.maxBytes);
    return bytes;
  }

  readAsync(): Promise<Uint8Array | undefined> {
    return Promise.resolve().then(() => this.read());
  }

  locked<T>(work: (writer: Writer) => T): T {
    return work(this);
  }

  swap(plan: StagedPlan): Promise<boolean> {
    return Promise.resolve().then(() => {
      const result = plan.stillWanted() ? this.commit(plan) : undefined;
      if (result) plan.committed(result);
      return result !== undefined;
    });
  }

  watch(): Watcher {
    return { follow: () => undefined, close: () => undefined };
  }

  sidecar(suffix: string): Sidecar {
    return new MemoryFile(this.path + suffix, this.files, this.volume, this.maxBytes);
  }

  commit({ expected, bytes, backup }: Plan): WriteResult | undefined {
    if (!sameBytes(this.read(), expected)) return undefined;
    const result = this.write(bytes);
    if (!backup) return result;
    const copy = backupPath(this.path, backup.label, (path) => this.files.has(path));
    this.files.set(copy, backup.bytes);
    return { ...result, backup: copy };
  }

  write(bytes: Uint8Array): WriteResult {
    assertFits(this.path, bytes.length, this.maxBytes);
    this.files.set(this.path, bytes);
    return { file: this.identity(), atomic: true };
  }

  remove(): void {
    this.files.set(this.path, undefined);
  }
}
