/** What went wrong. Every error that the library throws has one of these codes. */
export type ErrorCode =
  | 'PARSE'
  | 'INVALID_KEY'
  | 'INVALID_VALUE'
  | 'INVALID_OPTION'
  | 'UNSUPPORTED'
  | 'READ_ONLY'
  | 'LOCKED'
  | 'IO'
  | 'LIMIT'
  | 'MIGRATION'
  | 'CLOSED'
  | 'FORBIDDEN';

/** The class of every error that the library throws. */
export class PrefsError extends Error {
  override name = 'PrefsError';
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

/** A place in a file. Lines and columns count from 1. */
export interface Location {
  /** Undefined for text that was parsed without a `path`. */
  readonly file: string | undefined;
  readonly line: number;
  readonly column: number;
}

/** A syntax error. Its message holds the place, the cure and the line itself. */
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

// An app may load the ESM and the CommonJS build side by side, each with its own classes.
for (const [type, name] of [
  [PrefsError, 'PrefsError'],
  [ParseError, 'ParseError'],
] as const) {
  const brand = Symbol.for(`prefsmith.${name}`);
  Object.defineProperty(type.prototype, brand, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      if (this !== type) return Function.prototype[Symbol.hasInstance].call(this, value);
      return typeof value === 'object' && value !== null && brand in value;
    },
  });
}

/** The message of anything that was thrown, also in another realm. */
export function messageOf(thrown: unknown): string {
  const hasMessage = typeof thrown === 'object' && thrown !== null && 'message' in thrown;
  return String(hasMessage ? thrown.message : thrown);
}
