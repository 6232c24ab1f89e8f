// What printers are told about the place that they write for.
import type { Path } from '../../model/path.js';
import type { Site, Slot } from '../codec.js';
import type { Context, Surroundings } from '../context.js';
import { eolBefore, indentAt, startsLine } from '../tree/lines.js';
import { indexIn } from '../tree/nodes.js';
import type { Block, Entry } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';

/** The indentation where neither the file nor its format shows one. */
export const USUAL_STEP = '  ';

/** How many entries up from a sibling are looked at for their spacing and quotes. */
const NEIGHBOURS = 8;

export function surroundingsOf(tree: Tree): Surroundings {
  const { text, context, blocks } = tree;
  // Not in a WeakMap, whose entries would keep a short-lived tree until a full collection.
  return (tree.surroundings ??= new FileSurroundings(text, context, blocks));
}

class FileSurroundings implements Surroundings {
  readonly eol: string;
  #step: [string | undefined] | undefined;

  constructor(
    readonly text: string,
    readonly context: Context,
    private readonly blocks: readonly Block[],
  ) {
    this.eol = eolBefore(text, 0);
  }

  /** Finding it may take a look at every block, which setting a scalar has no use for. */
  get indentStep(): string | undefined {
    return (this.#step ??= [indentStepIn(this.text, this.blocks)])[0];
  }
}

function indentStepIn(text: string, blocks: readonly Block[]): string | undefined {
  for (const { owner, start, style, entries } of blocks) {
    const first = entries[0];
    const isNested = owner ? owner.form !== 'header' : style.closed;
    if (isNested && first && startsLine(text, first.start)) {
      const [outer, inner] = [indentAt(text, owner?.start ?? start), indentAt(text, first.start)];
      if (inner.length > outer.length && inner.startsWith(outer)) return inner.slice(outer.length);
    }
    const step = indentStepIn(
      text,
      entries.flatMap(({ body }) => body ?? []),
    );
    if (step !== undefined) return step;
  }
  return undefined;
}

export function slotOf(tree: Tree, entry: Entry, path: Path): Slot {
  const previous = tree.text.slice(entry.valueStart, entry.end);
  return { file: surroundingsOf(tree), path, entry, previous };
}

export function siteOf(tree: Tree, path: Path, details: Partial<Site>): Site {
  let spacing: Spacing[] | undefined;
  return {
    file: surroundingsOf(tree),
    path,
    block: undefined,
    prefix: [],
    quote: quoteNear(tree.text, details.sibling),
    replaces: undefined,
    continues: false,
    oneLine: false,
    isRetyped: () => false,
    delimiter(key, usual) {
      spacing ??= spacingAround(tree.text, details.sibling);
      return delimiterFor(key, usual, spacing);
    },
    ...details,
    sibling: details.sibling?.isSkipped ? neighboursOf(details.sibling)[0] : details.sibling,
  };
}

/** The site with the spacing and the quotes of a pair in another text. */
export function siteLike(site: Site, text: string, model: Entry): Site {
  const found = text.slice(model.keyEnd, model.valueStart);
  // Without a value, only the blank before the sign shows whether one belongs behind it.
  const isCutShort = model.valueStart === model.end;
  const spacing = isCutShort && /^\s+\S+$/.test(found) ? `${found} ` : found;
  const opensBlock = model.body !== undefined && (model.head >= 0 || !model.body.style.closed);
  const showsSpacing = !opensBlock && /^[^\r\n]+$/.test(spacing);
  return {
    ...site,
    quote: quoteOf(text, model) ?? site.quote,
    twinValue: text.slice(model.valueStart, model.end),
    delimiter: (key, usual) => (showsSpacing ? spacing : site.delimiter(key, usual)),
  };
}

function quoteNear(text: string, sibling: Entry | undefined): string | undefined {
  return neighboursOf(sibling)
    .map((entry) => quoteOf(text, entry))
    .find((quote) => quote !== undefined);
}

/** That of a string, or of the first in a list. Triple quotes are chosen for the text, not for style. */
function quoteOf(text: string, entry: Entry): string | undefined {
  const first = entry.body?.entries[0];
  if (first) return first.form === 'element' ? quoteOf(text, first) : undefined;
  const start = text.slice(entry.valueStart, Math.min(entry.end, entry.valueStart + 3));
  return /^(['"])(?!\1\1)/.exec(start)?.[1];
}

/** The sibling and the entries above it, nearest first. Broken ones show no style. */
export function neighboursOf(sibling: Entry | undefined): Entry[] {
  if (!sibling) return [];
  const end = indexIn(sibling) + 1;
  const near = sibling.block.entries.slice(Math.max(0, end - NEIGHBOURS), end);
  return near.filter(({ isSkipped }) => !isSkipped).reverse();
}

interface Spacing {
  readonly keyWidth: number;
  readonly delimiter: string;
  /** The value starts on the next line, so it shows nothing of the space before a value. */
  readonly opensBelow: boolean;
}

function spacingAround(text: string, sibling: Entry | undefined): Spacing[] {
  return neighboursOf(sibling)
    .filter(({ form, valueStart, end }) => form === 'pair' && valueStart < end)
    .map(({ start, keyEnd, valueStart, head }) => ({
      opensBelow: head === valueStart,
      keyWidth: keyEnd - start,
      delimiter: text.slice(keyEnd, valueStart),
    }));
}

function delimiterFor(key: string, usual: string, spacing: readonly Spacing[]): string {
  const alike = spacing
    .filter(({ delimiter }) => delimiter.trim() === usual.trim() && !/[\r\n]/.test(delimiter))
    .filter(({ opensBelow }) => !opensBelow || !usual.endsWith(' '));
  const [nearest] = alike;
  if (!nearest) return usual;
  const width = ({ keyWidth, delimiter }: Spacing): number => keyWidth + delimiter.length;
  const other = alike.find(({ keyWidth }) => keyWidth !== nearest.keyWidth);
  if (!other || width(other) !== width(nearest)) return nearest.delimiter;

  // The values stand in a column, which the wider padding of the two shows how to reach.
  const padded = other.keyWidth < nearest.keyWidth ? other : nearest;
  const padding =
    /^ {2,}/.test(padded.delimiter) || !padded.delimiter.endsWith(' ') ? /^ */ : / *$/;
  const unpadded = padded.delimiter.replace(padding, '');
  // Two that differ on both sides of the sign have the same width by chance.
  if ([nearest, other].some(({ delimiter }) => delimiter.replace(padding, '') !== unpadded))
    return nearest.delimiter;
  const missing = width(padded) - key.length - unpadded.length;
  return padded.delimiter.replace(padding, ' '.repeat(Math.max(1, missing)));
}
