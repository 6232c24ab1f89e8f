import { brand, PrefsError } from './errors.js';
import type { Problem } from './problem.js';

/** A place in a file. Lines and columns count from 1. */
export interface Location {
  /** Undefined for text that was parsed without a `path`. */
  readonly file: string | undefined;
  readonly line: number;
  readonly column: number;
}

/** A syntax error. Its message holds the place, the hint and the line itself. */
export class ParseError extends PrefsError implements Location {
  override name = 'ParseError';
  readonly file: string | undefined;
  readonly line: number;
  readonly column: number;
  /** The name that the format's own standard gives this error, if it names them. */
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
