import type { Codec } from '../../document/codec.js';
import { contextFree } from '../../document/grafting/excerpt.js';
import { comments } from './comments.js';
import { JsonParser } from './parser.js';
import { printerFor } from './printer.js';

/**
 * The JSON codec. It also reads comments and trailing commas. Unless the file name ends in `.jsonc`,
 * only `setComment` adds a comment, so that `JSON.parse` can still read the file.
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

/** The JSON codec for files that may contain comments, whatever their name. */
export function jsoncCodec(): Codec {
  return { ...jsonCodec(), extensions: ['.jsonc'], comments };
}
