// The package's errors, with what would be right.
import type { ErrorCode, YAMLError } from 'yaml';
import { lineEnd } from './lines.js';
import type { Typo } from './typos.js';

export interface Fault {
  readonly offset: number;
  readonly message: string;
}

const NO_COLON = 'this line has no key: write key: value, with a space after the colon';
const TAB = 'YAML does not allow tabs for indentation: use spaces';
const MISALIGNED = 'this line is misaligned: indent it as far as its neighbours';
const NO_DASH = 'this line seems to start a list item: put a dash and a space before it';

const BY_CODE: Partial<Record<ErrorCode, string>> = {
  TAB_AS_INDENT: TAB,
  MULTILINE_IMPLICIT_KEY: NO_COLON,
  BLOCK_AS_IMPLICIT_KEY:
    'this value runs into another key: put it in quotes if it has a colon, or else line the keys up',
};

const HINTS: readonly (readonly [RegExp, string])[] = [
  [/^Implicit map keys need/, NO_COLON],
  [/^Missing closing .?quote/, 'this string has no closing quote: add one'],
  [/^Invalid escape/, '$& sequence: write \\\\ for a backslash, or use single quotes'],
  [/^All \w+ items must start/, MISALIGNED],
  [/^Plain value cannot start/, 'a value that starts with this character needs quotes: add them'],
];

export function explained({ code, message, pos: [start] }: YAMLError, source: string): Fault {
  const offset = Math.min(Math.max(start, 0), source.length);
  if (/:\u00a0/.test(source.slice(offset, lineEnd(source, offset))))
    return { offset, message: 'a no-break space follows the colon: type an ordinary one' };
  const [pattern, hint] = HINTS.find(([each]) => each.test(message)) ?? [];
  const text =
    BY_CODE[code] ?? (pattern && hint && pattern.exec(message)?.[0].replace(pattern, hint));
  return {
    offset,
    message: text ?? message.charAt(0).toLowerCase() + message.slice(1),
  };
}

/** What is wrong with a line, where the lines around it tell that better than the package does. */
export function faultOfTypo({ kind, line }: Typo): Fault | undefined {
  if (line.hasTab) return { offset: line.start, message: TAB };
  if (kind === 'indent') return { offset: line.start, message: MISALIGNED };
  return kind === 'dash' ? { offset: line.start, message: NO_DASH } : undefined;
}
