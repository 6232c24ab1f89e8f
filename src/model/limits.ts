/** Bounds on what a file may make the library do. */
export interface Limits {
  /** The size of a file, and of what its imports and variables expand to. */
  readonly bytes: number;
  /** How deeply tables and arrays may nest. */
  readonly depth: number;
}

export const DEFAULT_LIMITS: Limits = { bytes: 32 * 1024 * 1024, depth: 128 };

/** Values are walked by recursion, so no option may allow more than the call stack holds. */
export const MOST_DEPTH = 256;

/** Reading and writing a bigint takes more than linear time. Python draws the same line. */
export const MOST_DIGITS = 4300;

/** What is wrong with a value at `depth`, with the hint, if `limit` does not allow it. */
export function depthFault(depth: number, limit: number): string | undefined {
  const most = Math.min(limit, MOST_DEPTH);
  if (depth <= most) return undefined;
  const hint = most < MOST_DEPTH ? 'flatten it, or raise limits.depth' : 'flatten it';
  return `nests more than ${String(most)} levels deep: ${hint}`;
}
