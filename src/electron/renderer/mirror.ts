// The page's copy of the values, kept in step with the main process.
import { share } from '../../model/equal.js';
import { DEFAULT_LAYER, type Contribution } from '../../model/inspection.js';
import { takeValue } from '../../model/intake.js';
import type { Location } from '../../model/parse-error.js';
import { patched, type Patch } from '../../model/patch.js';
import { pathId, valueAt, type Path } from '../../model/path.js';
import type { Problem } from '../../model/problem.js';
import { EMPTY_TABLE, memberOf, type Table, type Value } from '../../model/value.js';
import { Listeners } from '../../prefs/events/listeners.js';
import type { Notice, Push, SharedLayer, Snapshot } from '../protocol.js';
import { runsOfOneSource } from '../runs.js';

export class Mirror {
  values = EMPTY_TABLE;
  defaults = EMPTY_TABLE;
  /** The list of fields, stored as a `Value` so that it is frozen and returned like one. */
  fields: Value = [];
  stored = EMPTY_TABLE;
  #layers = EMPTY_TABLE;
  problems: readonly Problem[] = [];
  readonly listeners = new Listeners((path) => valueAt(this.values, path), report);
  readonly problemListeners = new Listeners(() => JSON.stringify(this.problems), report);
  /** The number of the last push applied. No push can be applied before the first snapshot. */
  #serial = -Infinity;
  readonly #early = new Map<number, Push>();
  #waiting: { readonly serial: number; readonly resolve: () => void }[] = [];

  get serial(): number {
    return this.#serial;
  }

  /** The values of each layer, lowest priority first. */
  get contributions(): Contribution[] {
    const layers = Object.values(this.#layers) as unknown as SharedLayer[];
    const others = layers.map((layer) => ({
      ...layer,
      locate: (path: Path) => placeIn(layer, path),
    }));
    return [{ name: DEFAULT_LAYER, values: this.defaults }, ...others];
  }

  /** Applies a push, or holds it until all earlier pushes have arrived. */
  receive(push: Push): void {
    if (push.serial > this.#serial) this.#early.set(push.serial, push);
    this.#advance();
  }

  /** Replaces the state with a snapshot that was taken after push number `serial`. */
  restart(serial: number, snapshot: Snapshot): void {
    const { values, defaults, fields, stored, layers, problems } = snapshot;
    this.#serial = serial;
    for (const early of this.#early.keys()) if (early <= serial) this.#early.delete(early);
    this.defaults = share(frozen(defaults), this.defaults);
    this.values = share(frozen(values), this.values);
    this.fields = share(takeValue(fields, [], Infinity), this.fields);
    this.stored = stored;
    this.#layers = frozen(layers);
    this.listeners.note('external');
    this.#announce(problems);
    for (const { resolve } of this.#waiting.splice(0)) resolve();
    this.#advance();
  }

  /** Resolves once push number `serial` has been applied. */
  reached(serial: number): Promise<void> {
    return new Promise((resolve) => {
      this.#waiting.push({ serial, resolve });
      this.#advance();
    });
  }

  #advance(): void {
    for (let push; (push = this.#early.get(this.#serial + 1));) {
      this.#early.delete(++this.#serial);
      for (const { source, changes } of runsOfOneSource(push.updates)) {
        this.values = share(patched(this.values, changes.map(frozenPatch)), this.values);
        this.listeners.note(source);
      }
      if (push.stored?.length) this.stored = patched(this.stored, push.stored);
      if (push.layers?.length) this.#layers = patched(this.#layers, push.layers.map(frozenPatch));
      this.#announce(push.problems);
    }
    for (const { serial, resolve } of this.#waiting) if (serial <= this.#serial) resolve();
    this.#waiting = this.#waiting.filter(({ serial }) => serial > this.#serial);
  }

  #announce(notices: readonly Notice[] | undefined): void {
    if (notices) {
      this.problems = Object.freeze(
        notices.map((notice) =>
          Object.freeze({ file: undefined, message: wordsFor(notice), ...notice }),
        ),
      );
    }
    this.listeners.deliver();
    this.problemListeners.note('external');
    this.problemListeners.deliver();
  }
}

/** A fallback message for an error or problem whose own message the main process withheld. */
export function wordsFor({ code, line }: Notice): string {
  const place = line === undefined ? '' : ` on line ${String(line)}`;
  return `${code}${place} in the main process`;
}

function placeIn({ places }: SharedLayer, path: Path): Location | undefined {
  const place = memberOf(places, pathId(path)) as [string | null, number, number] | undefined;
  return place && { file: place[0] ?? undefined, line: place[1], column: place[2] };
}

function frozenPatch({ path, value }: Patch): Patch {
  return { path, value: value === undefined ? value : frozen(value) };
}

function frozen<V extends Value | Table>(value: V): V {
  return takeValue(value, [], Infinity) as V;
}

/** Reports a listener's error to the page as uncaught, without stopping the other listeners. */
function report(error: unknown): void {
  (globalThis as { reportError?: (error: unknown) => void }).reportError?.(error);
}
