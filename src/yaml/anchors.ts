// What aliases stand for, within the limits.
import type { Node, Tree } from '../codec.js';
import type { Path, Value } from '../index.js';
import { isArray, isTable, valueOf } from './values.js';

export interface Target {
  readonly node: Node;
  readonly value: Value;
  /** The key that the anchor would go with. */
  readonly path: Path;
}

export interface Anchor {
  readonly path: Path;
  /** It has none until its value is read whole, and without a syntax error. */
  node?: Node;
  value?: Value;
  /** The offset of an alias that was met before it had its node. */
  earlyAlias?: number;
}

interface Extent {
  /** About how many characters the value takes when it is written out. */
  readonly size: number;
  readonly depth: number;
}

/** What a line of block style takes besides its key and its value. */
const LINE = 8;

export class Anchors {
  readonly #byName = new Map<string, Anchor>();
  readonly #extents = new WeakMap<object, Extent>();
  #size: number;

  constructor(private readonly tree: Tree) {
    this.#size = tree.text.length;
  }

  /** Starts an anchor. Aliases can use it once the caller has given it its node. */
  open(name: string, path: Path): Anchor {
    const anchor: Anchor = { path: [...path] };
    this.#byName.set(name, anchor);
    return anchor;
  }

  /** Fails if the value that has just been read for an anchor holds an alias of it. */
  refuseCycle({ earlyAlias }: Anchor): void {
    // Most likely a key was indented into the value, so more than the alias is out of place.
    if (earlyAlias !== undefined)
      this.tree.fail(earlyAlias, 'this alias is inside the value that it refers to: move it out');
  }

  /** Skipped text may define an anchor again, and the earlier one must not stand in for that. */
  withdraw(skipped: string): void {
    for (const [name] of skipped.matchAll(/(?<=&)[^\s,[\]{}]+/g)) this.open(name, []);
  }

  /** @param depth That of the alias. */
  resolve(name: string, offset: number, depth: number): Target {
    const anchor = this.#byName.get(name);
    if (!anchor?.node) {
      if (anchor) anchor.earlyAlias ??= offset;
      const fault = anchor
        ? `the value of &${name} holds this alias, or has a syntax error: fix that`
        : `there is no &${name} above: add that anchor, or put text that starts with * in quotes`;
      return this.tree.fail(offset, fault);
    }
    anchor.value ??= valueOf(anchor.node);
    const extent = this.#extentOf(anchor.value);
    this.#size += extent.size;
    this.tree.checkExpansion(this.#size, offset);
    this.tree.checkDepth(depth + extent.depth, offset);
    return { node: anchor.node, value: anchor.value, path: anchor.path };
  }

  /** A shared part counts each time that it occurs, and is measured once. */
  #extentOf(value: Value): Extent {
    if (!isArray(value) && !isTable(value))
      return { size: typeof value === 'string' ? value.length : 1, depth: 0 };
    const known = this.#extents.get(value);
    if (known) return known;
    const extent = { size: 0, depth: 0 };
    for (const [key, part] of Object.entries<Value>(value)) {
      const { size, depth } = this.#extentOf(part);
      extent.size += LINE + key.length + size;
      extent.depth = Math.max(extent.depth, depth + 1);
    }
    this.#extents.set(value, extent);
    return extent;
  }
}
