// Finding the comments that a conversion has left behind.
import {
  jsonCodec,
  mimiCodec,
  parse,
  prefsCodec,
  tomlCodec,
  type Codec,
  type CodecName,
  type Prefs,
} from '../../index.js';

const PLAIN = { toml: tomlCodec, prefs: prefsCodec, mimi: mimiCodec };

/** The words of each line of comment. `getComment` would miss those that describe no key. */
export function commentsIn(prefs: Prefs, choice: CodecName | Codec): string[] {
  const codec = typeof choice === 'string' ? plainCodec(choice) : choice;
  let comments: string[] = [];
  const read: Codec['read'] = (tree) => {
    codec.read(tree);
    comments = tree.comments.map(({ start, end }) => tree.text.slice(start, end));
  };
  parse(prefs.toString(), { ...codec, read }, { path: prefs.path });
  return (
    comments
      .flatMap((comment) => (codec.comments?.text(comment) ?? '').split(/[\r\n]/))
      // A format may have had to space out the signs in a comment.
      .map((line) => line.replace(/[\s\p{Cc}]/gu, ''))
      .filter((line) => line !== '')
  );
}

/** A format that has options always comes as a codec. */
function plainCodec(name: CodecName): Codec {
  return name === 'toml' || name === 'prefs' || name === 'mimi' ? PLAIN[name]() : jsonCodec();
}

export function countLost(before: readonly string[], after: readonly string[]): number {
  const kept = new Set(after);
  return before.filter((line) => !kept.has(line)).length;
}
