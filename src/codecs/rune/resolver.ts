// Giving references their values. A chain may be as long as the file, so nothing here recurses.
import { childrenOf } from '../../document/tree/nodes.js';
import type { Node } from '../../document/tree/syntax.js';
import type { Path } from '../../model/path.js';
import { tableOf, type Value } from '../../model/value.js';
import type { Expansion } from '../resolving/expansion.js';
import { mayBeSkipped, skipReference } from './recovery.js';
import type { Reference, Source } from './source.js';
import { failCycle, SEGMENT_COST, type Targets } from './targets.js';

interface Resolved {
  readonly value: Value;
  /** How many levels lie below it. */
  readonly height: number;
  /** The keys of the main file that it draws on, directly or through gathered files. */
  readonly keys: readonly Path[];
  /** It draws on text that is skipped. */
  readonly isLost?: boolean;
}

/** Yields each node whose value it needs, and is given that. */
type Work = Generator<Node, Resolved, Resolved>;

export class Resolver {
  readonly #done = new Map<Node, Resolved>();

  constructor(
    private readonly main: Source,
    private readonly targets: Targets,
    private readonly expansion: Expansion,
  ) {}

  resolveAll(): void {
    const { tree, references, metadata } = this.main;
    // Repeats that do not count are left alone, so they can be no cycle and no problem.
    const visit = (node: Node): void => {
      for (const [, child] of childrenOf(node)) visit(child);
      if (node.kind !== 'leaf' || !references.has(node)) return;
      const { value, keys, isLost } = this.#resolve(node);
      if (isLost && node.entry) skipReference(tree, node.entry);
      node.value = value;
      tree.references.set(node, keys);
    };
    if (references.size > 0) [tree.root, metadata].forEach(visit);
  }

  #resolve(start: Node): Resolved {
    const stack: (readonly [Node, Work])[] = [];
    const active = new Set<Node>();
    const ask = (node: Node): Resolved | undefined => {
      const known = this.#done.get(node);
      if (known) return known;
      if (active.has(node)) {
        const references = stack.map(([each]) => this.targets.referenceAt(each));
        failCycle(references.findLast(Boolean) as Reference);
      }
      active.add(node);
      stack.push([node, this.#work(node)]);
      return undefined;
    };
    let answer = ask(start);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const [node, work] = top;
      const step = answer ? work.next(answer) : work.next();
      if (step.done) {
        this.#done.set(node, (answer = step.value));
        stack.pop();
      } else answer = ask(step.value);
    }
    return answer as Resolved;
  }

  *#work(node: Node): Work {
    if (node.kind === 'leaf') {
      const reference = this.targets.referenceAt(node);
      return reference
        ? yield* this.#follow(reference)
        : { value: node.value, height: 0, keys: [] };
    }
    const members: [string, Value][] = [];
    const keys = new Set<Path>();
    let [height, isLost] = [0, false];
    for (const [key, child] of childrenOf(node)) {
      const part = yield child;
      members.push([String(key), part.value]);
      height = Math.max(height, part.height + 1);
      isLost ||= part.isLost === true;
      for (const path of part.keys) keys.add(path);
    }
    const value =
      node.kind === 'table' ? tableOf(members) : Object.freeze(members.map(([, item]) => item));
    return { value, height, keys: [...keys], isLost };
  }

  *#follow(reference: Reference): Work {
    const { source, offset, at, target } = reference;
    const { tree } = source;
    const variable = source.variables.bare(target, offset);
    if (variable !== undefined) return { value: variable, height: 0, keys: [] };
    const { node, isGathered, keys } = this.targets.find(reference);
    if (!node) {
      const isLost = mayBeSkipped(this.main.tree, target);
      if (!isLost) this.#reportUnresolved(reference);
      return { value: target.join('.'), height: 0, keys, isLost };
    }
    const found = yield node;
    // A gathered file is never written, so this reference answers for those that it reaches there.
    const inherited = isGathered ? found.keys : [];
    tree.checkDepth(at.length + found.height, offset);
    const size = this.expansion.sizeOf(found.value) + SEGMENT_COST * inherited.length;
    this.expansion.spend(size, tree, offset);
    return { ...found, keys: keys.concat(inherited) };
  }

  #reportUnresolved({ source, offset, at, target }: Reference): void {
    const { tree } = source;
    const message = `"${target.join('.')}" names no key from the top level, so it is read as text: correct it, or write it in quotes without a $`;
    tree.report('UNRESOLVED', offset, message, source === this.main ? at : undefined);
    if (source !== this.main) this.main.tree.problems.push(...tree.problems.slice(-1));
  }
}
