// What quotes and backslashes mean, in each dialect.
import { decoded, escaped, unicodeEscape } from '../scanning/escapes.js';
import { closingQuote } from '../scanning/quotes.js';
import type { Runs } from './runs.js';

export interface Unquoted {
  readonly text: string;
  readonly quoted: boolean;
}

export interface Quoting {
  readonly runs: Runs;
  /** A double-quoted value may hold line breaks. */
  readonly spansLines?: boolean;
  /** Bare text could mean something else to the program that the file is for. */
  readonly quotesAll?: boolean;
  /** What a value or a name says, or why it says nothing. */
  read(spelled: string): Unquoted | string;
  /** Text without quotes around it. */
  bare(text: string): string;
  /** The ways to put text in quotes, best first. */
  quoted(text: string): string[];
}

const PATH_LIKE = /^(?:[A-Za-z]:|\.\.?|%\w+%|\\\\[\w.$-]+)\\(?!\\)/;
const LETTERS: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', b: '\b', s: ' ' };

const plain = (text: string): Unquoted => ({ text, quoted: false });
const asItIs = (text: string): string => text;

/** What stands between a pair of this quote that encloses all of `spelled`. */
function inside(spelled: string, quote: string): string | undefined {
  const isEnclosed = spelled.length > 1 && spelled.startsWith(quote) && spelled.endsWith(quote);
  return isEnclosed ? spelled.slice(1, -1) : undefined;
}

function literally(spelled: string, quote: string): Unquoted | undefined {
  const text = inside(spelled, quote);
  return text === undefined || text.includes(quote) ? undefined : { text, quoted: true };
}

/** What stands between double quotes, without its escapes. Nothing if its backslashes are literal. */
function unescaped(content: string): string | undefined {
  const rest = content.replace(/\\(?:[\\"nrt]|u[\dA-Fa-f]{4})/g, '');
  if (PATH_LIKE.test(content) || /[\\"]/.test(rest)) return undefined;
  if (rest === content) return content;
  // These escapes are all JSON's too, and its parser is many times quicker than a replacement.
  const text = JSON.parse(`"${content.replace(/\p{Cc}/gu, unicodeEscape)}"`) as string;
  return text.isWellFormed() ? text : undefined;
}

const auto: Quoting = {
  runs: 'words',
  read(spelled) {
    const content = inside(spelled, '"');
    if (content === undefined) return literally(spelled, "'") ?? plain(spelled);
    const text = unescaped(content);
    if (text !== undefined) return { text, quoted: true };
    return literally(spelled, '"') ?? plain(spelled);
  },
  bare: asItIs,
  quoted(text) {
    const content = escaped(text, /[\\"\n\r\t]/g).replace(/\p{Cc}/gu, unicodeEscape);
    const spelled = `"${PATH_LIKE.test(content) ? unicodeEscape(content) + content.slice(1) : content}"`;
    // An equals sign in a value makes a deeper entry below it a part of that value.
    return text.includes('=') ? [spelled, spelled.replaceAll('=', unicodeEscape)] : [spelled];
  },
};

/** As `closingQuote`. PHP lets `\"` close a string at the end of a line, for the sake of `"C:\dir\"`. */
export function phpClosingQuote(text: string, from: number): number {
  for (let at = from; at < text.length; at++) {
    if (text[at] === '"') return at;
    if (text[at] !== '\\') continue;
    if (text[++at] === '"' && /^[\r\n]?$/.test(text.charAt(at + 1))) return at;
  }
  return text.length;
}

/** Whether a value's closing quote counts only as long as nothing follows it on its line. */
export function closesAtLineEnd(spelled: string, { spansLines }: Quoting): boolean {
  if (!spansLines || !spelled.startsWith('"') || !spelled.endsWith('\\"')) return false;
  return closingQuote(spelled, 1, '"') >= spelled.length;
}

function closingOfLines(spelled: string): number {
  const close = closingQuote(spelled, 1, '"');
  return close < spelled.length ? close : phpClosingQuote(spelled, 1);
}

const php: Quoting = {
  runs: 'words',
  spansLines: true,
  quotesAll: true,
  read(spelled) {
    if (!spelled.startsWith('"')) return literally(spelled, "'") ?? plain(spelled);
    const close = /[\r\n]/.test(spelled) ? closingOfLines(spelled) : phpClosingQuote(spelled, 1);
    if (close >= spelled.length) return 'this quote is not closed: end the value with "';
    if (close < spelled.length - 1) return plain(spelled);
    return { text: decoded(spelled.slice(1, -1), /\\["\\]/g, LETTERS), quoted: true };
  },
  bare: asItIs,
  // PHP fills in ${name} between double quotes.
  quoted: (text) => [...(text.includes('${') ? [] : [`"${escaped(text, /["\\]/g)}"`]), `'${text}'`],
};

const gitEscaped = (text: string): string => escaped(text, /[\\"\n\t\b]/g);

const git: Quoting = {
  runs: 'anywhere',
  read(spelled) {
    const escapes = /\\[\\"ntb]/g;
    const rest = spelled.replace(escapes, '');
    if (rest.includes('\\'))
      return 'this backslash does not start a valid escape: write \\\\ for a backslash';
    const quotes = rest.length - rest.replaceAll('"', '').length;
    if (quotes % 2 === 1) return 'a quote is not closed: close it, or write \\" for a quote';
    const unquoted = quotes === 0 ? spelled : spelled.replace(/(\\.)|"/g, '$1');
    return { text: decoded(unquoted, escapes, LETTERS), quoted: quotes > 0 };
  },
  bare: gitEscaped,
  quoted: (text) => [`"${gitEscaped(text)}"`],
};

const none: Quoting = { runs: 'none', read: plain, bare: asItIs, quoted: () => [] };

const desktop: Quoting = {
  ...none,
  read: (spelled) => plain(decoded(spelled, /\\[sntr\\]/g, LETTERS)),
  // A list writes a semicolon as \; and that has to stay.
  bare: (text) => escaped(text, /\\(?!;)|[\n\t\r]/g).replace(/^ | $/g, '\\s'),
};

export const QUOTINGS = { auto, none, php, git, desktop };
