// NAME.last-good: the newest text that was saved, or read without an error.
import { PrefsError } from '../../model/errors.js';
import type { Sidecar } from '../../storage/backend.js';
import { sameBytes } from '../../storage/bytes.js';
import type { Config } from '../config.js';
import { WorkingCopy } from '../working-copy.js';

export function lastGoodOf({ backend }: Config): Sidecar {
  return backend.sidecar('.last-good');
}

/** It is not synced, so a power cut may have taken it too. */
export function readLastGood(config: Config): WorkingCopy | undefined {
  try {
    const bytes = lastGoodOf(config).read();
    return bytes?.length ? WorkingCopy.read(bytes, config) : undefined;
  } catch (error) {
    if (error instanceof PrefsError) return undefined;
    throw error;
  }
}

/** Gives its failure and does not throw it, since the file itself is in order by now. */
export function refreshLastGood(
  config: Config,
  copy: WorkingCopy,
  after: 'read' | 'saved',
): PrefsError | undefined {
  const { bytes } = copy.base;
  if (!config.recovers || config.readOnly || !bytes) return undefined;
  try {
    const lastGood = lastGoodOf(config);
    const old = after === 'read' && lastGood.read();
    if (old && (!isGood(copy) || sameBytes(old, bytes))) return undefined;
    // Reading takes no lock, so another process may have saved since, and refreshed the copy.
    if (after === 'saved' || sameBytes(config.backend.read(), bytes)) lastGood.write(bytes);
    return undefined;
  } catch (error) {
    if (error instanceof PrefsError) return error;
    throw error;
  }
}

/** An empty file, or one with bad lines, is not good enough to replace an earlier copy. */
export function isGood({ base, editor }: WorkingCopy): boolean {
  return base.bytes?.length !== 0 && !editor.problems.some(({ code }) => code === 'PARSE');
}
