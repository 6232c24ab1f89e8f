import type { Entry, TableNode } from '../../document/tree/syntax.js';
import type { Tree } from '../../document/tree/tree.js';
import { childDefault } from '../../model/defaults.js';
import type { Value } from '../../model/value.js';
import type { Assignment } from './statements.js';

export interface Occurrence {
  readonly assignment: Assignment;
  readonly entry: Entry;
}

/** A table while it is being read. */
export class Group {
  /** The members whose nodes later lines may change: tables, and keys that repeat or append. */
  open: Map<string, Group | Occurrence[]> | undefined;
  readonly headers: Entry[] = [];
  /** Headers whose keys a later one has discarded. */
  readonly discarded: Entry[] = [];
  /** A header names it, and not only nested keys. */
  isSection = false;

  constructor(
    private readonly tree: Tree,
    /** It has all members in their order, and the right nodes for those that are not open. */
    readonly node: TableNode,
    readonly defaults: Value | undefined,
  ) {}

  /** The table at `path`, made if need be. Nothing if a value is in the way. */
  enter(path: readonly string[], byHeader: boolean, depth = 0): Group | undefined {
    const name = path[depth];
    if (name === undefined) return this;
    const group = this.node.members.has(name) ? this.open?.get(name) : this.#add(name);
    if (!(group instanceof Group)) return undefined;
    group.isSection ||= byHeader;
    return group.enter(path, byHeader, depth + 1);
  }

  keepOpen<M extends Group | Occurrence[]>(name: string, member: M): M {
    (this.open ??= new Map()).set(name, member);
    return member;
  }

  startAfresh(): void {
    for (const name of this.node.members.keys()) {
      const member = this.open?.get(name);
      if (member instanceof Group && member.isSection) continue;
      this.node.members.delete(name);
      this.open?.delete(name);
    }
    for (const header of this.headers.splice(0)) this.discarded.push(header);
  }

  #add(name: string): Group {
    const node = this.tree.table(undefined);
    this.node.members.set(name, node);
    return this.keepOpen(name, new Group(this.tree, node, childDefault(this.defaults, name)));
  }
}
