// Searching a line outside its quoted runs.
import { closingQuote } from '../scanning/quotes.js';

/** Which quotes hide what is between them: none, those that start a word, or any double quote. */
export type Runs = 'none' | 'words' | 'anywhere';

const [QUOTE, APOSTROPHE, BACKSLASH] = [0x22, 0x27, 0x5c];

/** The first offset from `from` on that is outside all runs and wanted, or the line's length. */
export function search(
  line: string,
  from: number,
  runs: Runs,
  isWanted: (at: number) => boolean,
): number {
  // Once a run with escapes is unclosed, later ones are too; trying again would be quadratic.
  let heedsEscapes = true;
  for (let at = from; at < line.length; at++) {
    if (isWanted(at)) return at;
    const code = line.charCodeAt(at);
    if (code === BACKSLASH && runs === 'anywhere') at++;
    else if ((code === QUOTE || code === APOSTROPHE) && opensRun(line, at, runs)) {
      let close = code === QUOTE && heedsEscapes ? closingQuote(line, at + 1, '"') : Infinity;
      if (close >= line.length) {
        if (code === QUOTE) heedsEscapes = false;
        close = line.indexOf(line.charAt(at), at + 1);
      }
      at = Math.max(at, close);
    }
  }
  return line.length;
}

/** The parts of a text between the separators that stand outside all runs. */
export function splitOutside(text: string, separator: string, runs: Runs): string[] {
  const parts: string[] = [];
  let from = 0;
  search(text, 0, runs, (at) => {
    if (at >= from && text.startsWith(separator, at)) {
      parts.push(text.slice(from, at));
      from = at + separator.length;
    }
    return false;
  });
  parts.push(text.slice(from));
  return parts;
}

function opensRun(line: string, at: number, runs: Runs): boolean {
  if (runs !== 'words') return runs === 'anywhere' && line.charCodeAt(at) === QUOTE;
  return !/[\p{L}\p{N}]$/u.test(line.slice(Math.max(0, at - 2), at));
}
