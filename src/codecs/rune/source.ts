// What parsing one file leaves for the resolver.
import type { LeafNode, TableNode } from '../../document/tree/syntax.js';
import type { Tree } from '../../document/tree/tree.js';
import type { Path } from '../../model/path.js';
import type { Variables } from './variables.js';

export interface Reference {
  readonly source: Source;
  readonly offset: number;
  /** Where it stands. */
  readonly at: Path;
  readonly target: readonly string[];
}

interface Gather {
  readonly offset: number;
  readonly file: string;
  readonly alias: string;
}

export interface Source {
  readonly tree: Tree;
  readonly variables: Variables;
  readonly metadata: TableNode;
  readonly gathers: Gather[];
  /** Until it is resolved, each leaf holds its dotted text. */
  readonly references: Map<LeafNode, Reference>;
  /** Strings that stand for negative numbers, by the defaults of their keys. */
  readonly negatives: Map<LeafNode, number>;
}
