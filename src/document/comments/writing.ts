// Writing comments beside the entries of a text whose values are as they should be.
import type { Path } from '../../model/path.js';
import type { Printer } from '../codec.js';
import { unsupported, type Format } from '../format.js';
import { isCompact, isOpenElement } from '../layout/open-ends.js';
import { separatorBeforeComment } from '../layout/separators.js';
import { cut, indented, putLines, type Splice } from '../layout/splice.js';
import { respliced } from '../read-back.js';
import type { Revision } from '../revision.js';
import { endsLine, lineEnd, skipBlanksBack } from '../tree/lines.js';
import { firstEntry, nodeAt } from '../tree/nodes.js';
import type { Entry } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';
import type { Note } from './notes.js';
import {
  commentsAbove,
  commentsBefore,
  commentsWithin,
  inlineComment,
  inlineOffset,
  linesOf,
  topOf,
} from './ownership.js';
import { commentedEntry, hasRoom, ownHeader, spreadOut } from './room.js';

/** Spelt comments that take the place of those at `path`. None at all removes them. */
export interface Rewording {
  readonly path: Path;
  readonly inline: boolean;
  readonly comments: readonly string[];
}

/** All comments for one entry. What is left undefined stays as it is. */
interface Remarks {
  loose: string[];
  before?: string[];
  inline?: readonly string[];
}

/** Adds the notes, as near their entries as the format allows, and then makes the rewordings. */
export function writeComments(
  revision: Revision,
  format: Format,
  printer: Printer,
  notes: readonly Note[],
  rewordings: readonly Rewording[],
): Revision {
  const wanted = [
    ...rewordings.filter(({ comments }) => comments.length > 0),
    ...notes.flatMap(({ path, inline, before, loose }) => [
      ...(inline === undefined ? [] : [{ path, inline: true }]),
      ...(before.length + loose.length === 0 ? [] : [{ path, inline: false, isNote: true }]),
    ]),
  ];
  const roomy = respliced(revision, format, makeRoom(revision.tree, printer, wanted));
  const remarks = new RemarksByEntry(roomy.tree);
  for (const note of notes) remarks.add(note);
  for (const rewording of rewordings) remarks.reword(rewording);
  return respliced(roomy, format, remarks.splices());
}

function makeRoom(
  tree: Tree,
  printer: Printer,
  wanted: readonly { path: Path; inline: boolean; isNote?: boolean }[],
): Splice[] {
  const splices = new Map<object, Splice[]>();
  // A parent's header has to come before its child's.
  for (const { path, inline, isNote } of wanted.toSorted((a, b) => a.path.length - b.path.length)) {
    const node = nodeAt(tree.root, path);
    if (!node || splices.has(node)) continue;
    const entry = commentedEntry(node);
    if (!entry) {
      if (firstEntry(node)) splices.set(node, ownHeader(tree, printer, node, path));
    } else if (isCompact(tree.text, entry.block)) {
      // A note can stand above the marker instead, which keeps the usual layout.
      if (!isNote && !inline && !hasRoom(tree, entry, inline))
        splices.set(entry.block, spreadOut(tree, entry.block));
    } else if (!hasRoom(tree, entry, inline)) {
      // The first and the last pair of an element without brackets stand on the lines of its list.
      const { owner } = entry.block;
      const { block } = owner && isOpenElement(owner) ? owner : entry;
      if (block.style.lines !== 'any' || splices.has(block)) continue;
      splices.set(block, spreadOut(tree, block, printer.layout?.indentStep));
    }
  }
  return [...splices.values()].flat();
}

class RemarksByEntry {
  readonly #remarks = new Map<Entry, Remarks>();

  constructor(private readonly tree: Tree) {}

  add({ path, loose, before, inline }: Note): void {
    const entry = this.#nearestEntry(path);
    if (!entry) return;
    const isFree = !inlineComment(this.tree, entry) && !this.#remarks.get(entry)?.inline;
    const fitsInline = inline !== undefined && isFree && hasRoom(this.tree, entry, true);
    if (fitsInline) this.#of(entry).inline = [inline];
    const lines = inline === undefined || fitsInline ? before : [...before, inline];
    if (lines.length + loose.length === 0) return;

    let holder = entry;
    while (!hasRoom(this.tree, holder, false) && holder.block.owner) holder = holder.block.owner;
    const remarks = this.#of(holder);
    for (const line of loose.flatMap((block) => [...block, ''])) remarks.loose.push(line);
    for (const line of lines) (remarks.before ??= this.#above(holder)).push(line);
  }

  reword({ path, inline, comments }: Rewording): void {
    const node = nodeAt(this.tree.root, path);
    const entry = node && commentedEntry(node);
    if (entry && (comments.length === 0 || hasRoom(this.tree, entry, inline))) {
      this.#of(entry)[inline ? 'inline' : 'before'] = [...comments];
    } else if (comments.length > 0) {
      throw unsupported(
        path,
        inline && entry?.takesLine
          ? 'no comment can follow it on its line; put the comment above it'
          : 'it has no line of its own for a comment; comment its parent instead',
      );
    }
  }

  splices(): Splice[] {
    return [...this.#remarks].flatMap(([entry, remarks]) => [
      ...this.#spliceAbove(entry, remarks),
      ...(remarks.inline ? this.#spliceInline(entry, remarks.inline[0]) : []),
    ]);
  }

  #spliceAbove(entry: Entry, { loose, before }: Remarks): Splice[] {
    const { tree } = this;
    const lines = indented([...loose, ...(before ?? [])], tree.indentAt(entry.start));
    const old = before && linesOf(tree, commentsAbove(tree, entry.start));
    const [leading] = before
      ? commentsWithin(tree, { start: entry.start, end: entry.keyStart })
      : [];
    return [
      ...(leading ? [cut(leading.start, entry.keyStart)] : []),
      ...(lines.length > 0 ? [putLines(topOf(tree, entry.start), lines)] : []),
      ...(old ? [cut(old.start, old.end)] : []),
    ];
  }

  #spliceInline(entry: Entry, comment: string | undefined): Splice[] {
    const { text } = this.tree;
    const old = inlineComment(this.tree, entry);
    const removal = old ? [cut(skipBlanksBack(text, old.start), old.end)] : [];
    if (comment === undefined) return removal;
    if (old && endsLine(text, old.end)) return [{ ...old, text: comment }];
    const start = inlineOffset(this.tree, entry);
    const separator =
      start === entry.end && entry.separator < 0 ? separatorBeforeComment(entry) : '';
    return [...removal, { start, end: lineEnd(text, start), text: `${separator} ${comment}` }];
  }

  /** The entry for `path`, or for the nearest parent where the format writes a value as a whole. */
  #nearestEntry(path: Path): Entry | undefined {
    const node = nodeAt(this.tree.root, path);
    const entry = node && firstEntry(node);
    if (entry || path.length === 0) return entry;
    return this.#nearestEntry(path.slice(0, -1));
  }

  #above(entry: Entry): string[] {
    const { tree } = this;
    return commentsBefore(tree, entry).map(({ start, end }) => tree.text.slice(start, end));
  }

  #of(entry: Entry): Remarks {
    const remarks = this.#remarks.get(entry) ?? { loose: [] };
    this.#remarks.set(entry, remarks);
    return remarks;
  }
}
