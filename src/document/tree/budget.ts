// Stops the work on a large text with `LIMIT` before it fills the heap.
import { PrefsError } from '../../model/errors.js';
import type { Context } from '../context.js';

/** A shorter text is never refused, however full the application has made the heap. */
const LARGE_TEXT = 2 ** 18;

/** The heap is looked at whenever about this many bytes have been reserved. */
const STEP = 2 ** 22;

/** Generous estimates of heap use, in bytes. */
export const BYTES = {
  /** A node with its entry, its key and its place in a table. */
  node: 300,
  problem: 600,
  /** The frozen value of a leaf, and that of a table or array. */
  scalar: 16,
  container: 180,
  /** A draft, and its match if an array is assigned. */
  draft: 200,
  /** The plan and the graft for each child of an edited table or array. */
  plannedChild: 400,
  /** What a commit needs for each comment, as it looks for commented-out keys. */
  plannedComment: 300,
  /** What any walk over the values may need for each child of one table or array. */
  walkedChild: 100,
  /** A comment, a line, or a piece of a string, before any node counts it. */
  fragment: 64,
};

/** Each of these may start such a fragment. */
const FRAGMENT_STARTS = '\n\r\\\'"$,[{';

export class Budget {
  /** The most entries in one block. Room to walk over them is always kept. */
  widest = 0;
  readonly #heap: Context['heap'];
  #unchecked = 0;
  #forValues = 0;

  constructor(
    private readonly text: string,
    private readonly context: Context,
  ) {
    this.#heap = text.length >= LARGE_TEXT ? context.heap : undefined;
  }

  /** Throws `LIMIT` if the heap has no room for about `bytes` more. */
  reserve(bytes: number): void {
    if (!this.#heap || (this.#unchecked += bytes) < STEP) return;
    this.#unchecked = 0;
    if (this.#heap.hasRoom(bytes + this.widest * BYTES.walkedChild)) return;
    const megabytes = Math.round(this.#heap.limit() / 2 ** 20);
    throw new PrefsError(
      'LIMIT',
      `${this.context.path ?? 'the text'} does not fit in the free part of the ${megabytes} MB heap: ` +
        'store less in it, or raise the heap limit with --max-old-space-size',
    );
  }

  addNode(value: 'scalar' | 'container'): void {
    if (!this.#heap) return;
    this.#forValues += BYTES[value];
    this.reserve(BYTES.node);
  }

  /** Runs a parser. There has to be room before it for what no node counts, and after it for the values. */
  around(parse: () => void): void {
    if (this.#heap) this.reserve(fragmentsIn(this.text) * BYTES.fragment);
    parse();
    this.reserve(this.#forValues);
  }
}

function fragmentsIn(text: string): number {
  let count = 0;
  for (const sign of FRAGMENT_STARTS) {
    for (let at = text.indexOf(sign); at >= 0; at = text.indexOf(sign, at + 1)) count++;
  }
  return count;
}
