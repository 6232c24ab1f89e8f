// Bringing a file from an older version of the application up to date.
import { messageOf, PrefsError } from '../../model/errors.js';
import { ParseError } from '../../model/parse-error.js';
import { keepingCopy } from '../../storage/copies.js';
import { isUnwritableFolder, type DiskFile, type Writer } from '../../storage/disk-file.js';
import { synchronous } from '../callbacks.js';
import type { Prefs } from '../prefs.js';
import type { Problems } from '../problems.js';
import { WorkingCopy } from '../saving/working-copy.js';
import type { Settings } from '../settings.js';
import { Workbench } from './workbench.js';

/** What an upgrader needs from the one it works for. */
export interface Client {
  /** The `Prefs` that migrations are given. */
  readonly prefsOn: (workbench: Workbench) => Prefs;
  /** Writes a copy's text under the lock, and makes that its base. */
  write(copy: WorkingCopy, writer: Writer): void;
}

export class Upgrader {
  constructor(
    private readonly settings: Settings,
    private readonly file: DiskFile,
    private readonly problems: Problems,
    private readonly client: Client,
  ) {}

  /**
   * `copy` itself, unless it is of an older version. Then a migrated one, which has been saved
   * where that is allowed. `copy` must hold no unsaved edits; it gives way if the file is no longer
   * the one that it builds on. A `MIGRATION` error is also noted as a problem.
   */
  upgrade(copy: WorkingCopy): WorkingCopy {
    try {
      if (!this.#isOlder(copy)) return copy;
      if (copy.base.bytes?.length === 0) {
        // An empty file is as good as a new one, and gets its version with its first key.
        this.settings.version?.stamp(copy.editor);
        return asClean(copy);
      }
      return this.settings.readOnly ? asClean(this.#migrated(copy)) : this.#upgradeFile(copy);
    } catch (error) {
      // Like a syntax error, it keeps the file from being read, and goes when a good one is.
      if (isMigrationFailure(error)) this.problems.set('syntax', [this.problems.of(error)]);
      throw error;
    }
  }

  #isOlder({ editor }: WorkingCopy): boolean {
    const { version } = this.settings;
    return version !== undefined && version.read(editor) < version.latest;
  }

  #upgradeFile(seen: WorkingCopy): WorkingCopy {
    let migrated: WorkingCopy | undefined;
    try {
      return this.file.locked((writer) => {
        const bytes = this.file.read();
        const copy =
          bytes && !seen.isBasedOn(bytes) ? WorkingCopy.read(bytes, this.settings) : seen;
        if (!this.#isOlder(copy)) return copy;
        migrated = this.#migrated(copy);
        this.#replace(bytes, this.settings.version?.read(copy.editor) ?? 0, migrated, writer);
        return migrated;
      });
    } catch (error) {
      if (!(error instanceof PrefsError)) throw error;
      const isUnwritable = error.code === 'READ_ONLY' || isUnwritableFolder(error);
      if (!isUnwritable && !(error instanceof ParseError)) throw error;
      migrated ??= this.#migrated(seen);
      // The next save then finds the file to be another, and upgrades it properly.
      migrated.base = migrated.encoded();
      if (isUnwritable)
        this.problems.addEvent(error.code, `${error.message}; it was migrated in memory only`);
      return migrated;
    }
  }

  #migrated(copy: WorkingCopy): WorkingCopy {
    const { version, migrations, path } = this.settings;
    const from = version?.read(copy.editor) ?? 0;
    const workbench = new Workbench(copy, this.settings);
    const prefs = this.client.prefsOn(workbench);
    let current = from;
    try {
      for (const [number, migration] of migrations.filter(([number]) => number > from)) {
        current = number;
        workbench.change(() => synchronous('a migration', migration(prefs)));
      }
      const result = copy.withText(workbench.finish(), this.settings);
      version?.stamp(result.editor);
      return result;
    } catch (cause) {
      workbench.finish();
      const message = `migration ${String(current)} failed, so ${path} stays at version ${String(from)}: ${messageOf(cause)}`;
      throw new PrefsError('MIGRATION', message, { cause });
    }
  }

  /** Writes `migrated`, after a copy of the `bytes` that it replaces. */
  #replace(
    bytes: Uint8Array | undefined,
    from: number,
    migrated: WorkingCopy,
    writer: Writer,
  ): void {
    const write = (): void => this.client.write(migrated, writer);
    if (bytes) keepingCopy(this.file, `version-${String(from)}`, bytes, write);
    else write();
  }
}

export function isMigrationFailure(error: unknown): error is PrefsError {
  return error instanceof PrefsError && error.code === 'MIGRATION';
}

/** What will never be saved does not count as unsaved. */
function asClean(copy: WorkingCopy): WorkingCopy {
  copy.base = { ...copy.base, text: copy.editor.text };
  return copy;
}
