// Telling UTF-16 and UTF-32 by where their NUL bytes stand.
import { bufferOf } from './bytes.js';

export function isUtf32(bytes: Uint8Array, littleEndian: boolean): boolean {
  if (bytes.length % 4 !== 0) return false;
  const view = viewOf(bytes);
  for (let offset = 0; offset < bytes.length; offset += 4) {
    const codePoint = view.getUint32(offset, littleEndian);
    if (codePoint === 0 || codePoint > 0x10ffff) return false;
  }
  return true;
}

/** Every format's syntax is ASCII, which UTF-16 pads with a NUL on one side. */
export function unmarkedUtf16(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  const little = asciiUnits(bytes, true);
  const big = asciiUnits(bytes, false);
  // Syntax weighs first, since common letters such as U+4E00 are ASCII in the other order.
  const lead = little.syntax - big.syntax || little.count - big.count;
  if (lead === 0) return undefined;
  const best = lead > 0 ? little : big;

  // A stray NUL in UTF-8 makes one such unit too, so it takes several, or a file of nothing else.
  const units = bytes.length / 2;
  const isMostlyAscii = best.count >= Math.min(units, Math.max(2, units / 4));
  if (!isMostlyAscii && !(best.count >= 3 && best.syntax > 0)) return undefined;
  return best === little ? 'utf-16le' : 'utf-16be';
}

/** Where UTF-16 begins below lines that are not in it, as after `>>` in Windows PowerShell. */
export function appendedUtf16(bytes: Uint8Array): number | undefined {
  const start = bytes.lastIndexOf(0x0a, bytes.indexOf(0)) + 1;
  const head = bufferOf(bytes).toString('latin1', 0, start);
  // In UTF-16, most scripts have a control byte in each letter, and ASCII has its NUL.
  const isNarrow = head.length > 3 && /[=:[#;]/.test(head) && !/[\0-\x08\x0e-\x1f]/.test(head);
  return isNarrow && unmarkedUtf16(bytes.subarray(start)) ? start : undefined;
}

function asciiUnits(bytes: Uint8Array, littleEndian: boolean) {
  const view = viewOf(bytes);
  const found = { count: 0, syntax: 0 };
  for (let offset = 0; offset + 1 < bytes.length; offset += 2) {
    const unit = view.getUint16(offset, littleEndian);
    if (unit === 0 || unit >= 0x80) continue;
    found.count++;
    if ('\r\n=:'.includes(String.fromCharCode(unit))) found.syntax++;
  }
  return found;
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
