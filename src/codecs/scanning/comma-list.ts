// Entries between brackets, with commas between them and perhaps one behind the last.
import type { Block, BlockStyle, Entry } from '../../document/tree/syntax.js';
import type { Cursor } from './cursor.js';
import { lostCloserIn } from './lost-closer.js';

const COMMA = 0x2c;

interface ListSyntax {
  readonly closer: string;
  readonly style: BlockStyle;
  /** Steps over what may stand between entries, and tells whether the list can go on there. */
  hasMore(): boolean;
  /** Adds the entry at the cursor to the block. */
  readEntry(block: Block): Entry;
  /** Whether what is at the cursor can only stand outside the list, whose closer is then missing. */
  isPastEnd?(): boolean;
  /** Whether the entry at the cursor may follow `last` without a comma. */
  mayOmitComma?(last: Entry): boolean;
}

/** Reads the body of `owner` or the top level, from the bracket at the cursor to past its closer. */
export function readCommaList(cursor: Cursor, owner: Entry | undefined, syntax: ListSyntax): Block {
  const { tree, at: opener } = cursor;
  const { closer, style } = syntax;
  const block = tree.block(owner, ++cursor.at, style);
  let last: Entry | undefined;
  while (syntax.hasMore()) {
    if (cursor.sees(closer)) {
      block.end = cursor.at++;
      return block;
    }
    if (syntax.isPastEnd?.()) return cursor.fail(notClosed(closer), opener);
    if (!last || last.separator >= 0) last = syntax.readEntry(block);
    else if (cursor.peek() === COMMA) last.separator = cursor.at++;
    else if (syntax.mayOmitComma?.(last)) last = syntax.readEntry(block);
    else {
      const line = String(tree.lineOf(opener));
      cursor.fail(`expected a comma here, or the ${closer} that closes line ${line}`);
    }
  }
  const lost = lostCloserIn(cursor.text, block);
  if (lost) cursor.fail(notClosed(cursor.text.charAt(lost.end)), lost.start - 1);
  const where = style.lines === 'one' ? ' on the same line' : '';
  return cursor.fail(notClosed(closer) + where, opener);
}

function notClosed(closer: string): string {
  return `this bracket is not closed: end it with ${closer}`;
}
