// What stands behind the `Prefs` of a migration: a text in memory, without defaults or checks.
import type { SkippedText } from '../document/skipping/text.js';
import { messageOf, PrefsError } from '../model/errors.js';
import { showPath } from '../model/path.js';
import { EMPTY_TABLE } from '../model/value.js';
import { synchronous } from './arguments.js';
import type { Config } from './config.js';
import { Transaction } from './edits/transaction.js';
import { misplaced, type Session } from './session.js';
import { State } from './state.js';
import type { WorkingCopy } from './working-copy.js';

/** The version that a migration leads to, and its function. */
export type Migration = readonly [number, (session: MigrationSession) => unknown];

/** A migrated copy of `old`, whose save keeps the earlier file. `old` is left as it is. */
export function migrate(
  config: Config,
  migrations: readonly Migration[],
  old: WorkingCopy,
): WorkingCopy {
  const { version, backend } = config;
  const session = new MigrationSession(config, old);
  const { editor } = session.state.copy;
  const stray = version?.restore(editor);
  const from = version?.read(editor) ?? 0;
  let current = from;
  try {
    for (const [number, migration] of migrations.filter(([number]) => number > from)) {
      current = number;
      session.change([], () => synchronous('a migration', migration(session)));
    }
    const copy = old.withText(editor.text, config);
    version?.stamp(copy.editor);
    const { bytes } = old.base;
    const backup = bytes && { label: `version-${from}`, bytes };
    const notice = stray && {
      code: 'RECOVERED' as const,
      message: `${backend.path}: the file's version was at ${showPath(stray)}, and was moved back to the top level`,
    };
    return copy.with({ text: copy.editor.text, status: 'unsaved', backup, notice });
  } catch (cause) {
    const message = `migration ${current} failed, so ${backend.path} stays at version ${from}: ${messageOf(cause)}`;
    throw new PrefsError('MIGRATION', message, { cause });
  } finally {
    session.end();
  }
}

/** Whether skipped text keeps a file from being migrated on the disk. INI's bad lines only do if one is the version. */
export function waitsForFix({ skips, version }: Config, { editor }: WorkingCopy): boolean {
  const isVersion = ({ path }: SkippedText): boolean => !!path && !!version?.touches(path);
  return skips ? editor.skipped.length > 0 : editor.skipped.some(isVersion);
}

/** For a file with skipped text, which the migrations would miss. The copy cannot be saved. */
export function migrateInMemory(
  config: Config,
  migrations: readonly Migration[],
  old: WorkingCopy,
): WorkingCopy {
  const sound = old.withText(old.editor.text, config);
  sound.editor.removeSkipped([]);
  // With the version itself skipped, a migration might run a second time.
  const isKnown = !config.version || !old.editor.hasSkipped(config.version.path);
  const copy = isKnown ? migrate(config, migrations, sound) : sound;
  const unwritable = old.editor.skipped.map(({ problem }) => problem);
  return copy.with({ text: copy.editor.text, status: 'saved', backup: undefined, unwritable });
}

export class MigrationSession implements Session {
  readonly config: Config;
  readonly state: State;
  #transaction: Transaction | undefined;

  constructor(config: Config, old: WorkingCopy) {
    this.config = {
      ...config,
      // A value that today's defaults would coerce may be just what an older version wrote.
      format: { ...config.format, coerces: false },
      defaults: EMPTY_TABLE,
      checkTypes: false,
      schema: undefined,
      declaration: undefined,
      layers: undefined,
      writeDefaults: false,
      onProblem: undefined,
    };
    this.state = new State(this.config, old.withText(old.editor.text, this.config));
    this.#transaction = new Transaction(this.state.copy.editor, this.config, this.state.view);
  }

  change<T>(_reads: unknown, work: (transaction: Transaction) => T): T {
    if (this.#transaction) return this.#transaction.attempt(work);
    throw new PrefsError(
      'CLOSED',
      'the migration has finished: make changes through the Prefs that you opened',
    );
  }

  end(): void {
    this.#transaction = undefined;
  }

  // The file is written once, when all migrations have succeeded.
  readonly save = (): void => undefined;
  readonly flush = (): Promise<void> => Promise.resolve();

  readonly reload = (): never => refuse('reload');
  readonly remove = (): never => refuse('remove');
  readonly close = (): never => refuse('close');
}

function refuse(method: string): never {
  throw misplaced(method, 'a migration');
}
