// The options of `iniCodec`, and the presets that bundle them.
import {
  BOOLEAN,
  checkOptions,
  either,
  listOf,
  oneOf,
  rule,
  TABLE,
  TEXT,
  type Rule,
} from '../../model/options.js';

/** What `strict` can forbid. */
export type IniRestriction =
  | 'bareKeys'
  | 'emptyValues'
  | 'spacesInKeys'
  | 'spacesInValues'
  | 'emptySections'
  | 'duplicateKeys'
  | 'duplicateSections';

/** The layout of new lines. What is given here goes before the layout of their neighbours. */
export interface IniStyle {
  /** Spaces around the delimiter. */
  readonly spaces?: boolean;
  /** Before the keys of a section. */
  readonly indent?: string;
  /** Empty lines before a header. */
  readonly blankLines?: number;
  /** Spaces inside the brackets of a header. */
  readonly padHeaders?: boolean;
  /** Quotes around every string. */
  readonly quoteAll?: boolean;
  /** `true` as a key alone. */
  readonly bareKeys?: boolean;
  /** Text at the end of each entry. */
  readonly lineEnd?: string;
  /** `stringify` leaves out empty tables and strings. */
  readonly pruneEmpty?: boolean;
  /** All but `'brackets'` need an array default to read back. */
  readonly arrays?: 'brackets' | 'repeat' | 'lines' | 'semicolons';
}

/** In a list of markers, a space before or after one asks for a blank on that side. */
export interface IniOptions {
  /** A bundle of the other options, which override it. */
  readonly preset?: 'php' | 'git' | 'python' | 'desktop';
  /** What makes a whole line a comment. */
  readonly comments?: readonly string[];
  /** What starts a comment behind a value. */
  readonly inlineComments?: readonly string[];
  /** What parts a key from its value. The first is written. */
  readonly delimiters?: readonly string[];
  readonly quoting?: 'auto' | 'none' | 'php' | 'git' | 'desktop';
  /** How a value goes on in the next line. */
  readonly continuation?: 'auto' | 'indent' | 'backslash' | 'none';
  /** What parts the names in a header, or `'none'`; `'flat'` ignores headers. */
  readonly sectionNesting?: string;
  /** What parts the names in a key, or `'none'`, or `'brackets'` for `a[b]`. */
  readonly keyNesting?: string;
  /** The table that takes the keys above the first header. */
  readonly rootSection?: string | null;
  /** What a repeated key means. With `'replace'`, a repeated section starts afresh too. */
  readonly duplicates?: 'collect' | 'last' | 'replace';
  /** What a value is whose key has no default. */
  readonly values?: 'infer' | 'text' | 'list';
  /** Names without quotes are read, and looked up, in lower case. */
  readonly lowerCase?: boolean;
  /** Where blanks at the ends belong to the text. */
  readonly keepPadding?: readonly ('entries' | 'sections')[];
  /** Makes a bad line a `ParseError`. A list makes more lines bad. */
  readonly strict?: boolean | readonly IniRestriction[];
  readonly style?: IniStyle;
}

export const PRESETS: Record<NonNullable<IniOptions['preset']>, IniOptions> = {
  php: {
    comments: [';'],
    inlineComments: [';'],
    delimiters: ['='],
    quoting: 'php',
    continuation: 'none',
    sectionNesting: 'none',
    keyNesting: 'brackets',
  },
  git: {
    comments: ['#', ';'],
    inlineComments: ['#', ';'],
    delimiters: ['='],
    quoting: 'git',
    continuation: 'backslash',
    sectionNesting: 'none',
    lowerCase: true,
    style: { indent: '\t', arrays: 'repeat' },
  },
  python: {
    comments: ['#', ';'],
    inlineComments: [],
    delimiters: ['=', ':'],
    quoting: 'none',
    continuation: 'indent',
    sectionNesting: 'none',
    style: { arrays: 'lines' },
  },
  desktop: {
    comments: ['#'],
    inlineComments: [],
    delimiters: ['='],
    quoting: 'desktop',
    continuation: 'none',
    sectionNesting: 'none',
    style: { spaces: false, arrays: 'semicolons' },
  },
};

const matching = (expected: string, pattern: RegExp): Rule =>
  rule(expected, (value) => typeof value === 'string' && pattern.test(value));

const MARKERS = listOf(matching('a marker such as ";" or " # "', /^ ?\S+ ?$/));
const SEPARATOR = matching('a separator such as "."', /^[^\p{L}\p{N}\s"'[\]]+$/u);

const RULES: Record<keyof IniOptions, Rule> = {
  preset: oneOf(...Object.keys(PRESETS)),
  comments: MARKERS,
  inlineComments: MARKERS,
  delimiters: rule(
    'an array of one or more markers, such as "="',
    (value) => MARKERS.allows(value) && (value as unknown[]).length > 0,
  ),
  quoting: oneOf('auto', 'none', 'php', 'git', 'desktop'),
  continuation: oneOf('auto', 'indent', 'backslash', 'none'),
  sectionNesting: either(oneOf('none', 'flat'), SEPARATOR),
  keyNesting: either(oneOf('none', 'brackets'), SEPARATOR),
  rootSection: either(
    TEXT,
    rule('null', (value) => value === null),
  ),
  duplicates: oneOf('collect', 'last', 'replace'),
  values: oneOf('infer', 'text', 'list'),
  lowerCase: BOOLEAN,
  keepPadding: listOf(oneOf('entries', 'sections')),
  strict: either(
    BOOLEAN,
    listOf(
      oneOf(
        'bareKeys',
        'emptyValues',
        'spacesInKeys',
        'spacesInValues',
        'emptySections',
        'duplicateKeys',
        'duplicateSections',
      ),
    ),
  ),
  style: TABLE,
};

const STYLE_RULES: Record<keyof IniStyle, Rule> = {
  spaces: BOOLEAN,
  indent: matching('spaces or tabs', /^[ \t]*$/),
  blankLines: rule(
    'a whole number from 0 to 100',
    (value) => Number.isInteger(value) && Number(value) >= 0 && Number(value) <= 100,
  ),
  padHeaders: BOOLEAN,
  quoteAll: BOOLEAN,
  bareKeys: BOOLEAN,
  lineEnd: matching('text without a line break', /^[^\r\n]*$/),
  pruneEmpty: BOOLEAN,
  arrays: oneOf('brackets', 'repeat', 'lines', 'semicolons'),
};

export function checkIniOptions(options: IniOptions): void {
  checkOptions('iniCodec', options, RULES);
  checkOptions('the style of iniCodec', options.style ?? {}, STYLE_RULES);
}

/** The options that a file's name, in lower case, stands for. */
export function optionsFor(fileName: string): IniOptions {
  if (fileName.endsWith('.desktop')) return { preset: 'desktop' };
  return fileName.endsWith('.ini.php') ? { preset: 'php', keyNesting: '.' } : {};
}
