// Taking in what others have written to the file.
import { ParseError } from '../../model/parse-error.js';
import { sameBytes } from '../../storage/bytes.js';
import type { DiskFile } from '../../storage/disk-file.js';
import { blocking, type Pausing } from '../../storage/waiting.js';
import { replay, type Edit } from '../editing/edits.js';
import type { Memory } from '../memory.js';
import type { Settings } from '../settings.js';
import { importedCopy } from '../upgrading/importer.js';
import { isMigrationFailure, type Upgrader } from '../upgrading/upgrader.js';
import { WorkingCopy } from './working-copy.js';

/** Milliseconds to wait, in turn, for an editor that may be half-way through its save. */
const PAUSES = [20, 40, 90];

export class Follower {
  /** The last bytes that stayed broken, which are not worth waiting on again. */
  damaged: Uint8Array | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly file: DiskFile,
    private readonly memory: Memory,
    private readonly upgrader: Upgrader,
  ) {}

  /**
   * The file as a copy without our edits, or `undefined` if it is missing. If it is as `known` last
   * saw it, that one. Throws a `ParseError` if it is broken, and notes it as a problem.
   */
  *read(known: WorkingCopy, first: Uint8Array | undefined): Pausing<WorkingCopy | undefined> {
    for (let [bytes, turn] = [first, 0]; ; bytes = this.file.read(), turn++) {
      const isKnownDamage = bytes && sameBytes(bytes, this.damaged);
      const pause = isKnownDamage ? undefined : PAUSES[turn];
      try {
        const copy = this.#parse(known, bytes);
        if (copy === known || bytes?.length !== 0 || pause === undefined) {
          const current = copy && copy !== known ? this.upgrader.upgrade(copy) : copy;
          this.memory.problems.set('syntax', []);
          return current;
        }
      } catch (error) {
        if (!(error instanceof ParseError)) throw error;
        if (pause === undefined) {
          this.damaged = bytes;
          this.memory.problems.set('syntax', [this.memory.problems.of(error)]);
          throw error;
        }
      }
      yield pause;
    }
  }

  /** `ours` brought up to date with what `read` gave, with `edits` on top. */
  rebase(ours: WorkingCopy, theirs: WorkingCopy | undefined, edits: readonly Edit[]): WorkingCopy {
    if (!theirs) return ours.orphaned();
    if (theirs !== ours) replay(theirs.editor, edits);
    return theirs;
  }

  /** On a first run, shows what the file named by `importFrom` holds. Tells whether there is one. */
  takeOver(): boolean {
    const { copy, problems, pending } = this.memory;
    if (!this.settings.importFrom || !copy.isUnborn || copy.base.bytes || this.file.read())
      return false;
    const imported = importedCopy(this.settings, problems);
    if (imported)
      this.memory.show(
        this.rebase(copy, this.upgrader.upgrade(imported), pending.edits),
        'external',
      );
    return imported !== undefined;
  }

  /** Shows the file that holds `bytes`, with the unsaved edits on top. */
  follow(bytes: Uint8Array | undefined): void {
    const { copy, pending } = this.memory;
    this.memory.show(
      this.rebase(copy, blocking(this.read(copy, bytes)), pending.edits),
      'external',
    );
  }

  /** As `follow`, but a broken file leaves the values as they are, with a problem. */
  followIfSound(bytes: Uint8Array | undefined): void {
    try {
      this.follow(bytes);
    } catch (error) {
      if (!(error instanceof ParseError || isMigrationFailure(error))) throw error;
    }
  }

  #importsAreAsSeen({ editor }: WorkingCopy): boolean {
    const { readFile } = this.settings.format.context;
    return [...editor.imports].every(([path, text]) => readFile(path) === text);
  }

  #parse(known: WorkingCopy, bytes: Uint8Array | undefined): WorkingCopy | undefined {
    if (known.isBasedOn(bytes) && (!bytes || this.#importsAreAsSeen(known))) return known;
    return bytes && WorkingCopy.read(bytes, this.settings, known.editor.values);
  }
}
