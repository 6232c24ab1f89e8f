// Which object a pair belongs to, by the column of its key.
import { skipBlanksBack } from '../../document/tree/lines.js';
import type { Cursor } from '../scanning/cursor.js';
import { Indentation } from '../scanning/indentation.js';

const KIND = 'InvalidIndentationError';
const STEP = 4;

/** The columns of the open objects, from the top of a file or from an element of an array. */
export class Columns {
  readonly indentation: Indentation;

  constructor(
    private readonly cursor: Cursor,
    private readonly lenient: boolean,
    first: number,
  ) {
    this.indentation = new Indentation(cursor, STEP, first);
  }

  /** Opens an object for the key at the cursor. */
  open(): void {
    const { cursor } = this;
    refuseTabs(cursor);
    const { width, level } = this.indentation;
    const step = width - level;
    if (this.lenient ? step <= 0 || step % 2 !== 0 : step !== STEP) {
      const rule = `the keys of an object must be indented ${String(STEP)} spaces deeper`;
      const hint = step > 0 ? '' : ', or give the key above a value, such as empty';
      cursor.fail(`${rule}: indent this by ${String(level + STEP)}${hint}`, cursor.at, KIND);
    }
    this.indentation.open();
  }

  close(): void {
    this.indentation.close();
  }

  /** Whether the key at the cursor is in the innermost object, and not in an outer one. */
  continues(): boolean {
    refuseTabs(this.cursor);
    if (this.indentation.isOuter) return false;
    this.indentation.assertInner('end the line above with its colon', KIND);
    return true;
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
