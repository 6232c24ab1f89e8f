// A lossless codec for .env files, built on the public interface alone. See docs/codecs.md.
import type { Codec } from 'prefsmith';
import { lineComments } from 'prefsmith/codec';
import { read } from './parser.js';
import { printer } from './printer.js';

export function envCodec(): Codec {
  return {
    name: 'dotenv',
    extensions: ['.env'],
    lacks: ['null', 'date', 'bytes'],
    comments: lineComments('#'),
    printer,
    read,
  };
}
