// A layer's file. It is loaded as the user's is, and never written.
import { PrefsError } from '../../model/errors.js';
import { ParseError, problemOf } from '../../model/parse-error.js';
import type { Problem } from '../../model/problem.js';
import { EMPTY_TABLE, type Table } from '../../model/value.js';
import { yielding } from '../../storage/waiting.js';
import type { Config, LayerRules, Source } from '../config.js';
import { inspect, load, loadNow, type Found } from '../file/load.js';
import { storedIn } from '../reserved-key.js';
import type { Damage } from '../state.js';
import type { LayerData } from '../values/fold.js';
import { heldValues, withHeld } from '../values/held.js';
import { Typos } from '../values/typos.js';
import { WorkingCopy } from '../working-copy.js';
import { assertLockable } from './locking.js';

export class LayerFile {
  readonly config: Config;
  /** The last text that could be used, and what it gave. */
  #copy: WorkingCopy;
  #good: LayerData;
  #damage: Damage | undefined;
  #failure: PrefsError | undefined;

  /** Throws if the file cannot be used, unless `onCorrupt` allows that and the layer does not lock. */
  constructor(
    own: Config,
    private readonly layer: LayerRules & Pick<Source, 'backend' | 'format'>,
  ) {
    const { backend, format, locks } = layer;
    const config = (this.config = { ...own, backend, format, version: undefined });
    this.#copy = WorkingCopy.blank(config);
    this.#good = { ...layer, values: EMPTY_TABLE, problems: [] };
    this.#attempt(() => inspect(config, this.#copy, backend.read()));
    if (this.#failure && (locks || !(config.skips || config.recovers))) throw this.#failure;
  }

  get copy(): WorkingCopy {
    return this.#copy;
  }

  get damage(): Damage | undefined {
    return this.#damage;
  }

  /** Whether the file could not even be read. */
  get isUnreadable(): boolean {
    return this.#failure !== undefined && !this.#damage;
  }

  /** While the file cannot be used: its last good values, and why. */
  get data(): LayerData {
    const failure = this.#failure;
    return failure ? { ...this.#good, problems: [this.#problemOf(failure)] } : this.#good;
  }

  reload(): void {
    this.#attempt(() => loadNow(this.config, this.#copy, this.#damage));
  }

  /** Reads without blocking. It starts over if `reload` has meanwhile seen newer bytes. */
  async refresh(): Promise<void> {
    const [config, copy] = [this.config, this.#copy];
    try {
      const bytes = await config.backend.readAsync();
      const found = await yielding(load(config, copy, this.#damage, bytes), true);
      if (this.#copy !== copy) await this.refresh();
      else this.#attempt(() => found);
    } catch (error) {
      this.#fail(error);
    }
  }

  #attempt(find: () => Found): void {
    let bytes: Uint8Array | undefined;
    try {
      const found = find();
      if ('bytes' in found) bytes = found.bytes;
      if (found.kind === 'broken') throw found.error;
      if (found.kind !== 'same')
        this.#adopt('copy' in found ? found.copy : WorkingCopy.blank(this.config));
      this.#failure = this.#damage = undefined;
    } catch (error) {
      this.#fail(error, bytes);
    }
  }

  #fail(error: unknown, bytes?: Uint8Array): void {
    if (!(error instanceof PrefsError)) throw error;
    this.#failure = error;
    this.#damage = bytes && { bytes, error };
  }

  #adopt(copy: WorkingCopy): void {
    const { config } = this;
    const { editor } = copy;
    const stored = storedIn(editor, config.reserved);
    const held = config.skips ? heldValues(editor, this.#good.values, stored.values) : [];
    const data: LayerData = {
      ...this.layer,
      values: withHeld(stored.values, held) as Table,
      problems: [...editor.problems, ...new Typos(config).problemsIn(editor)],
      locate: (path) => stored.locate(path),
    };
    assertLockable(config, data);
    [this.#copy, this.#good] = [copy, data];
  }

  #problemOf(error: PrefsError): Problem {
    if (error instanceof ParseError) return problemOf(error);
    const { code, message, cause } = error;
    // A refused value has its place and its key.
    if (code === 'INVALID_VALUE' && cause) return cause as Problem;
    return Object.freeze({ code, message, file: this.config.backend.path });
  }
}
