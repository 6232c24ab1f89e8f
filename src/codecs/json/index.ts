import type { Codec } from '../../document/codec.js';
import { contextFree } from '../../document/grafting/excerpt.js';
import { comments } from './comments.js';
import { JsonParser } from './parser.js';
import { printerFor } from './printer.js';

/**
 * JSON. It reads comments and trailing commas too. Unless the file's name ends in `.jsonc`, only
 * `setComment` adds a comment, so that `JSON.parse` reads what it writes.
 */
export function jsonCodec(): Codec {
  return {
    name: 'json',
    extensions: ['.json', '.jsonc'],
    lacks: ['date', 'bytes'],
    comments: { ...comments, onlyOnRequest: (path) => !/\.jsonc$/i.test(path ?? '') },
    printer: printerFor({ step: '  ', shortArray: 60 }),
    schemaPointer: { key: '$schema' },
    read: contextFree((tree) => {
      new JsonParser(tree).parse();
    }),
  };
}

/** JSON whose readers take comments, whatever the file is called. */
export function jsoncCodec(): Codec {
  return { ...jsonCodec(), extensions: ['.jsonc'], comments };
}
