// When a closing bracket is lost, each block takes the closer of the one around it.
import { indentAt, startsLine } from '../../document/tree/lines.js';
import type { Block } from '../../document/tree/syntax.js';

/** The innermost block in `block` whose closer stands further left than the line that opens it. */
export function lostCloserIn(text: string, block: Block): Block | undefined {
  for (const { body } of block.entries) {
    if (!body || body.end >= text.length) continue;
    const found = lostCloserIn(text, body) ?? (isOutdented(text, body) ? body : undefined);
    if (found) return found;
  }
  return undefined;
}

function isOutdented(text: string, { style, start, end }: Block): boolean {
  if (!style.closed || !startsLine(text, end)) return false;
  return indentAt(text, end).length < indentAt(text, start).length;
}
