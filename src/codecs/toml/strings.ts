// Reading TOML's four kinds of string.
import type { Cursor } from '../scanning/cursor.js';
import { hexCharacter } from '../scanning/escapes.js';

const [TAB, LF, CR, QUOTE, BACKSLASH, DELETE] = [0x09, 0x0a, 0x0d, 0x22, 0x5c, 0x7f];

const ESCAPES: Readonly<Record<string, string>> = {
  b: '\b',
  t: '\t',
  n: '\n',
  f: '\f',
  r: '\r',
  e: '\x1b',
  '"': '"',
  '\\': '\\',
};
const HEX_LENGTHS: Readonly<Record<string, number>> = { x: 2, u: 4, U: 8 };

/** Reads the string that starts at the cursor. */
export function readString(cursor: Cursor, mayBeMultiline: boolean): string {
  const { text, at: start } = cursor;
  const quote = text.charCodeAt(start);
  const isTriple = text.charCodeAt(start + 1) === quote && text.charCodeAt(start + 2) === quote;
  const multiline = mayBeMultiline && isTriple;
  cursor.at += multiline ? 3 : 1;
  if (multiline && !cursor.eat('\n')) cursor.eat('\r\n');

  let value = '';
  for (;;) {
    const from = cursor.at;
    let at = from;
    let code = text.charCodeAt(at);
    while (code !== quote && code !== DELETE && (code >= 0x20 || code === TAB)) {
      if (code === BACKSLASH && quote === QUOTE) break;
      code = text.charCodeAt(++at);
    }
    value += text.slice(from, at);
    cursor.at = at;

    if (code === quote) {
      let count = 1;
      while (multiline && count < 5 && text.charCodeAt(at + count) === quote) count++;
      cursor.at += count;
      if (!multiline) return value;
      value += text.slice(at, at + (count >= 3 ? count - 3 : count));
      if (count >= 3) return value;
    } else if (code === BACKSLASH) value += readEscape(cursor, start, multiline);
    // A file means the same whichever line ending it was saved with.
    else if (multiline && (cursor.eat('\n') || cursor.eat('\r\n'))) value += '\n';
    else if (cursor.atEnd() || (!multiline && (code === LF || code === CR))) {
      failUnclosed(cursor, start, multiline);
    } else
      cursor.fail(
        'a control character cannot stand in a string: write it as an escape, such as \\u001B',
      );
  }
}

function readEscape(cursor: Cursor, start: number, multiline: boolean): string {
  const { text, at } = cursor;
  if (multiline && cursor.match(/\\[ \t]*\r?\n/y) !== undefined) {
    while (cursor.match(/[ \t\n]+|\r\n/y) !== undefined);
    return '';
  }
  const letter = text.charAt(at + 1);
  const length = HEX_LENGTHS[letter];
  const character = length === undefined ? ESCAPES[letter] : hexCharacter(text, at + 2, length);
  if (character === undefined) {
    const hint =
      windowsPathHint(cursor, start) ?? 'write \\\\ for a backslash, or use single quotes';
    const fault =
      length === undefined
        ? 'is not a valid escape'
        : `needs the ${String(length)} hexadecimal digits of a character`;
    cursor.fail(`\\${letter.trim()} ${fault}: ${hint}`);
  }
  cursor.at += 2 + (length ?? 0);
  return character;
}

function failUnclosed(cursor: Cursor, start: number, multiline: boolean): never {
  const quote = cursor.text.charAt(start);
  const hint = multiline
    ? `end it with ${quote.repeat(3)}`
    : (windowsPathHint(cursor, start) ?? `end it with a straight ${quote} on the same line`);
  return cursor.fail(`this string is not closed: ${hint}`, start);
}

function windowsPathHint(cursor: Cursor, start: number): string | undefined {
  const path = /^"((?:[A-Za-z]:|\.\.?|%\w+%|\\)\\[^"']{0,200})"/.exec(
    cursor.restOfLine(start),
  )?.[1];
  return path === undefined ? undefined : `put a Windows path in single quotes: write '${path}'`;
}
