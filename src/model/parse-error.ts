import { brand, PrefsError } from './errors.js';
import type { Problem } from './problem.js';

/** A position in a file. Lines and columns start at 1. */
export interface Location {
  /** The path of the file, or `undefined` for text that was parsed without a `path`. */
  readonly file: string | undefined;
  readonly line: number;
  readonly column: number;
}

/**
 * A syntax error, with the code `PARSE`. Its message has the position, a hint on how to fix the
 * error, and the offending line.
 */
export class ParseError extends PrefsError implements Location {
  override name = 'ParseError';
  readonly file: string | undefined;
  readonly line: number;
  readonly column: number;
  /** The error's name in the format's specification. Of the built-in formats, Gura has these. */
  readonly kind: string | undefined;

  constructor(message: string, details: Location & { kind?: string | undefined; cause?: unknown }) {
    super('PARSE', message, 'cause' in details ? { cause: details.cause } : undefined);
    this.file = details.file;
    this.line = details.line;
    this.column = details.column;
    this.kind = details.kind;
  }
}

brand(ParseError, 'ParseError');

export function problemOf({ code, message, file, line, column }: ParseError): Problem {
  return { code, message, file, line, column };
}
