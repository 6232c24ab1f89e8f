// Between the text of a comment and its spelling.
import type { Path } from '../../model/path.js';
import { unsupported, type Format } from '../format.js';
import { splitLines } from '../tree/lines.js';
import type { Span } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';

/** The text of some comments, a line each, or `undefined` if there are none. */
export function textOf(
  tree: Tree,
  { codec }: Format,
  comments: readonly Span[],
): string | undefined {
  const syntax = codec.comments;
  if (!syntax || comments.length === 0) return undefined;
  return comments.map(({ start, end }) => syntax.text(tree.text.slice(start, end))).join('\n');
}

/** One line as a comment, with the marker that the file uses, if the format can hold it. */
export function spellLine(
  tree: Tree,
  { codec }: Format,
  line: string,
  inline: boolean,
): string | undefined {
  const [sample] = tree.comments;
  return codec.comments?.spell(line, inline, sample && tree.text.slice(sample.start, sample.end));
}

/** Text as comments above an entry. A line that the format cannot hold is changed until it can. */
export function spellAnyLines(tree: Tree, format: Format, text: string): string[] {
  return splitLines(text).flatMap(
    (line) =>
      spellLine(tree, format, line, false) ?? spellLine(tree, format, tamed(line), false) ?? [],
  );
}

/** A line without what formats refuse in a comment: control characters, and runs of signs. */
function tamed(line: string): string {
  return line.replace(/\p{Cc}/gu, ' ').replace(/[^\w\s](?=[^\w\s])/g, '$& ');
}

/** Text as comments, one for each line. Throws `UNSUPPORTED` if the format cannot hold it. */
export function spellComment(
  tree: Tree,
  format: Format,
  path: Path,
  text: string,
  inline = false,
): string[] {
  const refuse = (reason: string): never => {
    throw unsupported(path, reason);
  };
  const { name, comments } = format.codec;
  if (!comments) refuse(`${name} has no comments; choose a format that has`);
  const lines = splitLines(text);
  if (inline && lines.length > 1)
    refuse(`an inline comment has one line; use the position 'before'`);
  return lines.map(
    (line) =>
      spellLine(tree, format, line, inline) ??
      refuse(
        `${name} cannot hold ${JSON.stringify(line)} as ${inline ? 'an inline' : 'a'} comment; ` +
          `reword it${inline ? `, or use the position 'before'` : ''}`,
      ),
  );
}
