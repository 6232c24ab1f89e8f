import { nextLine } from '../../document/tree/lines.js';
import type { Tree } from '../../document/tree/tree.js';

const DIRECTIVE = /^(?:#!|#:schema\b|#PREFS[ \t]*(?:[\r\n]|$)|;[ \t]*<\?php\b)/;

/** Marks a first line that is no comment and has to stay first. Gives the offset after it. */
export function skipDirective(tree: Tree): number {
  if (DIRECTIVE.test(tree.text)) tree.top = nextLine(tree.text, 0);
  return tree.top;
}
