import type { Limits } from '../model/limits.js';
import type { Machine } from '../model/machine.js';
import type { Table } from '../model/value.js';

/** All that a codec may know besides the text. */
export interface Context {
  /** Names the file in errors, and anchors its imports. */
  readonly path: string | undefined;
  /** They decide types, and add no keys. */
  readonly defaults: Table;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** The text of another file, or `undefined` if there is none. */
  readonly readFile: (path: string) => string | undefined;
  /** Always the same for one context, so that an edit reads back as it was meant. */
  readonly machine?: () => Machine;
  readonly limits: Limits;
  /** Whether a syntax error costs the whole text, the default, or one entry. See `Tree.attempt`. */
  readonly onCorrupt?: 'throw' | 'skip';
  /** @internal The limit of the JavaScript heap in bytes, and whether so many more would fit. */
  readonly heap?: { limit(): number; hasRoom(bytes: number): boolean };
  /** @internal By the `pathId` of a folded path: its last name as the caller of an edit spelt it. */
  readonly givenNames?: Map<string, string>;
}

/** What printers know of the file that they write into. */
export interface Surroundings {
  readonly text: string;
  readonly context: Context;
  /** The file's line ending. */
  readonly eol: string;
  /** One step of the file's indentation, if it shows any. */
  readonly indentStep: string | undefined;
}
