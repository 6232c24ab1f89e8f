// The short way to set a scalar: new characters for one entry, checked by reading that entry back.
import { defaultAt } from '../model/defaults.js';
import { equal } from '../model/equal.js';
import type { Location } from '../model/parse-error.js';
import type { Path } from '../model/path.js';
import { Positions } from '../model/position.js';
import type { Scalar } from '../model/value.js';
import type { Format } from './format.js';
import type { Journal } from './journal.js';
import { applySplices } from './layout/splice.js';
import { slotOf } from './layout/surroundings.js';
import type { Entry } from './tree/syntax.js';
import type { Tree } from './tree/tree.js';
import { typed } from './types/reading.js';
import { storable } from './types/writing.js';

/** New spellings for some values of a tree, which stays as it was parsed. */
export class Patches {
  readonly #spellings = new Map<Entry, string>();
  #result: { readonly text: string; readonly positions: Positions } | undefined;

  constructor(
    private readonly tree: Tree,
    private readonly format: Format,
    private readonly journal: Journal,
  ) {}

  get size(): number {
    return this.#spellings.size;
  }

  get text(): string {
    return this.size > 0 ? this.#applied().text : this.tree.text;
  }

  /** Whether the entry could take the value. If not, nothing has changed. */
  trySet(entry: Entry, path: Path, value: Scalar): boolean {
    const { codec, context, coerces } = this.format;
    const { printer } = codec;
    if ('file' in printer || !printer.readBack || entry.head >= 0) return false;
    const previous = this.#spellings.get(entry);
    const found = slotOf(this.tree, entry, path);
    const slot = previous === undefined ? found : { ...found, previous };
    const spelling = printer.value(storable(this.format, path, value), slot);
    const [spelled, second] = spelling?.lines ?? [];
    if (spelled === undefined || second !== undefined || spelling?.delimiter !== undefined)
      return false;

    const read = printer.readBack(spelled, slot);
    if (read === undefined) return false;
    const fallback = codec.untyped ? undefined : defaultAt(context.defaults, path);
    if (!equal(typed(read, fallback, coerces, spelled), value)) return false;

    this.#put(entry, spelled);
    this.journal.record(() => {
      this.#put(entry, previous);
    });
    return true;
  }

  /** Where an offset of the tree's text is now. */
  locate(offset: number): Location {
    if (this.size === 0) return this.tree.positions.locate(offset);
    let shifted = offset;
    for (const [{ valueStart, end }, spelled] of this.#spellings) {
      if (end <= offset) shifted += spelled.length - (end - valueStart);
    }
    return this.#applied().positions.locate(shifted);
  }

  #put(entry: Entry, spelled: string | undefined): void {
    if (spelled === undefined) this.#spellings.delete(entry);
    else this.#spellings.set(entry, spelled);
    this.#result = undefined;
  }

  #applied(): { readonly text: string; readonly positions: Positions } {
    if (this.#result) return this.#result;
    const splices = [...this.#spellings].map(([{ valueStart, end }, text]) => ({
      start: valueStart,
      end,
      text,
    }));
    const text = applySplices(this.tree.text, splices);
    return (this.#result = { text, positions: new Positions(text, this.format.context.path) });
  }
}
