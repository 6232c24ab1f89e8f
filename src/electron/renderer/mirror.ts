// The page's copy of the values, kept in step with the main process.
import { share } from '../../model/equal.js';
import { takeValue } from '../../model/intake.js';
import { patched } from '../../model/patch.js';
import type { Problem } from '../../model/problem.js';
import { EMPTY_TABLE, type Table, type Value } from '../../model/value.js';
import { Listeners } from '../../prefs/events/listeners.js';
import type { Notice, Push, Snapshot } from '../protocol.js';
import { runsOfOneSource } from '../runs.js';

export class Mirror {
  values = EMPTY_TABLE;
  defaults = EMPTY_TABLE;
  /** The list of fields, kept as a value so that it is frozen and handed out as values are. */
  fields: Value = [];
  stored = EMPTY_TABLE;
  problems: readonly Problem[] = [];
  readonly listeners = new Listeners(() => this.values, report);
  readonly problemListeners = new Listeners(() => JSON.stringify(this.problems), report);
  /** The last push that was taken in. None can be before the first snapshot. */
  #serial = -Infinity;
  readonly #early = new Map<number, Push>();
  #waiting: { readonly serial: number; readonly resolve: () => void }[] = [];

  /** Takes a push in, or keeps it until those before it have come. */
  receive(push: Push): void {
    if (push.serial > this.#serial) this.#early.set(push.serial, push);
    this.#advance();
  }

  /** Starts again from the state after the push `serial`. */
  restart(serial: number, { values, defaults, fields, stored, problems }: Snapshot): void {
    this.#serial = serial;
    for (const early of this.#early.keys()) if (early <= serial) this.#early.delete(early);
    this.defaults = share(frozen(defaults), this.defaults);
    this.values = share(frozen(values), this.values);
    this.fields = share(takeValue(fields, [], Infinity), this.fields);
    this.stored = stored;
    this.listeners.note('external');
    this.#announce(problems);
    for (const { resolve } of this.#waiting.splice(0)) resolve();
    this.#advance();
  }

  /** Resolves once the push `serial` has been taken in. */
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
        const patches = changes.map(({ path, value }) => ({
          path,
          value: value === undefined ? value : frozen(value),
        }));
        this.values = share(patched(this.values, patches), this.values);
        this.listeners.note(source);
      }
      if (push.stored?.length) this.stored = patched(this.stored, push.stored);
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

/** A message for what has crossed without one. */
export function wordsFor({ code, line }: Notice): string {
  const place = line === undefined ? '' : ` on line ${String(line)}`;
  return `${code}${place} in the main process`;
}

function frozen<V extends Value | Table>(value: V): V {
  return takeValue(value, [], Infinity) as V;
}

/** To the page's handler for uncaught errors, without stopping the other listeners. */
function report(error: unknown): void {
  (globalThis as { reportError?: (error: unknown) => void }).reportError?.(error);
}
