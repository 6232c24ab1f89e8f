import { PrefsError } from '../model/errors.js';
import { ParseError, problemOf } from '../model/parse-error.js';
import type { Table } from '../model/value.js';
import type { Format } from './format.js';
import { placeSkipped } from './skipping/placing.js';
import { valueOf } from './tree/nodes.js';
import { Tree } from './tree/tree.js';
import { applyDefaultTypes } from './types/reading.js';
import { applySchemaTypes } from './types/schema-types.js';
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
  const tree = parsed(text, format);
  if (tree.skipped.length > 0) placeSkipped(tree);
  if (!codec.untyped) applyDefaultTypes(tree, format);
  else if (format.asksSchema) applySchemaTypes(tree, format);
  reportWindowsPaths(tree);
  return tree;
}

/** A sound text is read once, by the plain rules. Only one that fails them is read to skip errors. */
function parsed(text: string, format: Format, isSkipping = false): Tree {
  const { codec, context } = format;
  const tree = new Tree(text, context, isSkipping);
  try {
    tree.budget.around(() => codec.read(tree));
    return tree;
  } catch (error) {
    if (!(error instanceof ParseError) || context.onCorrupt !== 'skip' || format.isStrict)
      throw error;
    if (!isSkipping) return parsed(text, format, true);
    // The parser has no way past this error, so all of the text is skipped.
    const unread = new Tree(text, context, true);
    for (const [path, other] of tree.imports) unread.imports.set(path, other);
    unread.skip(undefined, { start: 0, end: text.length, isOpen: true }, problemOf(error));
    return unread;
  }
}
