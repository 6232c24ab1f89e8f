// One kind of INI: the options, completed from their preset and their defaults.
import { Markers } from './markers.js';
import { PRESETS, type IniOptions, type IniStyle } from './options.js';
import { ownerOf, type Owner } from './owners.js';
import { hasPlainLines } from './plain-line.js';
import { QUOTINGS, type Quoting } from './quoting.js';

type Completed = Required<Omit<IniOptions, 'preset'>>;

export interface Dialect extends Omit<
  Completed,
  'comments' | 'inlineComments' | 'delimiters' | 'quoting' | 'keepPadding'
> {
  readonly comments: Markers;
  readonly inlineComments: Markers;
  readonly delimiters: Markers;
  readonly quoting: Quoting;
  readonly owner: Owner;
  /** A preset names another program that reads the file. */
  readonly hasOwner: boolean;
  readonly hasPlainLines: boolean;
  readonly padsEntries: boolean;
  readonly padsSections: boolean;
  /** The layout where neither `style` nor a neighbour tells it. */
  readonly usualStyle: IniStyle;
  /** That of `style`, or else the usual one. */
  readonly arrayForm: IniStyle['arrays'];
}

const DEFAULTS: Completed = {
  comments: [';', '#'],
  inlineComments: [' ;', ' # '],
  delimiters: ['=', ': '],
  quoting: 'auto',
  continuation: 'auto',
  sectionNesting: '.',
  keyNesting: 'none',
  rootSection: null,
  duplicates: 'collect',
  values: 'infer',
  lowerCase: false,
  keepPadding: [],
  strict: false,
  style: {},
};

export function dialectOf(options: IniOptions): Dialect {
  const preset = options.preset ? PRESETS[options.preset] : {};
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const all: Completed = { ...DEFAULTS, ...preset, ...Object.fromEntries(given) };
  const comments = new Markers(all.comments);
  const inlineComments = new Markers(all.inlineComments, true);
  const delimiters = new Markers(all.delimiters);
  const padsEntries = all.keepPadding.includes('entries');
  const keepsNames = !padsEntries && !all.lowerCase && !all.keyNesting.includes('_');
  return {
    ...all,
    comments,
    inlineComments,
    delimiters,
    hasPlainLines: keepsNames && hasPlainLines(delimiters, comments, inlineComments),
    quoting: QUOTINGS[all.quoting],
    owner: ownerOf(all),
    hasOwner: options.preset !== undefined,
    padsEntries,
    padsSections: all.keepPadding.includes('sections'),
    style: { ...options.style },
    usualStyle: preset.style ?? {},
    arrayForm: options.style?.arrays ?? preset.style?.arrays,
  };
}

/** Whether a key may end in `[json]`. Where brackets nest, that is an ordinary name. */
export function hasJson({ keyNesting }: Dialect): boolean {
  return keyNesting !== 'brackets';
}
