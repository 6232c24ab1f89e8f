import type { Tree } from '../../document/tree/tree.js';
import { isArray, isTable, type Value } from '../../model/value.js';

/** One budget, `limits.bytes`, for all that a file's imports, variables and references add to it. */
export class Expansion {
  #size: number;
  readonly #sizes = new WeakMap<object, number>();

  constructor(main: Tree) {
    this.#size = main.text.length;
  }

  /** Counts `size` more characters, or throws `LIMIT` for the place in `tree` that asks for them. */
  spend(size: number, tree: Tree, offset: number): void {
    this.#size += size;
    tree.checkExpansion(this.#size, offset);
  }

  /** About how long a value is when written out, with each shared part counted as often as it occurs. */
  sizeOf(value: Value): number {
    if (typeof value === 'string') return value.length + 1;
    if (!isArray(value) && !isTable(value)) return 1;
    const size =
      this.#sizes.get(value) ??
      Object.entries<Value>(value).reduce(
        (sum, [key, part]) => sum + key.length + this.sizeOf(part),
        1,
      );
    this.#sizes.set(value, size);
    return size;
  }
}
