// Finding the node that a reference names.
import type { Node } from '../../document/tree/syntax.js';
import type { Path } from '../../model/path.js';
import type { Expansion } from '../resolving/expansion.js';
import type { Reference, Source } from './source.js';

/** What the budget is charged for each segment of a path that has to be remembered. */
export const SEGMENT_COST = 32;

export interface Target {
  readonly node: Node | undefined;
  readonly isGathered: boolean;
  /** The keys of the main file that lead to it: one more for each reference on the way. */
  readonly keys: readonly Path[];
}

export class Targets {
  readonly #references = new Map<Node, Reference>();

  constructor(
    private readonly main: Source,
    private readonly aliases: ReadonlyMap<string, Source>,
    private readonly expansion: Expansion,
  ) {
    for (const { references } of new Set([main, ...aliases.values()])) {
      for (const [leaf, reference] of references) this.#references.set(leaf, reference);
    }
  }

  referenceAt(node: Node): Reference | undefined {
    return this.#references.get(node);
  }

  /** A reference in the middle of the path is replaced by its own path, and the search starts anew. */
  find({ target, source, offset }: Reference): Target {
    const keys: Path[] = [];
    /** The references that are being looked through, each with the number of segments behind it. */
    const open: (readonly [Reference, number])[] = [];
    const opened = new Set<Reference>();
    for (let path = target; ;) {
      const gathered = path.length > 1 ? this.aliases.get(path[0] as string) : undefined;
      if (!gathered) keys.push(path);
      let node: Node | undefined = (gathered ?? this.main).tree.root;
      let next = gathered ? 1 : 0;
      while (node?.kind === 'table' && next < path.length)
        node = node.members.get(path[next++] as string);
      const left = path.length - next;
      const through = node && left > 0 ? this.referenceAt(node) : undefined;
      if (!through)
        return { node: left > 0 ? undefined : node, isGathered: gathered !== undefined, keys };

      for (let last = open.at(-1); last && last[1] > left; last = open.at(-1)) {
        opened.delete(last[0]);
        open.pop();
      }
      if (opened.has(through)) failCycle(through);
      opened.add(through);
      open.push([through, left]);
      path = through.target.concat(path.slice(next));
      this.expansion.spend(SEGMENT_COST * path.length, source.tree, offset);
    }
  }
}

export function failCycle({ source, offset }: Reference): never {
  return source.tree.fail(
    offset,
    'this reference leads back to itself: write a value here, or put text in quotes',
  );
}
