import type { CommentSyntax } from '../../document/codec.js';
import { lineComments } from '../../document/comments/line-comments.js';
import { splitLines } from '../../document/tree/lines.js';
import { KIND, scannerOf } from './tokens.js';

const slashes = lineComments('//');

/** New comments run to the end of their line. Old ones may be several, with blanks between them. */
export const comments: CommentSyntax = {
  ...slashes,
  text(run) {
    const scanner = scannerOf(run);
    const texts: string[] = [];
    for (let start = 0; start < run.length; start = scanner.getPosition()) {
      if (scanner.scan() === KIND.blanks) continue;
      const comment = run.slice(start, scanner.getPosition());
      texts.push(comment.startsWith('//') ? slashes.text(comment) : blockText(comment));
    }
    return texts.join(' ');
  },
};

/** Without the markers, the indentation, and a column of stars. */
function blockText(comment: string): string {
  const inside = comment.slice(2, -2).replace(/^\*+/, '');
  const [first = '', ...rest] = splitLines(inside).map((line) => line.trim());
  const isStarred = rest.every((line) => line === '' || line.startsWith('*'));
  const below = isStarred ? rest.map((line) => line.replace(/^\* ?/, '')) : rest;
  return [first, ...below].join('\n').trim();
}
