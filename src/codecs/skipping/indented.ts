// Going on after a syntax error, in a format whose tables are indented lines.
import type { Block, Skip } from '../../document/tree/syntax.js';
import type { Cursor } from '../scanning/cursor.js';
import { keyIn, lineAt } from './lines.js';
import { assertEnded, statementAt, type StatementSyntax } from './statements.js';

export interface IndentedSyntax extends StatementSyntax {
  readonly delimiters: string;
}

/**
 * Reads the statement at the cursor with `read`, or skips it with the lines that hang on it.
 * @param isInPlace Whether its indentation is that of `block`. If not, its key may be another table's.
 */
export function tryStatement(
  cursor: Cursor,
  block: Block | undefined,
  syntax: IndentedSyntax,
  isInPlace: boolean,
  read: () => void,
): boolean {
  const { tree, text, at: start } = cursor;
  let isRead = true;
  const checked = (): void => {
    read();
    const entry = block?.entries.at(-1);
    if (entry?.start === start) assertEnded(cursor, entry, syntax);
  };
  tree.attempt(block, checked, (): Skip => {
    const { end, isOpen } = statementAt(text, start, syntax);
    const key = block && keyIn(lineAt(text, start, '#').text, syntax.delimiters);
    [cursor.at, isRead] = [end, false];
    if (key === undefined) return { start, end, isOpen };
    return isInPlace ? { start, end, isOpen, key: [key] } : { start, end, isOpen: true };
  });
  return isRead;
}
