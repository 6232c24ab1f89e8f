// The files that the main one gathers. Their own `gather` lines are not followed.
import type { Tree } from '../../document/tree/tree.js';
import type { Expansion } from '../resolving/expansion.js';
import { Imports } from '../resolving/imports.js';
import type { Source } from './source.js';

/** The files that exist, by alias. */
export function gatherFiles(
  { tree, gathers }: Source,
  expansion: Expansion,
  parse: (tree: Tree) => Source,
): Map<string, Source> {
  const imports = new Imports(tree, expansion);
  const byPath = new Map<string, Source | undefined>();
  const byAlias = new Map<string, Source>();
  for (const { offset, file, alias } of gathers) {
    const path = imports.resolve(tree, file);
    if (!byPath.has(path)) {
      if (imports.has(path)) tree.fail(offset, 'this file gathers itself: remove the line');
      const other = imports.load(path, tree, offset);
      byPath.set(path, other && parse(other));
    }
    const source = byPath.get(path);
    if (!source)
      tree.report('UNRESOLVED', offset, `${path} is missing: create it, or remove this gather`);
    else if (!byAlias.has(alias)) byAlias.set(alias, source);
    else
      tree.report(
        'SHADOWED',
        offset,
        `an earlier gather is called ${alias} too, and takes priority: name this one with "as"`,
      );
  }
  return byAlias;
}
