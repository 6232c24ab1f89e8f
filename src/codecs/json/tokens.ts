// The scanner of jsonc-parser. Its main entry does not bundle, and builds tables when it loads.
// @ts-expect-error -- The package declares types only for its main entry.
import { createScanner } from 'jsonc-parser/lib/esm/impl/scanner.js';

export interface Scanner {
  setPosition(offset: number): void;
  getPosition(): number;
  /** Steps over one token, and gives its kind. */
  scan(): number;
  getTokenValue(): string;
  /** What is wrong with the token, or 0. */
  getTokenError(): number;
}

export const scannerOf = createScanner as (text: string) => Scanner;

/** The package's `SyntaxKind` and `ScanError`, which are constant enums and so cannot be imported. */
export const KIND = { null: 7, true: 8, false: 9, number: 11, blanks: 15 } as const;
export const FAULT = { openString: 2, unicode: 4, escape: 5, control: 6 } as const;
