// Encodings that are not Unicode's.
import { TextDecoder } from 'node:util';
import { bufferOf } from './bytes.js';

/** The bytes that stand for each character. */
export type Spellings = ReadonlyMap<string, readonly number[]>;

// Bytes 0x80 to 0x9F. Node 20 reads Windows-1252 as Latin-1, which has control characters there.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const MULTI_BYTE = new Set(['big5', 'euc-jp', 'euc-kr', 'gb18030', 'gbk', 'shift_jis']);

const LONGEST_SEQUENCE = 4;

const ONE_CHARACTER = /^[^\ufffd]$/u;

const tables = new Map<string, Spellings>();

export function readLegacy(encoding: string, bytes: Uint8Array): string {
  if (encoding !== 'windows-1252') return new TextDecoder(encoding).decode(bytes);
  return bufferOf(bytes)
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
}

export function writeLegacy(
  encoding: string,
  text: string,
  own?: Spellings,
): Uint8Array | undefined {
  const table = tableOf(encoding);
  const bytes = Buffer.alloc(text.length * LONGEST_SEQUENCE);
  let length = 0;
  for (const character of text) {
    const spelling = own?.get(character) ?? table.get(character);
    if (spelling === undefined) return undefined;
    for (const byte of spelling) bytes[length++] = byte;
  }
  return bytes.subarray(0, length);
}

/** How `bytes` spell their characters. Shift_JIS and Big5 have two spellings for some. */
export function spellingsIn(encoding: string, bytes: Uint8Array): Spellings {
  const spellings = new Map<string, number[]>();
  if (!MULTI_BYTE.has(encoding)) return spellings;
  const decoder = new TextDecoder(encoding);
  for (let start = 0, end = 1; end <= bytes.length && end - start <= LONGEST_SEQUENCE; end++) {
    const sequence = bytes.subarray(start, end);
    const character = decoder.decode(sequence);
    if (!ONE_CHARACTER.test(character)) continue;
    if (!spellings.has(character)) spellings.set(character, [...sequence]);
    start = end;
  }
  return spellings;
}

/** Node has decoders only, so an encoder is made by asking one about every sequence. */
function tableOf(encoding: string): Spellings {
  const known = tables.get(encoding);
  if (known) return known;
  const table = new Map<string, number[]>();
  const decoder = new TextDecoder(encoding);
  for (const sequence of sequencesOf(encoding)) {
    const bytes = Uint8Array.from(sequence);
    const character = bytes.length === 1 ? readLegacy(encoding, bytes) : decoder.decode(bytes);
    if (ONE_CHARACTER.test(character) && !table.has(character)) table.set(character, sequence);
  }
  tables.set(encoding, table);
  return table;
}

function* sequencesOf(encoding: string): Generator<number[]> {
  yield* product([0x00, 0xff]);
  if (MULTI_BYTE.has(encoding)) yield* product([0x81, 0xfe], [0x40, 0xfe]);
  if (encoding === 'euc-jp') yield* product([0x8f, 0x8f], [0xa1, 0xfe], [0xa1, 0xfe]);
  if (encoding !== 'gb18030') return;
  // The rest of the Basic Multilingual Plane, and the plane that has the emoji.
  yield* product([0x81, 0x84], [0x30, 0x39], [0x81, 0xfe], [0x30, 0x39]);
  yield* product([0x90, 0x95], [0x30, 0x39], [0x81, 0xfe], [0x30, 0x39]);
}

/** Every sequence that takes one byte from each range. */
function* product(...[range, ...rest]: [first: number, last: number][]): Generator<number[]> {
  if (range === undefined) {
    yield [];
    return;
  }
  const tails = [...product(...rest)];
  for (let byte = range[0]; byte <= range[1]; byte++) {
    for (const tail of tails) yield [byte, ...tail];
  }
}
