import { isPlainObject } from '../../model/describe.js';
import { BOOLEAN, checkOptions, rule } from '../../model/options.js';
import { isName } from './scalars.js';

export interface ColaOptions {
  /** Rejects syntax extensions, and writes only what colap, the original parser, can read. */
  readonly strict?: boolean;
  /**
   * Treats the text as Markdown, even if it has no cola fence yet. By default, the file name
   * decides.
   */
  readonly markdown?: boolean;
  /** The plural names for new entities, by slash path: `{ 'shop/shelf': 'shelves' }`. */
  readonly plurals?: Readonly<Record<string, string>>;
}

interface Settings {
  readonly strict: boolean;
  readonly markdown: boolean | undefined;
  readonly plurals: ReadonlyMap<string, string>;
}

const PLURALS = rule(
  `slash paths of cola names, each with a name, such as { 'shop/shelf': 'shelves' }`,
  (value) =>
    isPlainObject(value) &&
    Object.entries(value as object).every(
      ([path, name]) =>
        typeof name === 'string' && [...unrooted(path).split('/'), name].every(isName),
    ),
);

export function completeOptions(options: ColaOptions): Settings {
  checkOptions('colaCodec', options, { strict: BOOLEAN, markdown: BOOLEAN, plurals: PLURALS });
  const { strict = false, markdown, plurals = {} } = options;
  const named = Object.entries(plurals).map(([path, name]) => [unrooted(path), name] as const);
  return { strict, markdown, plurals: new Map(named) };
}

function unrooted(path: string): string {
  return path.replace(/^\//, '');
}
