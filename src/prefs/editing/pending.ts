import { pathId } from '../../model/path.js';
import type { Edit } from './edits.js';

interface Mark {
  readonly count: number;
  /** False once another save has dealt with these edits. */
  isCurrent(): boolean;
}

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
      // A null may remove its key, and so make way for sets below it, whose order then counts.
      const id = edit.kind === 'set' && edit.value !== null ? pathId(edit.path) : undefined;
      const place = (id === undefined ? undefined : this.#places.get(id)) ?? this.#edits.length;
      if (id === undefined) this.#places.clear();
      else this.#places.set(id, place);
      this.#edits[place] = edit;
    }
  }

  /** The edits so far. Later ones are kept apart from these. */
  mark(): Mark {
    this.#places.clear();
    const [edits, count] = [this.#edits, this.#edits.length];
    return { count, isCurrent: () => this.#edits === edits };
  }

  /** Forgets the first `count` edits, or all. */
  drop(count = this.#edits.length): void {
    this.#edits = this.#edits.slice(count);
    this.#places.clear();
  }
}
