// Copying a file into another format, with its comments.
import { PrefsError } from '../model/errors.js';
import { withCommentsAt } from './comments/ends.js';
import { isBlankNote, NoteTaker, type Destination, type Note } from './comments/notes.js';
import { headerComments } from './comments/ownership.js';
import { spellAnyLines, spellLine } from './comments/text.js';
import { writeComments } from './comments/writing.js';
import { Editor } from './editor.js';
import { welcomesComments, type Format } from './format.js';
import { labelsIn, withLabels } from './labels.js';
import { readBack } from './read-back.js';
import { eachEntry } from './tree/nodes.js';
import type { Tree } from './tree/tree.js';

/** The text of a file in `format` that holds `values`, with the comments of `source` beside them. */
export function transcribe(source: Editor, format: Format, values = source.values): string {
  const target = Editor.blank(format);
  target.set([], values);
  const { printer } = format.codec;
  const from = source.format.codec.comments;
  if ('file' in printer) return target.text;
  const labels =
    source.format.codec.name === format.codec.name ? labelsIn(source.tree.root, []) : [];
  const labelled = withLabels({ tree: target.tree, values: target.values }, format, [...labels]);
  const { tree } = labelled;
  if (!from || !welcomesComments(format)) return tree.text;

  const spellAbove = (comment: string): string[] => spellAnyLines(tree, format, from.text(comment));
  const translate = ({ path, loose, before, inline }: Note): Note => {
    const beside =
      inline === undefined ? undefined : spellLine(tree, format, from.text(inline), true);
    const above = inline === undefined || beside !== undefined ? before : [...before, inline];
    const blocks = loose.map((block) => block.flatMap(spellAbove));
    return { path, loose: blocks, before: above.flatMap(spellAbove), inline: beside };
  };

  const { notes, ends } = commentsOf(source.tree);
  let revision = writeComments(labelled, format, printer, notes.map(translate), []);
  for (const end of ['before', 'after'] as const) {
    const lines = ends[end].flatMap(spellAbove);
    if (lines.length > 0) revision = withCommentsAt(revision, format, end, lines);
  }
  return revision.tree.text;
}

function commentsOf(tree: Tree): { notes: Note[]; ends: Record<'before' | 'after', string[]> } {
  const destinations: Destination[] = [];
  eachEntry(tree.root, [], (entry, path) => destinations.push([entry, path]));
  destinations.sort(([a], [b]) => a.start - b.start);
  const taker = new NoteTaker(tree);
  const before = taker.take(headerComments(tree));
  const attached = destinations.map((destination) => taker.attached(destination));
  const loose = taker.loose({ start: 0, end: destinations.at(-1)?.[0].start ?? 0 }, destinations);
  const after = taker.take(tree.comments);
  return {
    notes: [...loose, ...attached].filter((note) => !isBlankNote(note)),
    ends: { before, after },
  };
}

/** Whether the text can be copied as it is. A dialect or a relative import may forbid it. */
export function readsTheSame(editor: Editor, format: Format, values = editor.values): boolean {
  if (format.codec.name !== editor.format.codec.name) return false;
  // Readers that refuse comments may refuse whatever else a person has added, too.
  if (format.codec.comments && !welcomesComments(format)) return false;
  if (Editor.blank(format).text !== Editor.blank(editor.format).text) return false;
  try {
    readBack(editor.text, format, values);
    return true;
  } catch (error) {
    if (error instanceof PrefsError) return false;
    throw error;
  }
}
