// What a text holds besides its values, all of which a conversion may leave behind.
import type { Node, Tree } from '../../codec.js';
import { parse, type Codec, type CodecName, type Prefs, type Table } from '../../index.js';
import { plainCodec } from '../formats.js';

export interface Extras {
  /** The words of each line of comment. */
  readonly comments: readonly string[];
  /** The lines around the data: Markdown's prose, a shebang, a PHP guard. */
  readonly surroundings: readonly string[];
  /** Whether it has references, variables or imports. */
  readonly isComputed: boolean;
  readonly metadata: Table;
  /** YAML's tags, but for those that only name a type. */
  readonly tags: readonly string[];
}

export const NO_EXTRAS: Extras = {
  comments: [],
  surroundings: [],
  isComputed: false,
  metadata: {},
  tags: [],
};

/** A line that is blank, or only marks the format. */
const EMPTY_LINE = /^(?:|#PREFS|---|\.\.\.|```\s*(?:cola)?)$/;

const TYPE_TAG = /^!(?:!(?:str|int|float|bool|null|seq|map))?$/;

/** Only the tree shows them all: `getComment`, for one, misses a comment that describes no key. */
export function extrasOf(prefs: Prefs, choice: CodecName | Codec): Extras {
  const codec = typeof choice === 'string' ? plainCodec(choice) : choice;
  // A variable of Gura's that comes from the environment leaves no trace in the tree.
  let usesEnvironment = false;
  const env = new Proxy(process.env, {
    get(variables, name: string) {
      usesEnvironment = true;
      return variables[name];
    },
  });
  let extras = NO_EXTRAS;
  const read: Codec['read'] = (tree) => {
    codec.read(tree);
    const { references, definitions, imports, metadata } = tree;
    extras = {
      comments: commentsIn(tree, codec),
      surroundings: surroundingsIn(tree),
      isComputed: usesEnvironment || references.size + definitions.length + imports.size > 0,
      metadata,
      tags: codec.name === 'yaml' ? tagsIn(tree.text, tree.root) : [],
    };
  };
  parse(prefs.toString(), { ...codec, read }, { path: prefs.path, env });
  return extras;
}

function commentsIn({ comments, text }: Tree, codec: Codec): string[] {
  return (
    comments
      .map(({ start, end }) => codec.comments?.text(text.slice(start, end)) ?? '')
      .flatMap((comment) => comment.split(/[\r\n]/))
      // A format may have had to space out the signs in a comment.
      .map((line) => line.replace(/[\s\p{Cc}]/gu, ''))
      .filter((line) => line !== '')
  );
}

function tagsIn(text: string, node: Node): string[] {
  const { keyEnd = 0, valueStart = 0 } = node.entry ?? {};
  const marks = text.slice(keyEnd, valueStart).replace(/\s#.*/g, '').split(/\s+/);
  const parts =
    node.kind === 'table' ? [...node.members.values()] : node.kind === 'array' ? node.items : [];
  return [
    ...marks.filter((mark) => mark.startsWith('!') && !TYPE_TAG.test(mark)),
    ...parts.flatMap((part) => tagsIn(text, part)),
  ];
}

function surroundingsIn({ text, top, bottom, blocks }: Tree): string[] {
  const gaps = blocks.slice(1).map(({ start }, index) => text.slice(blocks[index]?.end, start));
  return [text.slice(0, top), ...gaps, text.slice(bottom)]
    .flatMap((part) => part.split(/[\r\n]/))
    .map((line) => line.trim())
    .filter((line) => !EMPTY_LINE.test(line));
}
