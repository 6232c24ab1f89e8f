import { isUtf8 } from 'node:buffer';
import { bufferOf } from './bytes.js';
import { appendedUtf16, isUtf32, unmarkedUtf16 } from './wide-text.js';

/** The byte-order mark of each encoding that has one. */
export const MARKS = {
  'utf-8': Uint8Array.of(0xef, 0xbb, 0xbf),
  'utf-16le': Uint8Array.of(0xff, 0xfe),
  'utf-16be': Uint8Array.of(0xfe, 0xff),
};

export type Mark = keyof typeof MARKS;

export interface Detection {
  /** Undefined when the bytes are in no Unicode encoding. */
  readonly encoding: Mark | 'utf-32' | 'mixed' | undefined;
  readonly mark: Mark | undefined;
}

/** What the bytes themselves say about their encoding. */
export function detect(bytes: Uint8Array): Detection {
  const hasNul = bufferOf(bytes).includes(0);
  if (hasNul && (isUtf32(bytes, true) || isUtf32(bytes, false))) {
    return { encoding: 'utf-32', mark: undefined };
  }
  const mark = markOf(bytes);
  if (mark === 'utf-16le' || mark === 'utf-16be') return { encoding: mark, mark };
  const mayBeWide = hasNul && mark === undefined;
  if (mayBeWide && appendedUtf16(bytes) !== undefined) return { encoding: 'mixed', mark };
  const utf16 = mayBeWide ? unmarkedUtf16(bytes) : undefined;
  return { encoding: utf16 ?? (isUtf8(bytes) ? 'utf-8' : undefined), mark };
}

function markOf(bytes: Uint8Array): Mark | undefined {
  const marks = Object.keys(MARKS) as Mark[];
  return marks.find((mark) => MARKS[mark].every((byte, index) => bytes[index] === byte));
}
