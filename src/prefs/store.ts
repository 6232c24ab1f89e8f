import type { DiskFile } from '../storage/disk-file.js';
import { Memory } from './memory.js';
import { Keeper } from './saving/keeper.js';
import { Siblings } from './saving/siblings.js';
import { isZeroed, WorkingCopy } from './saving/working-copy.js';
import { diskFile, type Settings } from './settings.js';
import type { Client } from './upgrading/upgrader.js';

/** One open file. Until more than a read is asked of it, it does without a keeper and its code. */
export class Store {
  readonly file: DiskFile;
  readonly #memory: Memory;
  readonly #siblings: Siblings;
  #keeper: Keeper | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly prefsOn: Client['prefsOn'],
  ) {
    this.file = diskFile(settings, settings.path);
    this.#memory = new Memory(settings);
    this.#siblings = new Siblings(() => this.file.identity(), {
      hear: (bytes) => this.keeper.hear(bytes),
      isBusy: () => this.#keeper?.isBusy ?? false,
      announce: () => (this.#keeper ?? this.#memory).announce(),
    });
    try {
      this.#open();
    } catch (error) {
      this.#siblings.leave();
      throw error;
    }
    if (settings.watch) this.keeper.watch();
    this.#siblings.announce();
  }

  get memory(): Memory {
    this.#keeper?.takeNews();
    return this.#memory;
  }

  get keeper(): Keeper {
    const { settings, file, prefsOn } = this;
    return (this.#keeper ??= new Keeper(settings, file, this.#memory, this.#siblings, prefsOn));
  }

  #open(): void {
    const { settings } = this;
    const bytes = settings.recovers || settings.version ? undefined : this.file.read();
    if (bytes && !isZeroed(bytes)) this.#memory.show(WorkingCopy.read(bytes, settings), 'external');
    else this.keeper.open();
  }
}
