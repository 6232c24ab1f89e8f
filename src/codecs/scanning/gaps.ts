// What stands between the entries of a format with # comments.
import type { Cursor } from './cursor.js';

const [LF, CR, HASH] = [0x0a, 0x0d, 0x23];

/** Steps over blanks, comments and line breaks, and tells whether anything follows. */
export function skipGap(cursor: Cursor): boolean {
  for (;;) {
    cursor.skipBlanks();
    // Reading past the end would cost every parser its optimised code.
    if (cursor.atEnd()) return false;
    const code = cursor.peek();
    if (code === LF) cursor.at++;
    else if (code === HASH) cursor.lineComment();
    else if (code !== CR) return true;
    else if (!cursor.eat('\r\n')) {
      cursor.tolerate('a line ends in LF or CRLF, not in CR alone: replace it');
      cursor.at++;
    }
  }
}

/** Steps over blanks, and tells whether more than a comment follows on the line. */
export function lineGoesOn(cursor: Cursor): boolean {
  cursor.skipBlanks();
  return !cursor.atLineEnd() && cursor.peek() !== HASH;
}
