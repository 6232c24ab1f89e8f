// conf's migrations, by semantic version. semver is loaded only if a store has migrations.
import type * as Semver from 'semver';
import { messageOf } from '../model/errors.js';
import type { Content, Upgrade } from './content.js';
import type { ConfFile } from './file.js';
import { INTERNAL, read } from './keys.js';
import { isRecord, storeOf, type Plain } from './plain.js';
import type { MigrationContext } from './types.js';

interface Step {
  readonly key: string;
  /** The exact version, or the lowest of the range. */
  readonly version: string;
  /** For a range: the entry in `completedRanges` that records that the step has run. */
  readonly mark?: string;
}

export class Migrations implements Upgrade {
  readonly #semver = require('semver') as typeof Semver;
  readonly #target: string;

  /** @param runStep Calls the app's hook and its step for `key`. */
  constructor(
    private readonly keys: readonly string[],
    projectVersion: string | undefined,
    private readonly file: ConfFile,
    private readonly content: Content,
    private readonly runStep: (key: string, context: MigrationContext) => void,
  ) {
    if (!this.#isExact(projectVersion)) {
      throw new Error(
        `migrations need the option projectVersion, such as "1.0.0", but it is ${String(projectVersion)}`,
      );
    }
    this.#target = projectVersion;
  }

  isDue(stored: Plain | undefined): boolean {
    return !stored || this.#isAhead(this.#target, stored) || this.#stepsFor(stored).length > 0;
  }

  run(): void {
    const stored = this.content.stored();
    // A new file has nothing to migrate.
    const steps = stored ? this.#stepsFor(stored) : [];
    if (stored) this.content.write(storeOf(stored));
    let fromVersion = (stored && this.#versionIn(stored)) ?? '0.0.0';
    for (const step of steps) {
      const versions = steps.map(({ version }) => version);
      const context = {
        fromVersion,
        toVersion: step.version,
        finalVersion: this.#target,
        versions,
      };
      const undo = this.file.checkpoint();
      try {
        this.runStep(step.key, context);
        this.#record(step);
      } catch (cause) {
        undo();
        throw new Error(
          `the migration to ${step.key} failed, and was undone: ${messageOf(cause)}`,
          { cause },
        );
      }
      fromVersion = step.version;
    }
    this.#record({ version: this.#target });
  }

  #stepsFor(stored: Plain): Step[] {
    const { compare, gt, satisfies } = this.#semver;
    const [from, to, done] = [this.#versionIn(stored), this.#target, rangesIn(stored)];
    const steps = this.keys.flatMap((key): Step[] => {
      if (this.#isExact(key))
        return this.#isAhead(key, stored) && !gt(key, to) ? [{ key, version: key }] : [];
      const isEntered = from === undefined || (gt(to, from) && !satisfies(from, key));
      const step = isEntered && satisfies(to, key) ? this.#rangeStep(key) : undefined;
      return step && !done.includes(step.mark) ? [step] : [];
    });
    return steps.sort((a, b) => compare(a.version, b.version));
  }

  /** A step for `1.x || 3.x` runs once for each alternative, so its mark names the one that applies. */
  #rangeStep(key: string): Required<Step> {
    const { minVersion, Range, satisfies } = this.#semver;
    const alternatives = new Range(key).set.map((comparators) =>
      comparators.map(({ value }) => value).join(' '),
    );
    const own =
      alternatives.length > 1
        ? alternatives.find((range) => satisfies(this.#target, range))
        : undefined;
    const version = minVersion(own ?? key)?.version ?? this.#target;
    return { key, version, mark: own === undefined ? key : JSON.stringify([key, own]) };
  }

  #record({ version, mark }: Omit<Step, 'key'>): void {
    const store = this.content.stored() ?? storeOf({});
    if (mark === undefined && !this.#isAhead(version, store)) return;
    const news =
      mark === undefined
        ? { version }
        : { completedRanges: [...new Set([...rangesIn(store), mark])] };
    const internal = isRecord(store[INTERNAL]) ? store[INTERNAL] : {};
    const earlier = isRecord(internal.migrations) ? internal.migrations : {};
    store[INTERNAL] = { ...internal, migrations: { ...earlier, ...news } };
    this.content.write(store);
  }

  #isAhead(version: string, stored: Plain): boolean {
    const recorded = this.#versionIn(stored);
    return recorded === undefined || this.#semver.gt(version, recorded);
  }

  /** conf 15 may have recorded a range, which says nothing of the steps that have run. */
  #versionIn(stored: Plain): string | undefined {
    const recorded = read(stored, [INTERNAL, 'migrations', 'version']);
    return this.#isExact(recorded) ? recorded : undefined;
  }

  #isExact(version: unknown): version is string {
    return typeof version === 'string' && this.#semver.valid(version) !== null;
  }
}

function rangesIn(stored: Plain): string[] {
  const ranges = read(stored, [INTERNAL, 'migrations', 'completedRanges']);
  return Array.isArray(ranges) ? ranges.filter((range) => typeof range === 'string') : [];
}
