// What to tell a person whose PREFS cannot be read.
import { curlyQuoted } from '../scanning/quotes.js';
import { KEY_RULE } from './keys.js';
import { quoted } from './spelling.js';

const LONGEST_QUOTED = 200;

const WORDS: readonly (readonly [RegExp, string])[] = [
  [/^(?:true|yes|on)$/i, 'True'],
  [/^(?:false|no|off)$/i, 'False'],
  [/^(?:none|null|nil)$/i, 'None'],
];

/** For a value that is none. `rest` is its line from where it starts. */
export function valueHint(rest: string, isNested: boolean): string {
  const line = rest.slice(0, LONGEST_QUOTED);
  const curly = curlyQuoted(line);
  if (curly !== undefined) return `curly quotes are not valid here: write ${quoted(curly)}`;
  const text = line.split(isNested ? /[,)\]}]|\s#/ : /\s#/, 1)[0]?.trim() ?? '';
  if (/^#[\da-f]{3,8}$/i.test(text)) return `# starts a comment: for text write ${quoted(text)}`;
  if (text === '' || text.startsWith('#')) {
    return `a value is missing: write one, such as '' or None${isNested ? '' : ', or => for a block'}`;
  }
  if (text === '>') return 'a block opens with =>: remove the space';
  const orText = `or for text ${quoted(text)}`;
  const word = WORDS.find(([pattern]) => pattern.test(text))?.[1];
  if (word) return `write ${word}, ${orText}`;
  const number = /^\d/.test(text) ? Number(text.replaceAll('_', '')) : NaN;
  if (Number.isSafeInteger(number))
    return `a number is plain decimal: write ${String(number)}, ${orText}`;
  if (/^(?:f|fr|rf)['"]/i.test(text)) return 'an f-string is never evaluated: remove the f';
  if (/^[\w.]+\(|^[\d.]+ *[*+/%-][ *]*[\d.]+$/.test(text)) {
    return `nothing is evaluated: write the result, ${orText}`;
  }
  return `text needs quotes: write ${quoted(text)}`;
}

/** For what follows a value on its line, and where to point. `line` starts at the value. */
export function trailerHint(line: string, valueLength: number): [message: string, offset: number] {
  const rest = line.slice(valueLength).trimStart();
  const offset = line.length - rest.length;
  const decimal = /^[+-]?\d+,\d+(?=\s*(?:#|$))/.exec(line.slice(0, LONGEST_QUOTED))?.[0];
  if (decimal) return [`write ${decimal.replace(',', '.')}, or for a list [${decimal}]`, offset];
  if (/^[,;]\s*(?:#|$)/.test(rest)) return [`remove the ${rest.charAt(0)} after the value`, offset];
  if (/^(?:;|\/\/)/.test(rest)) return ['a comment starts with #', offset];
  if (rest.startsWith(',')) return [`a list needs brackets: write [1, 2]`, offset];
  if (/^[a-z]{0,2}['"]/i.test(line)) {
    return ['the string has ended: write it as one, with \\\' or \\" for a quote in it', offset];
  }
  if (/^[[({]|^range\(/.test(line) || /^[\w-]+\s*=/.test(rest)) {
    return ['the value has ended: put what follows on a line of its own', offset];
  }
  return [valueHint(line, false), 0];
}

/** For a line that starts with no key and =. `rest` follows what could be a key. */
export function keyHint(key: string, rest: string): string {
  const line = (key + rest).slice(0, LONGEST_QUOTED);
  if (/^(?:;|\/\/)/.test(line)) return 'a comment starts with #';
  if (line.startsWith('```')) return 'this is a Markdown fence: remove the line';
  if (line.startsWith('=')) return 'a key is missing: write one before the =';
  if (line.startsWith('{')) return 'this looks like JSON: PREFS has one key=value on each line';
  const section = /^\[([^\]]+)\]/.exec(line)?.[1];
  if (section) return `PREFS has no sections: write ${section}=> and indent its keys`;
  if (/^[^=]*:/.test(line) && !line.includes('=')) {
    return `use = between a key and its value: write ${line.replace(/ *: */, '=')}`;
  }
  if (rest.includes('=') && !/^\s+#/.test(rest)) return `${KEY_RULE}: rename it, or nest with =>`;
  return `expected = or => after the key: write ${key.slice(0, LONGEST_QUOTED)}=…`;
}

/** Eclipse and other Java programs give their files the extension `.prefs` too. */
export function propertiesHint(text: string): string | undefined {
  const dotted = text.match(/^[\w-]+\.[\w./-]+ ?=/gm) ?? [];
  const isPrefs = /^#PREFS|^[^=\n]*= *(?:['">]|True|False|None)/m.test(text);
  const isEclipse = /^eclipse\.preferences\.version=/m.test(text);
  if (!isEclipse && (dotted.length < 2 || isPrefs)) return undefined;
  return `this looks like Java properties, not PREFS: set the codec to 'ini', or leave the file to its own program`;
}
