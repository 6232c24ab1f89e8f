// What the program behind a preset would misread or choke on, although we could read it back.
import type { IniOptions } from './options.js';
import { replacesConstants } from './php-constants.js';
import type { Unquoted } from './quoting.js';
import { keyLength } from './words.js';

/** Each test is given the text as it would be written. */
export interface Owner {
  /** Says which keys it takes. */
  readonly keyRule?: string;
  key?(spelled: string): boolean;
  header?(content: string): boolean;
  line?(value: string): boolean;
  /** Whether quotes would take its meaning from text that replaces the spelling `previous`. */
  staysBare?(text: string, previous: string): boolean;
  /** The program's own ways to say false, besides those that all dialects have. */
  isFalse?(value: Unquoted): boolean;
  /** Whether the program takes this word for false as true, once it has quotes. */
  isTrueInQuotes?(word: string): boolean;
}

const PHP_WORDS = /^(?:true|false|on|off|yes|no|none|null)$/i;

const php: Owner = {
  keyRule:
    'a key for PHP cannot be a word such as yes or null, or contain characters such as ( ! $ "',
  key(spelled) {
    // Quotes that keep a dot in a name are for the libraries that nest keys; PHP passes them on.
    const [stem = '', ...inner] = spelled.replace(/'([\w-]*\.[\w.-]*)'/g, '$1').split('[');
    const isPlain = stem !== '' && !/[?{}|&~!()^"'=;$\p{Cc}]/u.test(stem) && !PHP_WORDS.test(stem);
    return (
      isPlain &&
      inner.every(
        (part) => part.slice(keyLength(part)) === ']' || /^(?:"[^$]+"|'[^']+')\]$/.test(part),
      )
    );
  },
  header: (content) => !/\$\{|^''$|\p{Cc}/u.test(content),
  // PHP takes \" at the end of a line for a backslash and the closing quote.
  line: (value) => !value.startsWith('"') || !/\\"[\r\n]/.test(value),
  staysBare: replacesConstants,
  isFalse: ({ text, quoted }) => text === '' || (!quoted && /^(?:none|null)$/i.test(text)),
  isTrueInQuotes: (word) => word !== '0',
};

const git: Owner = {
  keyRule: 'a key for git has only letters, digits and -, and starts with a letter',
  key: (spelled) => /^[a-z][a-z\d-]*(?:\[(?:json)?\])?$/i.test(spelled),
  header: (content) =>
    /^[a-z\d.-]+(?: "(?:[^\\]|\\["\\]){0,999}")?$/i.test(content) && !/\p{Cc}/u.test(content),
  line: (value) => !value.includes('\0'),
  isFalse: ({ text }) => text === '',
};

/** It strips all that Unicode calls space from the ends of a line. */
const python: Owner = { line: (value) => !/^ *[^\S ]|[^\S ]$/.test(value) };

export function ownerOf({ preset, quoting }: IniOptions): Owner {
  if (quoting === 'php') return php;
  if (quoting === 'git') return git;
  return preset === 'python' ? python : {};
}
