// What a bad line was probably meant to be.
import { indentAt, lineEnd, lineStart, nextLine } from '../../document/tree/lines.js';
import type { Skip } from '../../document/tree/syntax.js';
import type { Tree } from '../../document/tree/tree.js';
import { valueAt } from '../../model/path.js';
import { isTable } from '../../model/value.js';
import { standsAlone } from './continuation.js';
import type { Dialect } from './dialect.js';
import { asInDefaults, readHeader, readKey } from './names.js';
import { search } from './runs.js';
import type { BadLine } from './statements.js';

/**
 * Whether the line is a header that has lost its opener. By default INI takes it for one bad line,
 * unless the defaults have a table of that name.
 */
export function lostOpener(tree: Tree, line: BadLine, dialect: Dialect): boolean {
  const { text, context } = tree;
  if (!/^[^=[\]]+\](?:[ \t]+[;#].*)?$/.test(text.slice(line.start, line.end))) return false;
  if (context.onCorrupt === 'skip') return true;
  const { key } = skipOfSection(tree, line, line.end, dialect);
  return key !== undefined && isTable(valueAt(context.defaults, key));
}

/** Whether the line at `start` goes on with a bad one. By default INI reads it on its own. */
export function continues(
  { text, context }: Tree,
  bad: BadLine,
  start: number,
  dialect: Dialect,
): boolean {
  if (context.onCorrupt !== 'skip' || nextLine(text, bad.end) !== lineStart(text, start))
    return false;
  if (text[bad.end - 1] === '\\') return true;
  if (indentAt(text, start).length <= indentAt(text, bad.start).length) return false;
  if (dialect.continuation !== 'auto') return dialect.continuation === 'indent';
  const hasValue = /^[^\r\n]*[\s=][^\s=]/.test(text.slice(bad.start, lineEnd(text, bad.start)));
  return !standsAlone(text.slice(start, lineEnd(text, start)), hasValue, dialect);
}

/** @param section The path of the section that it stands in. */
export function skipOfLine(
  { text, context }: Tree,
  { start, end, path }: BadLine,
  section: readonly string[],
  dialect: Dialect,
): Skip {
  const defaults = valueAt(context.defaults, section);
  const keyOf = (names: readonly string[]): readonly string[] =>
    dialect.lowerCase ? asInDefaults(names, defaults) : names;
  if (path) return { start, end, key: keyOf(path) };
  const line = text.slice(start, Math.min(end, lineEnd(text, start)));
  const isEnd = (at: number): boolean => at > 0 && /[ \t"']/.test(line.charAt(at));
  const length = search(line, 0, /^["']/.test(line) ? dialect.quoting.runs : 'none', isEnd);
  const key = keyOf(readKey(line.slice(0, length), dialect).path);
  const fallback = valueAt(defaults, key);
  // The first word of a longer line is only taken for a key if the defaults have it.
  const isValue = /^\s*(?:\S+|".*"|'.*')$/.test(line.slice(length));
  const isKey = !isTable(fallback) && (isValue || fallback !== undefined);
  return { start, end, key: isKey ? key : undefined };
}

/** For a bad header, up to the end of the last line below it. */
export function skipOfSection(
  { text, context }: Tree,
  header: BadLine,
  end: number,
  dialect: Dialect,
): Skip {
  const { start } = header;
  const inside =
    /^\[?(.*?)(?:\](?!\[)|[ \t]+[;#]|$)/.exec(text.slice(start, header.end))?.[1] ?? '';
  const names = readHeader(inside, dialect);
  if (!names) return { start, end, header: '', isOpen: true };
  const key = dialect.lowerCase ? asInDefaults(names, context.defaults) : names;
  return { start, end, key, header: `[${inside}]` };
}
