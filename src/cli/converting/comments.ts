// Finding the comments that a conversion has left behind.
import { parse, type Codec, type CodecName, type Prefs } from '../../index.js';
import { plainCodec } from '../formats.js';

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

export function countLost(before: readonly string[], after: readonly string[]): number {
  const kept = new Set(after);
  return before.filter((line) => !kept.has(line)).length;
}
