// NAME.last-good: the file as it last read without an error.
import { PrefsError } from '../../model/errors.js';
import { sameBytes } from '../../storage/bytes.js';
import { refreshCopy } from '../../storage/copies.js';
import type { DiskFile } from '../../storage/disk-file.js';
import { discard } from '../../storage/scratch.js';
import type { Problems } from '../problems.js';
import { diskFile, type Settings } from '../settings.js';
import { WorkingCopy } from './working-copy.js';

export class LastGood {
  constructor(
    private readonly settings: Settings,
    private readonly file: DiskFile,
    private readonly problems: Problems,
  ) {}

  /** The copy, if there is a sound one. It is not synced, so a power cut may have taken it too. */
  read(): WorkingCopy | undefined {
    try {
      const bytes = this.#bytes();
      return bytes?.length ? WorkingCopy.read(bytes, this.settings) : undefined;
    } catch (error) {
      if (error instanceof PrefsError) return undefined;
      throw error;
    }
  }

  /** After an opening. A file with bad lines is not good enough to replace an earlier copy. */
  opened({ base: { bytes }, editor }: WorkingCopy): void {
    if (!bytes) return;
    this.#ifKept(() => {
      const old = this.#bytes();
      const hasBadLines = editor.problems.some(({ code }) => code === 'PARSE');
      if (!old || (!hasBadLines && !sameBytes(old, bytes))) this.#write(bytes);
    });
  }

  saved(bytes: Uint8Array): void {
    this.#ifKept(() => {
      this.#write(bytes);
    });
  }

  remove(): void {
    discard(this.#path);
  }

  get #path(): string {
    return `${this.file.identity()}.last-good`;
  }

  #bytes(): Uint8Array | undefined {
    return diskFile(this.settings, this.#path).read();
  }

  #write(bytes: Uint8Array): void {
    refreshCopy(this.file.identity(), this.#path, bytes);
  }

  /** The file itself is in order by now, so a failure here is only a problem. */
  #ifKept(keep: () => void): void {
    if (!this.settings.recovers || this.settings.readOnly) return;
    try {
      keep();
      this.problems.set('last good copy', []);
    } catch (error) {
      if (!(error instanceof PrefsError)) throw error;
      if (!this.problems.has('last good copy'))
        this.problems.set('last good copy', [this.problems.of(error)]);
    }
  }
}
