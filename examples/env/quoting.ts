// Text and its spellings: bare, literal between ' or `, and with escapes between ".

const QUOTES = ['"', "'", '`'];
const MEANINGS: Record<string, string> = { n: '\n', r: '\r', t: '\t' };
const ESCAPES: Record<string, string> = { '\n': 'n', '\r': 'r' };

/** Where the value at `start` ends, or `undefined` if its quote is not closed. */
export function valueEnd(text: string, start: number): number | undefined {
  const mark = quoteOf(text.charAt(start));
  if (mark === '') return bareEnd(text, start);
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === mark) return at + 1;
    if (text[at] === '\\' && mark === '"') at++;
  }
  return undefined;
}

export function unquote(spelled: string): string {
  const mark = quoteOf(spelled);
  if (mark === '') return spelled;
  const inside = spelled.slice(1, -1).replaceAll('\r\n', '\n');
  if (mark !== '"') return inside;
  return inside.replace(/\\([nrt"\\$`])/g, (_, sign: string) => MEANINGS[sign] ?? sign);
}

/** `text` in the quotes of `previous` if they can hold it, and else in the plainest that can. */
export function quote(text: string, previous: string, eol: string): string {
  const found = quoteOf(previous);
  if (found === '' && !/[^\w.,:/@%+=-]/.test(text)) return text;
  const keepsLines = previous.includes('\n');
  const mark = found || "'";
  const isLiteral = mark !== '"' && !text.includes(mark) && !text.includes('\r');
  if (isLiteral && (keepsLines || !text.includes('\n'))) {
    return mark + text.replaceAll('\n', eol) + mark;
  }
  // $ and ` mean nothing to this codec, but a shell that reads the file would expand them.
  const escaped = text.replace(/[\n\r"\\$`]/g, (sign) =>
    sign === '\n' && keepsLines ? eol : `\\${ESCAPES[sign] ?? sign}`,
  );
  return `"${escaped}"`;
}

function quoteOf(spelled: string): string {
  return QUOTES.find((mark) => spelled.startsWith(mark)) ?? '';
}

/** A bare value runs to the end of its line or to a # after a blank, less the blanks there. */
function bareEnd(text: string, start: number): number {
  let end = start;
  for (let at = start; at < text.length && text[at] !== '\n' && text[at] !== '\r'; at++) {
    if (text[at] === '#' && at > end) break;
    if (text[at] !== ' ' && text[at] !== '\t') end = at + 1;
  }
  return end;
}
