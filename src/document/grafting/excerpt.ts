// Parses one region of an edited text, inside a copy of the brackets or the header around it.
import { PrefsError } from '../../model/errors.js';
import { EMPTY_TABLE } from '../../model/value.js';
import type { Codec } from '../codec.js';
import type { Format } from '../format.js';
import { readTree } from '../revision.js';
import { startsLine } from '../tree/lines.js';
import type { Block, Entry, Span } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';
import type { Region } from './region.js';

/** A region as it reads now. All offsets are those of the excerpt's own text. */
export interface Excerpt extends Span {
  readonly tree: Tree;
  readonly entries: readonly Entry[];
  /** The copy of the region's left neighbour, which shows where its separator is now. */
  readonly left: Entry | undefined;
}

// The mark is on the function, so that a codec which copies ours and replaces `read` lacks it.
const contextFreeReaders = new WeakSet<Codec['read']>();

/** Marks a parser for which an entry's meaning depends only on the brackets and the header around it. */
export function contextFree(read: Codec['read']): Codec['read'] {
  contextFreeReaders.add(read);
  return read;
}

export function isContextFree(codec: Codec): boolean {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is looked up, not called
  return contextFreeReaders.has(codec.read);
}

/** What `region` of `old` holds in the edited `text`. Nothing if only a whole parse can tell. */
export function readExcerpt(
  old: Tree,
  region: Region,
  text: string,
  format: Format,
): Excerpt | undefined {
  const { block, left, right } = region;
  const regionEnd = region.end + text.length - old.text.length;
  const [opening, closing] = frameOf(old.text, block);
  // A neighbouring header is left out, since it may depend on the headers before it.
  const before = opening + (left?.form === 'header' ? '\n' : hollowed(old.text, left));
  const inside = text.slice(region.start, regionEnd);
  const after = right?.form === 'header' ? '' : hollowed(old.text, right);
  const tree = parsedCleanly(before + inside + after + closing, format);
  const copy = tree && counterpartOf(block, tree);
  if (!tree || copy?.style !== block.style) return undefined;

  const [start, end] = [before.length, before.length + inside.length];
  const entries = [...copy.entries];
  const leftCopy = left && left.form !== 'header' ? entries.shift() : undefined;
  const keepsBounds =
    (!left || left.form === 'header' || leftCopy?.end === start) &&
    (after === '' || entries.pop()?.start === end) &&
    copy.end === end + after.length &&
    (region.start > 0 || tree.top === old.top);
  const startsItsLine = (offset: number): boolean =>
    startsLine(text, region.start + offset - start);
  const keepsLines =
    block.style.closed ||
    (entries.every((entry) => startsItsLine(entry.start)) &&
      (regionEnd === text.length || startsItsLine(end)));
  const joinsSection = left?.form === 'header' && entries[0]?.form === 'pair';
  if (!keepsBounds || !keepsLines || joinsSection) return undefined;
  return { tree, start, end, entries, left: leftCopy };
}

/** The text that opens a block and all blocks around it, and the text that closes them. */
function frameOf(text: string, { owner, start, end }: Block): [string, string] {
  if (!owner) return [text.slice(0, start), text.slice(end)];
  const opener = text.slice(owner.start, start);
  if (owner.form === 'header') return [`${opener}\n`, ''];
  const [opening, closing] = frameOf(text, owner.block);
  return [opening + opener, text.slice(end, owner.end) + closing];
}

/** An entry without what is between its brackets. */
function hollowed(text: string, entry: Entry | undefined): string {
  if (!entry) return '';
  const { start, end, body } = entry;
  return body ? text.slice(start, body.start) + text.slice(body.end, end) : text.slice(start, end);
}

/** The excerpt's copy of a block. There is none if the new text has broken out of the frame. */
function counterpartOf({ owner }: Block, excerpt: Tree): Block | undefined {
  if (!owner) return excerpt.blocks[0];
  const entries = counterpartOf(owner.block, excerpt)?.entries;
  return entries?.length === 1 ? entries[0]?.body : undefined;
}

/** Errors and problems are left to the whole parse, which names their real places. */
function parsedCleanly(text: string, format: Format): Tree | undefined {
  const context = { ...format.context, defaults: EMPTY_TABLE };
  try {
    const tree = readTree(text, { ...format, context, isStrict: true });
    return tree.problems.length === 0 ? tree : undefined;
  } catch (error) {
    if (error instanceof PrefsError) return undefined;
    throw error;
  }
}
