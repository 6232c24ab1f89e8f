import type { Skipped } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';

/** What is known of skipped text outside its tree. */
export interface SkippedText extends Pick<Skipped, 'path' | 'isOpen' | 'problem'> {
  readonly text: string;
  readonly isSection: boolean;
}

export function skippedIn(tree: Tree): SkippedText[] {
  return tree.skipped.map((skipped) => {
    const { path, isOpen, problem } = skipped;
    return {
      path,
      isOpen,
      problem,
      isSection: skipped.header !== undefined,
      text: textOf(tree, skipped),
    };
  });
}

export function textOf({ text }: Tree, { start, end }: Skipped): string {
  return text.slice(start, end);
}

/** Whether `name` stands in the text as a word of its own. */
export function mentions(text: string, name: string): boolean {
  const isWordy = (character: string): boolean => /[\p{L}\p{N}_-]/u.test(character);
  for (let at = text.indexOf(name); name !== '' && at >= 0; at = text.indexOf(name, at + 1)) {
    if (!isWordy(text.charAt(at - 1)) && !isWordy(text.charAt(at + name.length))) return true;
  }
  return false;
}
