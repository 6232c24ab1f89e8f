import type { Codec } from '../../document/codec.js';
import { lineComments } from '../../document/comments/line-comments.js';
import { valueOf } from '../../document/tree/nodes.js';
import type { Tree } from '../../document/tree/tree.js';
import { Expansion } from '../resolving/expansion.js';
import { gatherFiles } from './gathering.js';
import { completeOptions, type RuneOptions } from './options.js';
import { RuneParser } from './parser.js';
import { runePrinter } from './printer.js';
import { Resolver } from './resolver.js';
import type { Source } from './source.js';
import { Targets } from './targets.js';

/** Creates a codec for RUNE, as version 0.2 of rune-cfg reads it. */
export function runeCodec(options: RuneOptions = {}): Codec {
  const settings = completeOptions(options);
  return {
    name: 'rune',
    extensions: ['.rune'],
    lacks: ['date', 'bytes'],
    comments: lineComments('#'),
    printer: runePrinter(settings.blank),
    read(tree) {
      const expansion = new Expansion(tree);
      const parse = (file: Tree): Source => new RuneParser(file, expansion, settings).parse();
      const main = parse(tree);
      const targets = new Targets(main, gatherFiles(main, expansion, parse), expansion);
      new Resolver(main, targets, expansion).resolveAll();
      // Set these last, because a reference to a negative number has its own default, or none.
      for (const [leaf, number] of main.negatives) leaf.value = number;
      tree.metadata = valueOf(main.metadata);
    },
  };
}
