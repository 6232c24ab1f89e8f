// What stands behind the `Prefs` of a migration: a text in memory, without defaults or checks.
import { PrefsError } from '../../model/errors.js';
import { EMPTY_TABLE } from '../../model/value.js';
import type { DiskFile } from '../../storage/disk-file.js';
import { Transaction } from '../editing/transaction.js';
import { Memory } from '../memory.js';
import type { WorkingCopy } from '../saving/working-copy.js';
import { diskFile, type Settings } from '../settings.js';

export class Workbench {
  readonly settings: Settings;
  readonly file: DiskFile;
  readonly memory: Memory;
  /** It takes the place of a store, and of that one's keeper. */
  readonly keeper = this;
  readonly #transaction: Transaction;
  #isOver = false;

  /** `copy` is left as it is. */
  constructor(copy: WorkingCopy, settings: Settings) {
    this.settings = {
      ...settings,
      // What looks like a slip by today's defaults may be just what an older version wrote.
      format: { ...settings.format, mendsSlips: false },
      defaults: EMPTY_TABLE,
      checkTypes: false,
      schema: undefined,
      onProblem: undefined,
    };
    this.file = diskFile(settings, settings.path);
    this.memory = new Memory(this.settings);
    this.memory.copy = copy.withText(copy.editor.text, this.settings);
    this.#transaction = new Transaction(this.memory.copy.editor, false);
  }

  change<T>(work: (transaction: Transaction) => T): T {
    if (!this.#isOver) return this.#transaction.attempt(work);
    throw new PrefsError('CLOSED', 'the migration is over: change the Prefs that you opened');
  }

  /** Refuses further changes, and gives the text that they have made. */
  finish(): string {
    this.#isOver = true;
    return this.memory.copy.editor.text;
  }

  save(): void {
    // The file is written once, when all migrations have succeeded.
  }

  flush(): Promise<void> {
    return Promise.resolve();
  }

  reload(): never {
    throw refusal('reload');
  }

  remove(): never {
    throw refusal('remove');
  }

  close(): never {
    throw refusal('close');
  }
}

function refusal(method: string): PrefsError {
  return new PrefsError(
    'INVALID_VALUE',
    `${method}() cannot be part of a migration: call it once the file is open`,
  );
}
