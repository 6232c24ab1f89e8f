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
  /** Validation is off during migrations, whose intermediate values may violate the schema. */
  #isMigrating = false;
  /** Caches the validated values until the file changes. */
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
        // If a step throws, earlier steps are kept. If the final result violates the schema, all
        // steps are undone.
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

  /** Returns a copy of the file's values, without validation. */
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

  /** Lets `edit` change the current values under the lock, and saves the result. */
  change(edit: (store: Plain) => void): void {
    // If the file is invalid, this throws or, with clearInvalidConfig, resets it.
    this.visible();
    this.setup.file.change(() => {
      const store = this.#current();
      edit(store);
      this.write(store);
    });
    this.onWrite();
  }

  /** Replaces all stored values. It also works on a damaged file, which apps rely on. */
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
    // Validate the serialized form too: JSON changes some values, and if the saved file violated
    // the schema, every later read would throw.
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

  /** With `clearInvalidConfig`, resets an invalid file to the defaults and runs `work` again. */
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
