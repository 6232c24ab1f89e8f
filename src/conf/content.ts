// What a conf store holds: the file's values, with the defaults and through the schema.
import { isDeepStrictEqual } from 'node:util';
import type { Table } from '../model/value.js';
import { DecryptionError } from './file.js';
import { INTERNAL } from './keys.js';
import type { Setup } from './options.js';
import { storeOf, type Plain } from './plain.js';
import { Violation } from './validator.js';

/** All that `Content` needs to know of migrations. */
export interface Upgrade {
  isDue(stored: Plain | undefined): boolean;
  run(): void;
}

export class Content {
  /** Steps may pass through values that the schema refuses. */
  #isMigrating = false;
  /** Checking is done once for each state of the file. */
  #checked: { readonly values: Table | undefined; readonly store: Plain } | undefined;

  /** @param onWrite Called after each write. */
  constructor(
    private readonly setup: Setup,
    private readonly onWrite: () => void,
  ) {}

  /**
   * Migrates the file and adds the missing defaults. If there is nothing to do, it takes no lock.
   * @param assign Assigns `store`, which a subclass may override.
   */
  open(upgrade: Upgrade | undefined, assign: (store: Plain) => void): void {
    const { file } = this.setup;
    file.makeFolder();
    const stored = this.#recovering(() => this.stored());
    if (!upgrade?.isDue(stored) && this.#isComplete(stored)) return;
    const migrate = (): void => this.#migrating(() => upgrade?.run());
    const complete = (): void =>
      this.#recovering(() => {
        const now = this.stored() ?? storeOf({});
        if (!this.#isComplete(now)) assign(now);
      });
    file.locked(() => {
      if (upgrade && file.read()) {
        // The steps before one that fails stay, but none does if the schema refuses their result.
        const undo = file.checkpoint();
        migrate();
        try {
          complete();
        } catch (error) {
          undo();
          throw error;
        }
      } else {
        file.change(() => {
          migrate();
          complete();
        });
      }
    });
  }

  /** A copy of what the file has, unchecked. */
  stored(): Plain | undefined {
    const { file, serialization } = this.setup;
    const values = file.read();
    return values && serialization.toPlain(values);
  }

  /** The values without the record of migrations. The caller must not change them. */
  visible(): Plain {
    return this.#recovering(() => {
      const values = this.setup.file.read();
      if (this.#checked && this.#checked.values === values) return this.#checked.store;
      const store = this.#withoutReserved(this.#current());
      this.#checked = { values, store };
      return store;
    });
  }

  /** Saves what `edit` makes of the values, which it gets under the lock. */
  change(edit: (store: Plain) => void): void {
    // This throws, or clears the file, if that is unfit.
    this.visible();
    this.setup.file.change(() => {
      const store = this.#current();
      edit(store);
      this.write(store);
    });
    this.onWrite();
  }

  /** Makes `value` all that is stored. That is also how apps get rid of a damaged file. */
  replace(value: unknown): void {
    const { file, serialization } = this.setup;
    const hasOwnForm = typeof (Object(value) as Plain).toJSON === 'function';
    const given = storeOf(hasOwnForm ? serialization.toTable(value as object) : value);
    const store = this.#isMigrating ? given : this.#withoutReserved(given);
    this.#check(this.#filled(storeOf(store)));
    try {
      file.read();
    } catch {
      file.recover();
    }
    file.change(() => this.write(this.#withRecord(store)));
    this.onWrite();
  }

  /** Saves `store` with its missing defaults, unless the schema refuses it. */
  write(store: Plain, options?: { keepsCopy: boolean }): void {
    const { file, serialization, validator } = this.setup;
    this.#check(this.#filled(store));
    // JSON changes some values, and no read would get past a file that the schema refuses.
    if (validator) this.#check(serialization.toPlain(serialization.toTable(store)));
    file.write(store, options);
  }

  #current(): Plain {
    const { validator, usesSchemaDefaults } = this.setup;
    const stored = this.stored();
    if (this.#isMigrating) return stored ?? storeOf({});
    if (stored)
      return this.#check(
        validator && usesSchemaDefaults ? this.setup.defaults.show(stored) : stored,
      );
    const defaults = this.#filled(storeOf({}));
    validator?.apply(defaults);
    return defaults;
  }

  #filled(store: Plain): Plain {
    return this.setup.defaults.fill(store, !this.#isMigrating);
  }

  #check(store: Plain): Plain {
    const violation = this.#isMigrating ? undefined : this.setup.validator?.apply(store);
    if (violation) throw violation;
    return store;
  }

  #isComplete(stored: Plain = storeOf({})): boolean {
    const store = this.#filled(storeOf(stored));
    return !this.setup.validator?.apply(store) && isDeepStrictEqual(store, stored);
  }

  /** With `clearInvalidConfig`, an unfit file gives way to the defaults, and `work` is tried on those. */
  #recovering<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      const isDamage =
        error instanceof DecryptionError ||
        (Object(error) as Partial<Error>).name === 'SyntaxError';
      if (!this.setup.clearsInvalid || !(isDamage || error instanceof Violation)) throw error;
      if (isDamage) this.setup.file.recover();
      this.#clear();
      this.onWrite();
      return work();
    }
  }

  /** Goes back to the defaults, unless the file has been fixed since it was read. */
  #clear(): void {
    const { file, validator } = this.setup;
    file.change(() => {
      const stored = this.stored() ?? storeOf({});
      if (!validator?.apply(this.#filled(stored))) this.write(stored);
      else this.write(this.#withRecord(storeOf({})), { keepsCopy: true });
    });
  }

  #withRecord(store: Plain): Plain {
    const record = store[INTERNAL] ?? this.stored()?.[INTERNAL];
    return record === undefined ? store : Object.assign(store, { [INTERNAL]: record });
  }

  #withoutReserved(store: Plain): Plain {
    for (const key of Object.keys(store))
      if (this.setup.keys.isReserved(key)) Reflect.deleteProperty(store, key);
    return store;
  }

  #migrating<T>(work: () => T): T {
    this.#isMigrating = true;
    try {
      return work();
    } finally {
      this.#isMigrating = false;
      this.#checked = undefined;
    }
  }
}
