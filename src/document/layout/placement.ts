// Where new pairs and new sections go.
import type { Path } from '../../model/path.js';
import { followsComment, footerComments, linesOf, tailOf, topOf } from '../comments/ownership.js';
import {
  gapEnd,
  gapStart,
  lineStart,
  nextLine,
  onOneLine,
  splitLines,
  endsLine,
} from '../tree/lines.js';
import { childrenOf, extentEnd, indexIn, ownEntries } from '../tree/nodes.js';
import type { Block, Entry, Node } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';

/** The block that takes a table's new pairs. */
export interface Home {
  readonly block: Block;
  /** What their keys must spell of the table's path. */
  readonly prefix: Path;
  /** The table's last pair in that block. */
  readonly last: Entry | undefined;
}

/** A comment like this is a setting that someone turned off, so it belongs to its table. */
const DISABLED_KEY = /^[ \t]*[^\w\s]+[ \t]*[\w"'][\w."'[\]-]*[ \t]*=/m;

/** A comment like this starts a section that someone turned off. */
const DISABLED_HEADER = /^[ \t]*[^\w\s[]+[ \t]*\[+([^\]\r\n]+)\]+[ \t]*$/m;

export function isDisabledKey(comment: string): boolean {
  return DISABLED_KEY.test(comment);
}

/** The home of a table, unless only the headers of other tables imply it. */
export function homeOf(tree: Tree, table: Node, path: Path): Home | undefined {
  const homes = ownHomes(tree, table);
  return homes.findLast(({ last }) => last) ?? dottedHome(table, path, 0) ?? homes.at(-1);
}

/** The blocks that a table opens itself. A section that is repeated has several. */
export function ownHomes(tree: Tree, table: Node): Home[] {
  const bodies = ownEntries(table).flatMap(({ body }) => body ?? []);
  return (table === tree.root ? [...tree.blocks, ...bodies] : bodies).map((block) => ({
    block,
    prefix: [],
    last: block.entries.findLast((entry) => canBeFollowed(tree, entry)),
  }));
}

/** A broken entry of several lines may lack its closer, which a person will put right behind it. */
function canBeFollowed({ text }: Tree, entry: Entry): boolean {
  const { form, isSkipped, start, end, block } = entry;
  if (form === 'header' || !isSkipped) return form !== 'header';
  // Broken text that follows may be the rest of it.
  const next = block.entries[indexIn(entry) + 1];
  return onOneLine(text, start, end) && !(next?.isSkipped && next.form !== 'header');
}

/** By the last pair whose key spells the table's name too; `node` lies `below` levels under it. */
function dottedHome(node: Node, path: Path, below: number): Home | undefined {
  let home: Home | undefined;
  for (const [, child] of childrenOf(node)) {
    const { entry } = child;
    const spelt = entry?.form === 'pair' ? entry.depth - below - 1 : 0;
    const found = !entry
      ? dottedHome(child, path, below + 1)
      : spelt > 0 && { block: entry.block, prefix: path.slice(-spelt), last: entry };
    if (found && (found.last?.start ?? 0) >= (home?.last?.start ?? 0)) home = found;
  }
  return home;
}

const lastHeaders = new WeakMap<Node, Entry | undefined>();

/** The last header of a node and all below it. */
export function lastHeaderOf(node: Node): Entry | undefined {
  if (node.kind === 'leaf') return node.entry?.form === 'header' ? node.entry : undefined;
  if (lastHeaders.has(node)) return lastHeaders.get(node);
  let last = ownEntries(node).findLast(({ form }) => form === 'header');
  for (const [, child] of childrenOf(node)) {
    const header = lastHeaderOf(child);
    if (header && header.start > (last?.start ?? -1)) last = header;
  }
  lastHeaders.set(node, last);
  return last;
}

/** To be called when headers come or go below a node. */
export function forgetLastHeader(node: Node): void {
  lastHeaders.delete(node);
}

/** The place for a section behind `entry`, a header or the last pair of the top level. */
export function placeAfter(tree: Tree, entry: Entry): number {
  const block = entry.form === 'header' ? (entry.body as Block) : entry.block;
  const next = entry.block.entries[indexIn(entry) + 1];
  return commentsEnd(tree, entry, next ? topOf(tree, next.start) : block.end, () => false);
}

/** Where a section ends with its comments. Those from another table's commented-out header on are not its. */
export function ownCommentsEnd(tree: Tree, header: Entry, limit: number): number {
  const name = tree.text.slice(header.keyStart, header.keyEnd);
  return commentsEnd(tree, header, limit, (comments) => {
    const other = DISABLED_HEADER.exec(comments)?.[1]?.trim();
    return other !== undefined && !(other.startsWith(name) && /\W/.test(other.charAt(name.length)));
  });
}

/** Comments directly below stay with their section, and so do later ones that hold a setting. */
function commentsEnd(
  tree: Tree,
  entry: Entry,
  limit: number,
  isForeign: (comments: string) => boolean,
): number {
  const { text } = tree;
  const last = entry.form === 'header' ? (entry.body?.entries.at(-1) ?? entry) : entry;
  let place = nextLine(text, Math.max(extentEnd(entry), tailOf(tree, last)));
  for (let start = place; start < limit;) {
    let end = start;
    while (end < limit && !endsLine(text, end)) end = nextLine(text, end);
    if (start > place && isForeign(text.slice(start, end))) break;
    if (start === place || DISABLED_KEY.test(text.slice(start, end))) place = end;
    start = gapEnd(text, end);
  }
  return place;
}

/** The place for the first pair of a top level that has none, and the gaps that it needs. */
export function vacancyIn(
  tree: Tree,
  block: Block,
): { at: number; gapBefore: number; gapAfter: number } {
  const [header] = block.entries;
  if (header)
    return { at: topOf(tree, Math.min(header.start, block.end)), gapBefore: 0, gapAfter: 1 };
  const footer = linesOf(tree, footerComments(tree));
  const staysLast = footer && !DISABLED_KEY.test(tree.text.slice(footer.start, footer.end));
  const at = staysLast && footer.end <= block.end ? gapStart(tree.text, footer.start) : block.end;
  return { at, gapBefore: followsComment(tree, at) ? 1 : 0, gapAfter: at < block.end ? 1 : 0 };
}

/** How many empty lines the file puts before a header, judging by this one or the next. */
export function gapBeforeHeaders(tree: Tree, header: Entry | undefined): number {
  if (header?.form !== 'header') return 1;
  const sample = indexIn(header) > 0 ? header : header.block.entries[1];
  if (!sample) return 1;
  const top = topOf(tree, sample.start);
  const blanks = splitLines(tree.text.slice(gapStart(tree.text, top), top)).length - 1;
  return top < lineStart(tree.text, sample.start) ? Math.max(blanks, 1) : Math.min(blanks, 2);
}
