import type { Codec } from '../../document/codec.js';
import { lineComments } from '../../document/comments/line-comments.js';
import { contextFree } from '../../document/grafting/excerpt.js';
import { TomlParser } from './parser.js';
import { printer } from './printer.js';

/** The TOML codec. It reads TOML 1.0 and 1.1, and writes TOML 1.0. */
export function tomlCodec(): Codec {
  return {
    name: 'toml',
    extensions: ['.toml'],
    lacks: ['null', 'bytes'],
    comments: lineComments('#'),
    printer,
    schemaPointer: { line: (address) => `#:schema ${address}` },
    read: contextFree((tree) => {
      new TomlParser(tree).parse();
    }),
  };
}
