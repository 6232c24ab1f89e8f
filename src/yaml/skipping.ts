// Entering broken text into the tree, as the reader passes it.
import type { Block, Skip, Span, Tree } from '../codec.js';
import type { Anchors } from './anchors.js';
import { extentOfPair } from './extents.js';
import type { Damage } from './recovery.js';

export class Skipping {
  /** The damage that a placeholder in the parsed text stands for, by its offset. */
  readonly #placeholders: ReadonlyMap<number, Damage>;
  /** Damage that stands in no block and has not been passed yet, the first one last. */
  readonly #strays: Damage[];
  readonly #skips: Skip[] = [];

  constructor(
    private readonly tree: Tree,
    private readonly anchors: Anchors,
    damage: readonly Damage[],
  ) {
    this.#placeholders = new Map(damage.map((each) => [each.start, each]));
    this.#strays = damage.filter(({ isStray }) => isStray).reverse();
  }

  /** How many pieces of text have been skipped so far. */
  get count(): number {
    return this.#skips.length;
  }

  /** Reads the pair at `start` with `read`, or else gives the text that is skipped for it. */
  attempt(block: Block, start: number, read: () => void): Skip | undefined {
    this.passStrays(start);
    const damage = this.#placeholders.get(start);
    if (damage) return this.#skip(block, damage);
    const skip = (): Skip => this.#noted(extentOfPair(this.tree.text, start));
    return this.tree.attempt(block, read, skip) && this.#skips.at(-1);
  }

  passStrays(offset: number): void {
    while ((this.#strays.at(-1)?.start ?? Infinity) < offset)
      this.#skip(undefined, this.#strays.pop() as Damage);
  }

  /** Those of some ordered comments that are no part of skipped text. */
  outside(comments: readonly Span[]): Span[] {
    const skips = this.#skips.toSorted((a, b) => a.start - b.start);
    let next = 0;
    return comments.filter(({ start }) => {
      while ((skips[next]?.end ?? Infinity) <= start) next++;
      return start < (skips[next]?.start ?? Infinity);
    });
  }

  #skip(block: Block | undefined, { fault, start, end, key, isOpen }: Damage): Skip {
    const skip = this.#noted({ start, end, key, isOpen });
    this.tree.attempt(
      block,
      () => this.tree.fail(fault.offset, fault.message),
      () => skip,
    );
    return skip;
  }

  #noted(skip: Skip): Skip {
    this.#skips.push(skip);
    this.anchors.withdraw(this.tree.text.slice(skip.start, skip.end));
    return skip;
  }
}
