import { pathId } from '../../model/path.js';
import type { Edit } from './edits.js';

/** The edits that are not saved yet. Setting one key again and again takes one place. */
export class Pending {
  #edits: Edit[] = [];
  /** Where each key is, among the sets that the list ends with. */
  readonly #places = new Map<string, number>();

  get edits(): readonly Edit[] {
    return this.#edits;
  }

  add(edits: readonly Edit[]): void {
    for (const edit of edits) {
      const id = edit.kind === 'set' ? pathId(edit.path) : undefined;
      const place = (id === undefined ? undefined : this.#places.get(id)) ?? this.#edits.length;
      if (id === undefined) this.#places.clear();
      else this.#places.set(id, place);
      this.#edits[place] = edit;
    }
  }

  /** How many edits there are. Later ones are kept apart from these. */
  mark(): number {
    this.#places.clear();
    return this.#edits.length;
  }

  /** Forgets the first `count` edits, or all. */
  drop(count = this.#edits.length): void {
    this.#edits = this.#edits.slice(count);
    this.#places.clear();
  }
}
