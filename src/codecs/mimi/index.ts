import type { Codec } from '../../document/codec.js';
import { lineComments } from '../../document/comments/line-comments.js';
import { MimiParser } from './parser.js';
import { printer } from './printer.js';

/** Creates a codec for mimi, the INI-like format of the Lua library lumi. */
export function mimiCodec(): Codec {
  return {
    name: 'mimi',
    extensions: ['.mi'],
    lacks: ['null', 'date', 'bytes'],
    comments: lineComments('#'),
    printer,
    read(tree) {
      new MimiParser(tree).parse();
    },
  };
}
