import type { Format } from './format.js';
import { applySplices, type Splice } from './layout/splice.js';
import { readBack, type Revision } from './revision.js';

/** The revision after splices that are to change no value. Throws `UNSUPPORTED` if they do. */
export function respliced(
  revision: Revision,
  format: Format,
  splices: readonly Splice[],
): Revision {
  if (splices.length === 0) return revision;
  return readBack(applySplices(revision.tree.text, splices), format, revision.values);
}
