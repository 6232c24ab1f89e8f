// What `get` gives: the stored values that count, over the defaults.
import type { Editor } from '../../document/editor.js';
import { Mask, Merger } from '../../model/merge.js';
import { childOf, valueAt, type Path, type Segment } from '../../model/path.js';
import { isArray, type Table, type Value } from '../../model/value.js';
import type { VersionKey } from '../upgrading/version-key.js';
import { storedIn, type Stored } from './stored.js';
import type { Fault } from './type-check.js';

export class View {
  readonly #merger = new Merger();
  #mask: Mask | undefined;

  constructor(
    private readonly defaults: Table,
    private readonly version: VersionKey | undefined,
  ) {}

  /** From now on the values with these faults read as their defaults, until they are replaced. */
  reject(editor: Editor, faults: readonly Fault[]): void {
    this.#mask = faults.length > 0 ? new Mask() : undefined;
    for (const { path, isKept } of faults) {
      const value = isKept ? undefined : this.#stored(editor).get(path);
      if (value !== undefined) this.#mask?.add(path, value);
    }
  }

  /** Whether the value that is stored at `path` does not count. */
  isRejected(editor: Editor, path: Path): boolean {
    const mask = path.reduce((at, segment) => at?.children.get(String(segment)), this.#mask);
    return mask?.value !== undefined && mask.hides(this.#stored(editor).get(path));
  }

  get(editor: Editor, path: Path): Value | undefined {
    let fallback: Value | undefined = this.defaults;
    let mask = this.#mask;
    for (let depth = 0; depth < path.length; depth++) {
      // An array replaces its default, so its elements have no defaults of their own.
      if (isArray(fallback) || mask?.value !== undefined) {
        const parent = path.slice(0, depth);
        // Building the whole array for each element would make a batch of them quadratic.
        if (mask?.value === undefined && editor.shapeAt(parent) === 'array')
          return editor.get(path);
        return valueAt(this.get(editor, parent), path, depth);
      }
      const segment = path[depth] as Segment;
      fallback = childOf(fallback, segment);
      mask = mask?.children.get(String(segment));
    }
    return this.#merger.merge(fallback, this.#stored(editor).get(path), mask);
  }

  #stored(editor: Editor): Stored {
    return storedIn(editor, this.version);
  }
}
