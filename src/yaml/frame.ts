// What stands around the data: a first line for other programs, directives, `---` and `...`.
import type { Tree } from '../codec.js';
import { lineEnd, nextLine } from './lines.js';
import type { Syntax } from './syntax.js';

const STAYS_FIRST = /^#(?:!|:schema\b|cloud-config\b|\s*yaml-language-server:)/;

/** Sets the tree's `top` and `bottom`. A comment above `---` is the file's header. */
export function frame(tree: Tree, { comments, opener, closer }: Syntax): void {
  const { text } = tree;
  if (STAYS_FIRST.test(text)) tree.top = nextLine(text, 0);
  if (closer !== undefined) tree.bottom = closer;
  if (opener === undefined || text.slice(opener, lineEnd(text, opener)).trim() !== '---') return;
  if (!comments.some(({ start }) => start >= tree.top && start < opener))
    tree.top = nextLine(text, opener);
}
