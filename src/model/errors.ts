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
  | 'FORBIDDEN'
  | 'CIPHER';

/** The class of every error that the library throws. */
export class PrefsError extends Error {
  override name = 'PrefsError';
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

brand(PrefsError, 'PrefsError');

/** Makes `instanceof` work across copies of a class: an app may load the ESM and the CommonJS build. */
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

/** The message of anything that was thrown, also in another realm. */
export function messageOf(thrown: unknown): string {
  const hasMessage = typeof thrown === 'object' && thrown !== null && 'message' in thrown;
  return String(hasMessage ? thrown.message : thrown);
}
