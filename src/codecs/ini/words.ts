// Words of any script. Each pattern looks for the first sign that is not part of one, because a
// repeated Unicode class overflows the stack on a long line.

/** How many letters, digits, `_` and `-` a text starts with. */
export function wordLength(text: string): number {
  return text.search(/[^\p{L}\p{N}_-]|$/u);
}

/** As `wordLength`, with dots too. */
export function keyLength(text: string): number {
  return text.search(/[^\p{L}\p{N}_.-]|$/u);
}

export function isWord(text: string): boolean {
  return text !== '' && wordLength(text) === text.length;
}

export function isBareKey(text: string): boolean {
  return text !== '' && keyLength(text) === text.length;
}
