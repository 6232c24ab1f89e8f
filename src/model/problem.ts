import type { ErrorCode } from './errors.js';
import type { Path } from './path.js';

/** The `code` of a `Problem`: an `ErrorCode`, or a code that is only reported and never thrown. */
export type ProblemCode =
  | ErrorCode
  | 'RECOVERED'
  | 'ENCODING'
  | 'SHADOWED'
  | 'UNRESOLVED'
  | 'NEWER_VERSION'
  | 'NOT_ATOMIC'
  | 'UNSAVED'
  | 'REPLACED'
  | 'DEPRECATED'
  | 'UNKNOWN_KEY'
  | 'SUSPICIOUS';

/**
 * A warning about something that the library worked around instead of throwing, such as a stored
 * value of the wrong type. The current ones are listed in `prefs.problems`.
 */
export interface Problem {
  readonly code: ProblemCode;
  readonly message: string;
  /** The path of the file, or `undefined` for text that was parsed without a `path`. */
  readonly file: string | undefined;
  readonly line?: number;
  readonly column?: number;
  /** The path of the key that the problem is about, if there is one. */
  readonly path?: Path;
}
