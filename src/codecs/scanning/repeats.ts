// A key that a table has more than once.
import { firstEntry } from '../../document/tree/nodes.js';
import type { Entry, Node } from '../../document/tree/syntax.js';
import type { Tree } from '../../document/tree/tree.js';
import { showPath, type Path } from '../../model/path.js';

/** Files `loser` under `winner`, and reports it. One of them is new; the other may have won before. */
export function shadow(tree: Tree, winner: Node, loser: Node, path: Path): void {
  winner.shadowed ??= loser.shadowed ?? [];
  loser.shadowed = undefined;
  winner.shadowed.push(loser);
  const line = String(tree.lineOf((firstEntry(winner) as Entry).start));
  const message = `${showPath(path)} is also on line ${line}, which takes priority: remove one of the two`;
  tree.report('SHADOWED', (firstEntry(loser) as Entry).start, message, path);
}
