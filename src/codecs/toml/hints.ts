// What to tell a person whose TOML cannot be read.
import { nameStart } from '../resolving/file-paths.js';
import { curlyQuoted } from '../scanning/quotes.js';
import { isInteger } from './scalars.js';

const LONGEST_QUOTED = 200;

/** For a value that is none. `rest` is its line from where it starts, and `token` its first word. */
export function valueHint(token: string, rest: string, isNested: boolean): string {
  const curly = curlyQuoted(rest.slice(0, LONGEST_QUOTED));
  if (curly !== undefined) return `curly quotes are not valid here: write ${quoted(curly)}`;
  const text =
    rest
      .slice(0, LONGEST_QUOTED)
      .split(isNested ? /[,\]}]|\s#/ : /\s#/, 1)[0]
      ?.trim() ?? '';
  if (/^#[\da-f]{3,8}$/i.test(text))
    return `# starts a comment, so text needs quotes: write "${text}"`;
  if (text === '' || text.startsWith('#'))
    return 'a value is missing: write one here, such as "" or 0';
  if (/^(?:true|false|[+-]?inf|[+-]?nan)$/i.test(text)) {
    return `this word must be in lower case: write ${text.toLowerCase()}`;
  }
  if (/^(?:yes|no|on|off)$/i.test(text)) {
    return `write ${String(/^(?:yes|on)$/i.test(text))}, or for text ${quoted(text)}`;
  }
  if (/^(?:null|nil|none)$/i.test(text))
    return `TOML has no null: remove the key, or for text write ${quoted(text)}`;
  if (isInteger(token))
    return `this integer does not fit in 64 bits: write it as text, ${quoted(text)}`;
  if (/^[+-]?(?:0\d+(?:\.\d+)?|\.\d+|\d+\.)$/.test(text)) {
    return `this is not a valid TOML number: write ${String(Number(text))}, or for text ${quoted(text)}`;
  }
  if (/^\d+-\d+-\d|^\d+:\d/.test(text)) {
    return `this is not a valid date or time: write one like 2026-01-31T09:30:00, or for text ${quoted(text)}`;
  }
  return `text needs quotes: write ${quoted(text)}`;
}

/** For what follows a value on its line, and where to point. `line` starts at the value. */
export function trailerHint(line: string, valueLength: number): [message: string, offset: number] {
  const [, whole, fraction] = /^([+-]?\d+),(\d+)\s*(?:#|$)/.exec(line) ?? [];
  if (whole !== undefined) {
    return [
      `a number has a decimal point, not a comma: write ${whole}.${String(fraction)}`,
      whole.length,
    ];
  }
  const rest = line.slice(valueLength).trimStart();
  const offset = line.length - rest.length;
  if (/^[,;]\s*(?:#|$)/.test(rest))
    return [`a line needs no closing punctuation here: remove the ${rest.charAt(0)}`, offset];
  if (/^(?:;|\/\/)/.test(rest)) return ['a comment starts with #', offset];
  if (rest.startsWith(',')) return ['a list needs brackets: write [a, b]', offset];
  if (/^["'[{]/.test(line) || /^[\w."'-]+\s*=/.test(rest)) {
    const quotes = /^["']/.test(line) ? ', or write \\" for a quote inside double quotes' : '';
    return [`the value has ended: put what follows on a line of its own${quotes}`, offset];
  }
  return [
    `text needs quotes: write ${quoted(line.slice(0, LONGEST_QUOTED).split(/\s#/, 1)[0]?.trim() ?? '')}`,
    0,
  ];
}

/** For a key that no `=` follows. `rest` is the line after it. */
export function delimiterHint(wholeKey: string, rest: string): string {
  const key = wholeKey.slice(0, LONGEST_QUOTED);
  const value = rest.slice(1, LONGEST_QUOTED).trim();
  if (rest.startsWith(':')) return `use = between a key and its value: write ${key} = ${value}`;
  const more = /^([^=#"']{1,60})=/.exec(rest)?.[1];
  if (more !== undefined)
    return `a key with characters other than letters, digits, _ and - needs quotes: write "${(key + more).trim()}"`;
  return `expected = after the key: write ${key.trim()} = …`;
}

/** For a place where a key should start. */
export function keyHint(rest: string): string {
  if (/^(?:;|\/\/)/.test(rest)) return 'a comment starts with #';
  if (rest.startsWith('```')) return 'this is a Markdown fence: remove the line';
  if (rest.startsWith('{')) return 'this looks like JSON: TOML has no braces around its keys';
  if (curlyQuoted(rest) !== undefined)
    return 'curly quotes are not valid here: use straight ones, "';
  return 'expected a key: write it with letters, digits, _ and -, or in quotes';
}

/** A file without an extension is taken for TOML, but such files as `.gitconfig` are INI. */
export function iniHint(text: string, path: string | undefined): string {
  if (path === undefined || path.lastIndexOf('.') > nameStart(path)) return '';
  const isIni = /^[ \t]*(?:;|\[[^\]\n]* [^\]\n]*\]|[\w.-]+[ \t]*=[ \t]*(?!true|false)[A-Za-z~/])/m;
  const isToml = /^[ \t]*(?:\[\[|[\w.-]+[ \t]*=[ \t]*[[{])/m;
  if (!isIni.test(text) || isToml.test(text)) return '';
  return `; or, as this looks like INI, set the codec to 'ini'`;
}

function quoted(text: string): string {
  return /[\\"]/.test(text) && !text.includes("'") ? `'${text}'` : JSON.stringify(text);
}
