/** The `code` of a `PrefsError`, which says what kind of failure it is. */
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
  | 'FORBIDDEN'
  | 'CIPHER';

/** The error that the library throws. Check `code` to tell the kinds of failure apart. */
export class PrefsError extends Error {
  override name = 'PrefsError';
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

brand(PrefsError, 'PrefsError');

/** Makes `instanceof` work when an app loads both the ESM and the CommonJS copy of a class. */
export function brand(type: { prototype: object }, name: string): void {
  const mark = Symbol.for(`prefsmith.${name}`);
  Object.defineProperty(type.prototype, mark, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: { prototype: object }, value: object): boolean {
      return this === type
        ? mark in Object(value)
        : Object.prototype.isPrototypeOf.call(this.prototype, value);
    },
  });
}

/** Returns the message of any thrown value, including an error from another realm. */
export function messageOf(thrown: unknown): string {
  const hasMessage = typeof thrown === 'object' && thrown !== null && 'message' in thrown;
  return String(hasMessage ? thrown.message : thrown);
}
