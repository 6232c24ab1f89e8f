import type { CommentSyntax } from '../../document/codec.js';
import { lineComments } from '../../document/comments/line-comments.js';
import type { Dialect } from './dialect.js';

/** New comments get the marker that the file uses, where the dialect allows it there. */
export function commentSyntax({ comments, inlineComments }: Dialect): CommentSyntax | undefined {
  if (comments.all.length === 0) return undefined;
  return {
    spell(line, inline, sample = '') {
      const markers = inline ? inlineComments : comments;
      const marker = markers.leading(sample) ?? markers.all[0];
      if (!marker || (marker.needsText && line.trim() === '')) return undefined;
      // With a single marker at the top of a file, this would be PHP's guard and no comment.
      const sign = marker.sign.repeat(line.trimStart().startsWith('<?php') ? 2 : 1);
      return lineComments(sign).spell(line, inline, sample);
    },
    text(comment) {
      const marker = comments.leading(comment) ?? inlineComments.leading(comment);
      return marker ? lineComments(marker.sign).text(comment) : comment;
    },
  };
}
