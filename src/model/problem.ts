import type { ErrorCode } from './errors.js';
import type { Path } from './path.js';

/** What a `Problem` is about: the code of an error, or of something that is never thrown. */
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

/** Something that the library worked around, and that a person may want to know. */
export interface Problem {
  readonly code: ProblemCode;
  readonly message: string;
  /** Undefined for text that was parsed without a `path`. */
  readonly file: string | undefined;
  readonly line?: number;
  readonly column?: number;
  /** The key that it concerns. */
  readonly path?: Path;
}
