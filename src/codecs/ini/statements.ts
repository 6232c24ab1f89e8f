// What the lines of an INI text say, before they are put together.
import type { Span } from '../../document/tree/syntax.js';
import type { Unquoted } from './quoting.js';

/** `[]` appends to an array, and `[json]` takes the rest of the line as JSON. */
export type Suffix = '' | '[]' | '[json]';

export interface KeyName {
  readonly path: readonly string[];
  readonly suffix: Suffix;
}

export interface Assignment extends Span, KeyName, Unquoted {
  readonly kind: 'assignment';
  readonly keyEnd: number;
  readonly valueStart: number;
  /** Where its own line's part ends, if deeper lines go on with it. Else -1. */
  readonly head: number;
  /** A key alone. */
  readonly isBare: boolean;
}

export interface Header extends Span {
  readonly kind: 'header';
  readonly path: readonly string[];
}

export interface BadLine extends Span {
  readonly kind: 'bad';
  readonly hint: string;
  readonly isHeader: boolean;
  /** Its key, if only the value is wrong. */
  readonly path?: readonly string[];
}

export type Statement = Assignment | Header | BadLine;
