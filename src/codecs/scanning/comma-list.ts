// Entries between brackets, with commas between them and perhaps one behind the last.
import { onOneLine } from '../../document/tree/lines.js';
import type { Block, BlockStyle, Entry } from '../../document/tree/syntax.js';
import type { Cursor } from './cursor.js';
import { lostCloserIn } from './lost-closer.js';

const COMMA = 0x2c;

export interface ListSyntax {
  readonly closer: string;
  readonly style: BlockStyle;
  /** Steps over what may stand between entries, and tells whether the list can go on there. */
  hasMore(): boolean;
  /** Adds the entry at the cursor to the block. */
  readEntry(block: Block): Entry;
  /** Whether what is at the cursor can only stand outside the list, whose closer is then missing. */
  isPastEnd?(): boolean;
  /** Whether the closer at the cursor belongs to damaged text, and so does not end the list. */
  isStray?(): boolean;
  /** Whether the entry at the cursor may follow `last` without a comma. */
  mayOmitComma?(last: Entry): boolean;
  /** Whether the list is complete at the end of the text, although its closer is missing. */
  mayOmitCloser?(block: Block): boolean;
}

/** Reads the body of `owner` or the top level, from the bracket at the cursor to past its closer. */
export function readCommaList(cursor: Cursor, owner: Entry | undefined, syntax: ListSyntax): Block {
  const { tree, at: opener } = cursor;
  const { closer, style } = syntax;
  const block = tree.block(owner, ++cursor.at, style);
  let last: Entry | undefined;
  while (syntax.hasMore()) {
    if (cursor.sees(closer) && !syntax.isStray?.()) {
      block.end = cursor.at++;
      return Object.assign(block, { entries: trimmed(block.entries) });
    }
    if (syntax.isPastEnd?.()) return cursor.fail(notClosed(closer), opener);
    if (!last || last.separator >= 0) last = syntax.readEntry(block);
    else if (cursor.peek() === COMMA) last.separator = cursor.at++;
    else {
      if (!last.isSkipped && !syntax.mayOmitComma?.(last)) missComma(cursor, last, closer);
      last = syntax.readEntry(block);
    }
  }
  if (syntax.mayOmitCloser?.(block)) return block;
  const lost = lostCloserIn(cursor.text, block);
  if (lost) cursor.fail(notClosed(cursor.text.charAt(lost.end)), lost.start - 1);
  const where = style.lines === 'one' ? ' on the same line' : '';
  return cursor.fail(notClosed(closer) + where, opener);
}

/** Between two lines, behind a closer and before a key, a missing comma has only one reading. */
function missComma(cursor: Cursor, last: Entry, closer: string): void {
  const { tree, text, at } = cursor;
  const isClear =
    last.body !== undefined ||
    (last.form === 'pair' ? at > last.end : !onOneLine(text, last.end, at));
  if (tree.isSkipping && isClear) tree.tolerate(last.end, 'a comma is missing here: add one');
  else {
    const line = String(tree.lineOf(last.block.start - 1));
    cursor.fail(`expected a comma here, or the ${closer} that closes line ${line}`);
  }
}

function notClosed(closer: string): string {
  return `this bracket is not closed: end it with ${closer}`;
}

/** V8 gives a growing array room for 16 more items, which in a file of small records is a sixth of the tree. */
export function trimmed<T>(items: T[]): T[] {
  return items.slice();
}
