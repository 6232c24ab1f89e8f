import type { Codec } from '../../document/codec.js';
import { lineComments } from '../../document/comments/line-comments.js';
import { PrefsParser } from './parser.js';
import { printer } from './printer.js';

/**
 * Creates a codec for PREFS: Python literals under indented keys. The literals are parsed, never
 * evaluated.
 */
export function prefsCodec(): Codec {
  return {
    name: 'prefs',
    extensions: ['.prefs'],
    lacks: ['date'],
    comments: lineComments('#'),
    printer,
    read(tree) {
      new PrefsParser(tree).parse();
    },
  };
}
