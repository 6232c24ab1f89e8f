import { PrefsError } from '../model/errors.js';
import type { Table } from '../model/value.js';
import type { Format } from './format.js';
import { valueOf } from './tree/nodes.js';
import { Tree } from './tree/tree.js';
import { applyDefaultTypes } from './types/reading.js';
import { reportWindowsPaths } from './windows-paths.js';

/** One text, parsed. */
export interface Revision {
  readonly tree: Tree;
  readonly values: Table;
}

export function readRevision(text: string, format: Format): Revision {
  const tree = readTree(text, format);
  return { tree, values: valueOf(tree.root) };
}

export function readTree(text: string, format: Format): Tree {
  const { codec, context } = format;
  if (text.length > context.limits.bytes) {
    throw new PrefsError(
      'LIMIT',
      `${context.path ?? 'the text'} is larger than ${String(context.limits.bytes)} bytes: ` +
        'store less in it, or raise limits.bytes',
    );
  }
  const tree = new Tree(text, context);
  codec.read(tree);
  if (!codec.untyped) applyDefaultTypes(tree, format);
  reportWindowsPaths(tree);
  return tree;
}
