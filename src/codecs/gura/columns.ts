// Which object a pair belongs to, by the column of its key.
import { lineStart, skipBlanksBack } from '../../document/tree/lines.js';
import type { Cursor } from '../scanning/cursor.js';

const KIND = 'InvalidIndentationError';

/** The columns of the open objects, from the top of a file or from an element of an array. */
export class Columns {
  readonly #open: number[];

  constructor(
    private readonly cursor: Cursor,
    private readonly lenient: boolean,
    first: number,
  ) {
    this.#open = [first];
  }

  /** Opens an object for the key at the cursor. */
  open(): void {
    const step = this.#column() - this.#innermost;
    if (this.lenient ? step <= 0 || step % 2 !== 0 : step !== 4) {
      const wanted = String(this.#innermost + 4);
      const cure = step > 0 ? '' : ', or give the key above a value, such as empty';
      this.#fail(`the keys of an object stand 4 spaces deeper: indent this by ${wanted}${cure}`);
    }
    this.#open.push(this.#innermost + step);
  }

  close(): void {
    this.#open.pop();
  }

  /** Whether the key at the cursor is in the innermost object, and not in an outer one. */
  continues(): boolean {
    const column = this.#column();
    if (!this.#open.includes(column)) {
      const wanted = this.#open.join(' or ');
      this.#fail(`this key lines up with no object above it: indent it by ${wanted} spaces`);
    }
    return column === this.#innermost;
  }

  get #innermost(): number {
    return this.#open.at(-1) ?? 0;
  }

  #column(): number {
    const { text, at } = this.cursor;
    refuseTabs(this.cursor);
    return at - lineStart(text, at);
  }

  #fail(message: string): never {
    return this.cursor.fail(message, this.cursor.at, KIND);
  }
}

/** Fails if a tab indents the key at the cursor, which starts its line. */
export function refuseTabs(cursor: Cursor): void {
  const { text, at } = cursor;
  const start = skipBlanksBack(text, at);
  if (text.slice(start, at).includes('\t')) {
    cursor.fail('a tab cannot indent a key: use 4 spaces for each level', start, KIND);
  }
}
