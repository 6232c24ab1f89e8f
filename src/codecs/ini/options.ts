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

/** The layout of new lines. These options override the layout of neighbouring lines. */
export interface IniStyle {
  /** Puts spaces around the delimiter. */
  readonly spaces?: boolean;
  /** The indentation of the keys in a section. */
  readonly indent?: string;
  /** The number of empty lines before a header. */
  readonly blankLines?: number;
  /** Puts spaces inside the brackets of a header. */
  readonly padHeaders?: boolean;
  /** Puts quotes around every string. */
  readonly quoteAll?: boolean;
  /** Writes `true` as a key without a value. */
  readonly bareKeys?: boolean;
  /** Text to add at the end of each entry. */
  readonly lineEnd?: string;
  /** Makes `stringify` leave out empty tables and strings. */
  readonly pruneEmpty?: boolean;
  /**
   * How arrays are written. Every style except `'brackets'` needs an array default to read back.
   */
  readonly arrays?: 'brackets' | 'repeat' | 'lines' | 'semicolons';
}

/**
 * The options of `iniCodec`. In a list of markers, a space before or after a marker means that
 * whitespace is required on that side.
 */
export interface IniOptions {
  /** A predefined set of options. Any other option that you pass overrides the preset. */
  readonly preset?: 'php' | 'git' | 'python' | 'desktop';
  /** The markers that start a whole-line comment. */
  readonly comments?: readonly string[];
  /** The markers that start a comment after a value. */
  readonly inlineComments?: readonly string[];
  /** The delimiters between a key and its value. prefsmith writes the first one. */
  readonly delimiters?: readonly string[];
  readonly quoting?: 'auto' | 'none' | 'php' | 'git' | 'desktop';
  /** How a value continues on the next line. */
  readonly continuation?: 'auto' | 'indent' | 'backslash' | 'none';
  /** The separator between nested names in a header, `'none'`, or `'flat'` to ignore headers. */
  readonly sectionNesting?: string;
  /** The separator between nested names in a key, `'none'`, or `'brackets'` for `a[b]`. */
  readonly keyNesting?: string;
  /** The table that holds the keys above the first header. */
  readonly rootSection?: string | null;
  /**
   * How to read a repeated key. With `'replace'`, a repeated section also replaces the earlier one.
   */
  readonly duplicates?: 'collect' | 'last' | 'replace';
  /** How to read a value whose key has no default. */
  readonly values?: 'infer' | 'text' | 'list';
  /** Names without quotes are read, and looked up, in lower case. */
  readonly lowerCase?: boolean;
  /** Where leading and trailing whitespace is kept instead of trimmed. */
  readonly keepPadding?: readonly ('entries' | 'sections')[];
  /** Throws a `ParseError` for an invalid line. An array also forbids the things that it lists. */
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

/** Returns the options that a lower-case file name implies. */
export function optionsFor(fileName: string): IniOptions {
  if (fileName.endsWith('.desktop')) return { preset: 'desktop' };
  return fileName.endsWith('.ini.php') ? { preset: 'php', keyNesting: '.' } : {};
}
