import type { Codec } from '../../document/codec.js';
import { lineComments } from '../../document/comments/line-comments.js';
import type { Context } from '../../document/context.js';
import type { Tree } from '../../document/tree/tree.js';
import { skipDirective } from '../scanning/first-line.js';
import { findFences, hasFence } from './fences.js';
import { Members } from './members.js';
import { completeOptions, type ColaOptions } from './options.js';
import { ColaParser } from './parser.js';
import { colaPrinter } from './printer.js';

const MARKDOWN = ['.md', '.markdown'];

/** Creates a codec for cola, either as a plain file or in the code fences of a Markdown file. */
export function colaCodec(options: ColaOptions = {}): Codec {
  const { strict, markdown, plurals } = completeOptions(options);
  const isMarkdown = ({ path = '' }: Context): boolean =>
    markdown ?? MARKDOWN.some((extension) => path.toLowerCase().endsWith(extension));
  const startsFenced = (context: Context): boolean => strict || isMarkdown(context);
  const isFenced = ({ text, context }: Tree): boolean =>
    /\S/.test(text) ? isMarkdown(context) || hasFence(text) : startsFenced(context);

  return {
    name: 'cola',
    extensions: markdown ? [...MARKDOWN, '.cola'] : ['.cola', ...MARKDOWN],
    lacks: ['null', 'date', 'bytes'],
    ...(!strict && { comments: lineComments('#') }),
    printer: colaPrinter(strict, plurals, startsFenced),
    read(tree) {
      const members = new Members(tree);
      const spans = isFenced(tree)
        ? findFences(tree)
        : [{ start: strict ? 0 : skipDirective(tree), end: tree.text.length }];
      for (const span of spans) new ColaParser(tree, span, members, strict).parse();
      tree.metadata = members.metadata;
    },
  };
}
