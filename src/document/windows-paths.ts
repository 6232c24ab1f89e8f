// In "C:\temp\new", a format with escapes reads a tab and a line break.
import { showPath, type Path } from '../model/path.js';
import { childrenOf } from './tree/nodes.js';
import type { Node } from './tree/syntax.js';
import type { Tree } from './tree/tree.js';

const DRIVE = /[A-Za-z]:\\/;

/** A drive, and names that each follow a backslash or what one has become. */
const BROKEN_PATH = /^[A-Za-z]:(?=.*[\x07-\r])(?:[\\\x07-\r][^\\\0-\x1f:*?"<>|]*)+$/s;

/** Reports the strings that were meant as Windows paths, and have control characters instead. */
export function reportWindowsPaths(tree: Tree): void {
  if (tree.text.includes(':\\')) visit(tree, tree.root, []);
}

function visit(tree: Tree, node: Node, path: Path): void {
  for (const [segment, child] of childrenOf(node)) visit(tree, child, [...path, segment]);
  if (node.kind !== 'leaf' || !node.entry || node.imported) return;
  if (typeof node.value !== 'string' || !BROKEN_PATH.test(node.value)) return;
  const { valueStart, end } = node.entry;
  const written = tree.text.slice(valueStart, end);
  if (!DRIVE.test(written) || /[\r\n]/.test(written)) return;
  const fixed = written.replace(/\\\\?/g, '\\\\');
  const fault = `${showPath(path)} looks like a Windows path, but a single backslash starts an escape`;
  tree.report('SUSPICIOUS', valueStart, `${fault}: write ${fixed}`, path);
}
