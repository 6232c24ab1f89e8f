import { hasControl } from '../../model/controls.js';
import type { CommentSyntax } from '../codec.js';

/** Comments that run from `marker` to the end of the line. */
export function lineComments(marker: string): CommentSyntax {
  return {
    spell(line) {
      if (hasControl(line)) return undefined;
      return line === '' ? marker : `${marker} ${line}`;
    },
    text(comment) {
      let at = 0;
      while (comment.startsWith(marker, at)) at += marker.length;
      return comment.slice(comment[at] === ' ' ? at + 1 : at);
    },
  };
}
