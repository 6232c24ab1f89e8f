// Where the mimi parser goes on after a syntax error.
import type { Skip } from '../../document/tree/syntax.js';
import { keyIn, lineAt, lineBelow } from '../skipping/lines.js';

/** A header, also one that has lost its opener. */
const HEADER = /^\[|^[^:[#]*\](?:#.*)?$/;

export function isHeaderAt(text: string, offset: number): boolean {
  return HEADER.test(lineAt(text, offset, '#').text);
}

export function brokenPair(text: string, start: number): Skip {
  const line = lineAt(text, start, '#');
  const key = keyIn(line.text, ':=');
  return { start, end: Math.max(line.end, start + 1), key: key === undefined ? key : [key] };
}

/** A broken header with the keys below it. */
export function brokenSection(text: string, start: number): Skip {
  const first = lineAt(text, start, '#');
  let { end } = first;
  for (let line = lineBelow(text, end, '#'); line && !HEADER.test(line.text);) {
    end = line.end;
    line = lineBelow(text, end, '#');
  }
  const key = first.text.split(']', 1)[0]?.match(/\w+/g) ?? undefined;
  return { start, end, key, header: key ? `[${key.join('.')}]` : '', isOpen: !key };
}
