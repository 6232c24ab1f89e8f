// Comments on their way to another place, or to another file.
import type { Path } from '../../model/path.js';
import { isCompact } from '../layout/open-ends.js';
import { gapEnd, nextLine } from '../tree/lines.js';
import type { Entry, Span } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';
import { commentsAbove, commentsWithin, inlineComment, tailOf } from './ownership.js';

/** Comments for the entry at `path`, to join those that it has. Each is spelt, with its marker. */
export interface Note {
  readonly path: Path;
  /** Blocks of comments above, each with an empty line below it. */
  readonly loose: readonly (readonly string[])[];
  readonly before: readonly string[];
  readonly inline: string | undefined;
}

/** An entry, and the path at which its comments belong from now on. */
export type Destination = readonly [Entry, Path];

/** Reads comments off a tree, each at most once. */
export class NoteTaker {
  readonly #taken = new Set<Span>();

  constructor(private readonly tree: Tree) {}

  /** The comments that describe an entry. */
  attached([entry, path]: Destination): Note {
    const { tree } = this;
    const { start, body, head } = entry;
    // An element that starts with its first pair has no line of its own, so the comment is a pair's.
    const inline = isCompact(tree.text, body) ? undefined : inlineComment(tree, entry);
    const end = body || head >= 0 ? entry.valueStart : tailOf(tree, entry);
    const amid = commentsWithin(tree, { start, end }).filter((comment) => comment !== inline);
    return {
      path,
      loose: [],
      before: this.take([...commentsAbove(tree, start), ...amid]),
      inline: inline && this.take([inline])[0],
    };
  }

  /** The comments left in a span, each for the next of the ordered destinations, or else the last. */
  loose(span: Span, destinations: readonly Destination[]): Note[] {
    const { text } = this.tree;
    const notes = new Map<Destination, string[][]>();
    let next = 0;
    let previous: Span | undefined;
    for (const comment of commentsWithin(this.tree, span)) {
      while ((destinations[next]?.[0].start ?? Infinity) < comment.start) next++;
      const destination = destinations[next] ?? destinations.at(-1);
      const [spelled] = this.take([comment]);
      if (!destination || spelled === undefined) continue;
      const blocks = notes.get(destination) ?? [];
      const below = previous && nextLine(text, previous.end);
      const block =
        below !== undefined && gapEnd(text, below) === below ? blocks.at(-1) : undefined;
      if (block) block.push(spelled);
      else blocks.push([spelled]);
      notes.set(destination, blocks);
      previous = comment;
    }
    return [...notes].map(([[, path], loose]) => ({ path, loose, before: [], inline: undefined }));
  }

  /** The spelling of those comments that are not yet taken. */
  take(comments: readonly Span[]): string[] {
    const fresh = comments.filter((comment) => !this.#taken.has(comment));
    for (const comment of fresh) this.#taken.add(comment);
    return fresh.map(({ start, end }) => this.tree.text.slice(start, end));
  }
}

export function isBlankNote({ loose, before, inline }: Note): boolean {
  return loose.length === 0 && before.length === 0 && inline === undefined;
}
