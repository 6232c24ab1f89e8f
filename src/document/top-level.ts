import type { Format } from './format.js';
import { putLines } from './layout/splice.js';
import { respliced } from './read-back.js';
import type { Revision } from './revision.js';
import { splitLines } from './tree/lines.js';

/** Text that has no place for keys yet, such as prose alone, gets that of a new file at its bottom. */
export function withTopLevel(revision: Revision, format: Format): Revision {
  const { tree } = revision;
  const { printer } = format.codec;
  if (tree.blocks.length > 0 || 'file' in printer) return revision;
  const lines = splitLines(printer.blank?.(format.context).trimEnd() ?? '');
  const opening = putLines(tree.bottom, lines, { gapBefore: 1, gapAfter: 1 });
  return respliced(revision, format, [opening]);
}
