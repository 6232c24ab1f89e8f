import { TextDecoder } from 'node:util';
import { bufferOf } from './bytes.js';
import { readLegacy, writeLegacy, type Spellings } from './legacy-charsets.js';

/** The text of `bytes`, with U+FFFD for whatever is not valid in `encoding`. */
export function readAs(encoding: string, bytes: Uint8Array): string {
  if (encoding === 'utf-8') return bufferOf(bytes).toString();
  if (!encoding.startsWith('utf-16')) return readLegacy(encoding, bytes);
  return new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
}

/** The bytes of `text`, or undefined if `encoding` lacks one of its characters. */
export function writeAs(encoding: string, text: string, own?: Spellings): Uint8Array | undefined {
  if (encoding === 'utf-8') return Buffer.from(text);
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  return writeLegacy(encoding, text, own);
}
