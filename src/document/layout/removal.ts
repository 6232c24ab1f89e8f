// Which text goes when a node is deleted.
import { tailOf } from '../comments/ownership.js';
import { lineStart, nextLine } from '../tree/lines.js';
import { indexIn, outerEntries, ownEntries } from '../tree/nodes.js';
import type { Entry, Node } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';
import type { LineCut } from './line-cuts.js';

export interface Removal {
  /** Sections that follow one another are one cut: what lies between them is the table's inside. */
  readonly sections: readonly LineCut[];
  /** Pairs and elements, which their blocks remove. */
  readonly entries: readonly Entry[];
}

export function removalOf(tree: Tree, node: Node): Removal {
  const outer = outerEntries(node);
  const own = new Set(ownEntries(node));
  const sections: LineCut[] = [];
  let previous: Entry | undefined;
  for (const header of outer.filter(({ form }) => form === 'header')) {
    const lines = sectionLines(tree, header);
    const follows = previous !== undefined && indexIn(previous) + 1 === indexIn(header);
    // What stands above the table's own header is above the table, wherever that header is.
    const run = follows && !own.has(header) ? sections.pop() : undefined;
    sections.push({ ...lines, start: (run ?? lines).start });
    previous = header;
  }
  return { sections, entries: outer.filter(({ form }) => form !== 'header') };
}

/** From a header to its last pair. Comments below that stay. */
export function sectionLines(tree: Tree, header: Entry): LineCut {
  const last = header.body?.entries.at(-1) ?? header;
  return {
    start: lineStart(tree.text, header.start),
    end: nextLine(tree.text, tailOf(tree, last)),
    isSection: true,
  };
}
