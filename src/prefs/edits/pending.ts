import { equal } from '../../model/equal.js';
import { pathId } from '../../model/path.js';
import { isScalar } from '../../model/value.js';
import type { Assignment, Edit } from './edit.js';

/** The edits that are not saved yet. Setting one key again and again takes one place. */
export class Pending {
  #edits: Edit[] = [];
  /** Where each key is among the last sets, none of which lies inside another. */
  readonly #places = new Map<string, number>();
  readonly #parents = new Set<string>();
  /** The sets that have only ever repeated the stored value. */
  readonly #repeats = new WeakSet<Edit>();

  get edits(): readonly Edit[] {
    return this.#edits;
  }

  add(edits: readonly Edit[]): void {
    for (const edit of edits) {
      // A null may remove its key, and the order of removals counts.
      if (edit.kind === 'set' && edit.value !== undefined && edit.value !== null) this.#set(edit);
      else {
        this.#edits.push(edit);
        this.#seal();
      }
    }
  }

  /** The edits so far, which are current until a save deals with them. Later ones stay apart. */
  mark(): { readonly count: number; isCurrent(): boolean } {
    this.#seal();
    const [edits, count] = [this.#edits, this.#edits.length];
    return { count, isCurrent: () => this.#edits === edits };
  }

  /** Forgets the edits that `isDone` is true of, or all. */
  drop(isDone: (edit: Edit, index: number) => boolean = () => true): void {
    this.#edits = this.#edits.filter((edit, index) => !isDone(edit, index));
    this.#seal();
  }

  /**
   * Forgets the sets that changed nothing. They are kept in case the file had already changed
   * unseen, but must not undo an outside edit that is known to be newer.
   */
  dropRepeats(): void {
    const isRepeat = (edit: Edit): boolean => this.#repeats.has(edit);
    if (this.#edits.some(isRepeat)) this.drop(isRepeat);
  }

  #set(edit: Assignment): void {
    const id = pathId(edit.path);
    const parents = edit.path.map((_, depth) => pathId(edit.path.slice(0, depth)));
    if (this.#parents.has(id) || parents.some((parent) => this.#places.has(parent))) this.#seal();
    const place = this.#places.get(id) ?? -1;
    const last = this.#edits[place] as Assignment | undefined;
    const isRepeat = equal(edit.before, edit.value);
    if (isRepeat && last && equal(last.value, edit.value)) return;
    if (isRepeat) this.#repeats.add(edit);
    // If a merge has come between two sets of an array, one edit would claim its elements as ours.
    if (
      last &&
      (equal(last.value, edit.before) || (isScalar(last.value) && isScalar(edit.value)))
    ) {
      this.#edits[place] = { ...edit, before: last.before };
    } else this.#places.set(id, this.#edits.push(edit) - 1);
    for (const parent of parents) this.#parents.add(parent);
  }

  /** Keeps later sets from joining those so far. */
  #seal(): void {
    this.#places.clear();
    this.#parents.clear();
  }
}
