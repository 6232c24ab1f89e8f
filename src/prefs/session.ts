import { PrefsError } from '../model/errors.js';
import type { Path } from '../model/path.js';
import type { Config } from './config.js';
import type { Transaction } from './edits/transaction.js';
import type { State } from './state.js';

/** All that `Prefs` needs of what stands behind it: a `Store`, or a `MigrationSession`. */
export interface Session {
  readonly config: Config;
  /** To read. Only the session changes it. */
  readonly state: State;
  /**
   * Runs `work` as one change: one save and one event, or nothing if it throws.
   * @param reads The keys that `work` builds on. With them, a write-through change runs under the
   * lock, on the file as it is then.
   */
  change<T>(reads: readonly Path[] | undefined, work: (transaction: Transaction) => T): T;
  save(): void;
  flush(): Promise<void>;
  reload(): void;
  remove(): void;
  close(): void;
}

export function closed({ backend }: Config): PrefsError {
  return new PrefsError('CLOSED', `${backend.path} was closed: open it with a new Prefs`);
}

export function readOnly({ backend }: Config): PrefsError {
  const fault = `${backend.path} was opened with readOnly`;
  return new PrefsError('READ_ONLY', `${fault}: open it without, to change it`);
}

export function misplaced(method: string, place: string): PrefsError {
  const fault = `${method}() cannot be part of ${place}`;
  return new PrefsError('INVALID_VALUE', `${fault}: call it afterwards`);
}
