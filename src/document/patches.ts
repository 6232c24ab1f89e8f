// The short way to set a scalar: new characters for one entry, checked by reading that entry back.
import { defaultAt } from '../model/defaults.js';
import { equal, share } from '../model/equal.js';
import type { Location } from '../model/parse-error.js';
import type { Path } from '../model/path.js';
import { Positions } from '../model/position.js';
import type { Scalar } from '../model/value.js';
import type { Draft } from './draft.js';
import type { Format } from './format.js';
import { applyGraft, readGraft, takesGrafts } from './grafting/graft.js';
import type { Journal } from './journal.js';
import { applySplices, type Replacement } from './layout/splice.js';
import { slotOf } from './layout/surroundings.js';
import { nodeAt, positionOf, valueOf } from './tree/nodes.js';
import type { Entry, Node } from './tree/syntax.js';
import type { Tree } from './tree/tree.js';
import { typed } from './types/reading.js';
import { storable } from './types/writing.js';

/** Past this many patches, one parse is quicker than a graft for each. */
const MOST_GRAFTS = 16;

interface Patch {
  readonly path: Path;
  readonly spelled: string;
}

/** New spellings for some values of a tree, which stays as it was parsed. */
export class Patches {
  readonly #patches = new Map<Entry, Patch>();
  #result: { readonly text: string; readonly positions: Positions } | undefined;

  constructor(
    private readonly tree: Tree,
    private readonly format: Format,
    private readonly journal: Journal,
  ) {}

  get size(): number {
    return this.#patches.size;
  }

  get text(): string {
    return this.size > 0 ? this.#applied().text : this.tree.text;
  }

  /** Whether the entry could take the value. If not, nothing has changed. */
  trySet(entry: Entry, path: Path, value: Scalar): boolean {
    const { codec, context, coerces } = this.format;
    const { printer } = codec;
    if ('file' in printer || !printer.readBack || entry.head >= 0) return false;
    const previous = this.#patches.get(entry);
    const found = slotOf(this.tree, entry, path);
    const slot = previous === undefined ? found : { ...found, previous: previous.spelled };
    const spelling = printer.value(storable(this.format, path, value), slot);
    const [spelled, second] = spelling?.lines ?? [];
    if (spelled === undefined || second !== undefined || spelling?.delimiter !== undefined)
      return false;

    const read = printer.readBack(spelled, slot);
    if (read === undefined) return false;
    const fallback = codec.untyped ? undefined : defaultAt(context.defaults, path);
    if (!equal(typed(read, fallback, coerces, spelled), value)) return false;

    this.#put(entry, { path, spelled });
    this.journal.record(() => {
      this.#put(entry, previous);
    });
    return true;
  }

  /** The tree with all patches grafted in, and `root` settled on it. If that fails, nothing has changed. */
  graftInto(root: Draft): Tree | undefined {
    const { format, journal } = this;
    if (this.size > MOST_GRAFTS || !takesGrafts(this.tree, format)) return undefined;
    return journal.undoneIfNothing(() => {
      let { tree } = this;
      for (const [entry, patch] of this.#patches) {
        const { path } = patch;
        const at = positionOf(tree.root, path.slice(0, -1));
        const graft = readGraft(tree, format, at, [spliceOf(entry, patch)]);
        if (!graft) return undefined;
        tree = applyGraft(tree, graft, journal);
        const leaf = nodeAt(tree.root, path) as Node;
        root.settle(path, leaf, share(valueOf(leaf), root.get(path)));
      }
      return tree;
    });
  }

  /** Where an offset of the tree's text is now. */
  locate(offset: number): Location {
    if (this.size === 0) return this.tree.positions.locate(offset);
    let shifted = offset;
    for (const [{ valueStart, end }, { spelled }] of this.#patches) {
      if (end <= offset) shifted += spelled.length - (end - valueStart);
    }
    return this.#applied().positions.locate(shifted);
  }

  #put(entry: Entry, patch: Patch | undefined): void {
    if (patch) this.#patches.set(entry, patch);
    else this.#patches.delete(entry);
    this.#result = undefined;
  }

  #applied(): { readonly text: string; readonly positions: Positions } {
    if (this.#result) return this.#result;
    const splices = [...this.#patches].map(([entry, patch]) => spliceOf(entry, patch));
    const text = applySplices(this.tree.text, splices);
    return (this.#result = { text, positions: new Positions(text, this.format.context.path) });
  }
}

function spliceOf({ valueStart, end }: Entry, { spelled }: Patch): Replacement {
  return { start: valueStart, end, text: spelled };
}
