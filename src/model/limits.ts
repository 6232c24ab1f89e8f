/** Bounds on what a file may make the library do. */
export interface Limits {
  /** The size of a file, and of what its imports and variables expand to. */
  readonly bytes: number;
  /** How deeply tables and arrays may nest. */
  readonly depth: number;
}

export const DEFAULT_LIMITS: Limits = { bytes: 32 * 1024 * 1024, depth: 128 };
