// Where indentation is syntax, a value that moves unchanged to another table takes its very text along.
import type { Path } from '../model/path.js';
import { commentsWithin, tailOf } from './comments/ownership.js';
import type { Format } from './format.js';
import type { Replacement } from './layout/splice.js';
import { respliced } from './read-back.js';
import type { Revision } from './revision.js';
import { nodeAt } from './tree/nodes.js';
import type { Entry, Span } from './tree/syntax.js';
import type { Tree } from './tree/tree.js';

/** An entry of the earlier text, and the path at which its value has been written anew. */
export type Transplant = readonly [Path, Entry];

/** The revision with the old text of those values. Throws `UNSUPPORTED` if that reads otherwise there. */
export function withTransplants(
  revision: Revision,
  format: Format,
  source: Tree,
  transplants: readonly Transplant[],
): Revision {
  const { tree } = revision;
  const splices = transplants.flatMap(([path, old]): Replacement[] => {
    const entry = nodeAt(tree.root, path)?.entry;
    const [from, to] = [marginOf(old), entry && marginOf(entry)];
    if (entry?.form !== old.form || from === undefined || to === undefined) return [];
    const [was, is] = [valueSpan(source, old), valueSpan(tree, entry)];
    // The comments have come along already, and some may have been changed or put elsewhere.
    if (commentsOf(source, was) !== commentsOf(tree, is)) return [];
    const text = shifted(source.text.slice(was.start, was.end), to - from);
    return text === tree.text.slice(is.start, is.end) ? [] : [{ ...is, text }];
  });
  return respliced(revision, format, splices);
}

function marginOf({ block }: Entry): number | undefined {
  return block.style.closed ? undefined : block.margin;
}

function valueSpan(tree: Tree, entry: Entry): Span {
  return { start: entry.keyEnd, end: tailOf(tree, entry) };
}

function commentsOf(tree: Tree, span: Span): string {
  const comments = commentsWithin(tree, span).map(({ start, end }) => tree.text.slice(start, end));
  return comments.sort().join('\n');
}

/** The text with its later lines indented by `columns` more, or less. */
function shifted(text: string, columns: number): string {
  return text.replace(/(?<=[\r\n])(?=[^\r\n]) */g, (indent) =>
    ' '.repeat(Math.max(0, indent.length + columns)),
  );
}
