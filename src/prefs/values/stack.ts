// The other layers at one moment, as they lie around the user's file.
import { handOut } from '../../model/handout.js';
import { decides, type Contribution } from '../../model/inspection.js';
import { patched, type Patch } from '../../model/patch.js';
import { leavesOf, valueAt, type Path } from '../../model/path.js';
import type { Problem } from '../../model/problem.js';
import type { Table } from '../../model/value.js';
import type { Config, StandardSchema } from '../config.js';
import { fold, over, type Folded, type LayerData } from './fold.js';
import { ownFaults, without, type Checks } from './layer-check.js';
import { inputsOf, outputOf } from './output.js';

export class Stack {
  /** The defaults and the layers below the user's file. */
  readonly below: Folded;
  /** What the user's values are checked among: those below, and those above that they can count on. */
  readonly context: Table;
  readonly locks: readonly Contribution[];
  /** The schema, asked about values as they will be read: with the locked ones on top. */
  readonly schema: StandardSchema | undefined;
  /** Those that do not depend on the user's file. */
  readonly problems: readonly Problem[];
  readonly #checks: Checks;
  readonly #above: readonly LayerData[];
  readonly #backing: readonly Table[];
  /** The locked values as the schema's output, if reads give that. */
  readonly #lockedOutput: readonly Patch[];

  constructor(config: Config, layers: readonly LayerData[] = []) {
    const locking = layers.filter(({ locks }) => locks).map((layer) => foldLock(config, layer));
    const others = layers.filter(({ locks }) => !locks);
    this.locks = locking.flatMap(({ contributions }) => contributions);
    this.schema = locking.length > 0 ? this.#withLocks(config.schema) : config.schema;
    this.#checks = { ...config, schema: this.schema };
    this.#above = others.filter(({ isAbove }) => isAbove);
    this.below = fold(
      this.#checks,
      inputsOf(config),
      others.filter(({ isAbove }) => !isAbove),
    );
    const [all = {}, ...backing] = this.#strongerValues();
    this.context =
      this.#above.length > 0 ? over(config, this.below.values, all) : this.below.values;
    this.#backing = backing;
    this.#lockedOutput =
      config.declaration && locking.length > 0 ? this.#outputOfLocks(config) : [];
    this.problems = [...layers, this.below, ...locking].flatMap(({ problems }) => problems);
  }

  /** Whether any layer is stronger than the user's file. */
  get covers(): boolean {
    return this.#above.length + this.locks.length > 0;
  }

  isLocked(path: Path): boolean {
    return this.locks.some(({ values }) => decides(values, path));
  }

  /** The stronger layers over `own`, which has the user's values. */
  above(own: Table): Folded {
    const { values, contributions, problems } = fold(this.#checks, own, this.#above, this.#backing);
    return {
      values: this.#locked(values),
      contributions: [...contributions, ...this.locks],
      problems,
    };
  }

  /** A schema may replace a whole table for one wrong member, as `.catch()` does. Locks hold even then. */
  withLockedOutput(output: Table): Table {
    return this.#lockedOutput.length > 0 ? patched(output, this.#lockedOutput) : output;
  }

  #outputOfLocks(config: Config): Patch[] {
    const output = outputOf(config, this.#locked(inputsOf(config)));
    return this.locks
      .flatMap(({ values }) => leavesOf(values, []))
      .map((path) => ({ path, value: valueAt(output, path) }))
      .filter(({ value }) => value !== undefined);
  }

  /**
   * The sound values of all layers above, of all but the first, and so on. A layer with `keys` has
   * no part in them, so that it cannot get another's value refused.
   */
  #strongerValues(): Table[] {
    const tables: Table[] = [{}];
    for (const { keys, values } of this.#above.toReversed()) {
      const sound = keys ? {} : without(values, ownFaults(this.#checks, this.below.values, values));
      tables.unshift(over(this.#checks, sound, tables[0] as Table));
    }
    return tables;
  }

  #locked(values: Table): Table {
    return this.locks.reduce((all, lock) => over(this.#checks, all, lock.values), values);
  }

  #withLocks(schema: StandardSchema | undefined): StandardSchema | undefined {
    if (!schema) return undefined;
    const validate = (values: unknown): object =>
      schema['~standard'].validate(handOut(this.#locked(values as Table)));
    return { '~standard': { version: 1, validate } };
  }
}

/** A locking layer is checked against the defaults alone, so that no other can get a lock refused. */
export function foldLock(config: Config, layer: LayerData): Folded {
  return fold(config, inputsOf(config), [layer]);
}
