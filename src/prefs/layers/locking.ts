import { PrefsError } from '../../model/errors.js';
import { ParseError } from '../../model/parse-error.js';
import type { Config } from '../config.js';
import type { LayerData } from '../values/fold.js';
import { foldLock } from '../values/stack.js';

/** Throws if a locking layer has a fault that would leave a key open. The `cause` is its problem. */
export function assertLockable(config: Config, layer: LayerData): void {
  if (!layer.locks) return;
  const lost = layer.problems.find(({ code }) => code === 'PARSE' || code === 'UNRESOLVED');
  if (lost) {
    const { message, file, line = 1, column = 1 } = lost;
    throw new ParseError(message, { file, line, column });
  }
  const refused = foldLock(config, layer).problems.find(({ code }) => code === 'INVALID_VALUE');
  if (refused) throw new PrefsError('INVALID_VALUE', refused.message, { cause: refused });
}
