// RUNE's names, and the words that cannot be one.

// An open repeat would overflow the stack on millions of letters outside Latin-1.
const PIECE = /[\p{Alphabetic}\p{N}_-]{1,4096}/uy;
const LETTER = /\p{Alphabetic}/uy;

export const KEYWORDS: ReadonlyMap<string, boolean | null> = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
  ['None', null],
]);

export const NAME_RULE = 'starts with a letter, and continues with letters, digits, _ and -';

/** The run of letters, digits, `_` and `-` at `start`. */
export function wordAt(text: string, start: number): string {
  let end = (PIECE.lastIndex = start);
  while (PIECE.test(text)) end = PIECE.lastIndex;
  return text.slice(start, end);
}

/** The word at `start` if a letter leads it, reserved or not. Else nothing. */
export function nameAt(text: string, start: number): string {
  LETTER.lastIndex = start;
  return LETTER.test(text) ? wordAt(text, start) : '';
}

export function isReserved(word: string): boolean {
  return KEYWORDS.has(word) || word === 'end' || word === 'gather' || word === 'as';
}
