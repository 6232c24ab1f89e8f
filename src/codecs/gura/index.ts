import type { Codec } from '../../document/codec.js';
import { lineComments } from '../../document/comments/line-comments.js';
import { completeOptions, type GuraOptions } from './options.js';
import { GuraParser } from './parser.js';
import { guraPrinter } from './printer.js';
import { Scope } from './scope.js';

/** Creates a codec for Gura, a format of indented pairs with variables and imports. */
export function guraCodec(options: GuraOptions = {}): Codec {
  const settings = completeOptions(options);
  return {
    name: 'gura',
    extensions: ['.ura'],
    lacks: ['date', 'bytes'],
    comments: lineComments('#'),
    printer: guraPrinter(settings),
    read(tree) {
      new GuraParser(tree, new Scope(tree, settings)).parse();
    },
  };
}
