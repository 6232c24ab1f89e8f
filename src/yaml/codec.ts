import { lineComments, type CommentSyntax, type Tree } from '../codec.js';
import type { Codec } from '../index.js';
import { yamlPrinter } from './printer.js';
import { Reader } from './reader.js';
import { clearestFault, findDamage, masked } from './recovery.js';
import { hasUnprintable } from './spelling.js';
import { parseSyntax } from './syntax.js';

/**
 * Creates a codec for YAML 1.2 with the core schema. A file is one document with a root mapping.
 */
export function yamlCodec(): Codec {
  return {
    name: 'yaml',
    extensions: ['.yaml', '.yml'],
    lacks: ['date', 'bytes'],
    comments: commentSyntax(),
    printer: yamlPrinter(),
    schemaPointer: { line: (address) => `# yaml-language-server: $schema=${address}` },
    read,
  };
}

function commentSyntax(): CommentSyntax {
  const hashes = lineComments('#');
  return {
    ...hashes,
    pairSign: ':',
    spell: (line, inline, sample) =>
      hasUnprintable(line) ? undefined : hashes.spell(line, inline, sample),
  };
}

function read(tree: Tree): void {
  // The `yaml` package treats a lone CR as text, but the YAML spec and the engine treat it as a
  // line break.
  const source = tree.text.replace(/\r(?!\n)/g, '\n');
  const damage = tree.isSkipping ? findDamage(tree, source) : [];
  const syntax = parseSyntax(tree, masked(source, { start: 0, end: source.length }, damage));
  if (syntax.fault) {
    const { offset, message } = clearestFault(tree, source, syntax.fault);
    tree.fail(offset, message);
  }
  new Reader(tree, damage).read(syntax);
}
