import type { Tree } from '../../document/tree/tree.js';
import { PrefsError } from '../../model/errors.js';
import { MOST_DIGITS } from '../../model/limits.js';
import { hasTooManyDigits } from '../../model/text-forms.js';

/** Throws `LIMIT` if the integer at `offset` is too long to be read in good time. */
export function checkDigits(tree: Tree, offset: number, integer: string): void {
  if (!hasTooManyDigits(integer)) return;
  const message = `this integer has more than ${String(MOST_DIGITS)} digits: put it in quotes`;
  throw new PrefsError('LIMIT', tree.positions.framed(offset, message));
}
