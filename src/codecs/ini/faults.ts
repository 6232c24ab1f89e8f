// Bad lines: kept and reported, or with `strict` a syntax error.
import type { Block, Skip } from '../../document/tree/syntax.js';
import type { Tree } from '../../document/tree/tree.js';
import { messageOf, PrefsError } from '../../model/errors.js';
import { strayInKeyHint } from '../scanning/strays.js';
import type { Dialect } from './dialect.js';
import { singleValue } from './scalars.js';
import type { Assignment, BadLine } from './statements.js';
import { strictKeyHint, strictValueHint } from './strictness.js';

const LAST_ASCII = 0x7f;

interface Fault {
  readonly offset: number;
  readonly hint: string;
  /** The text that is not read for it, if there is any. */
  readonly skipped?: readonly [Block, Skip];
}

export class Faults {
  readonly #found: Fault[] = [];

  constructor(
    private readonly tree: Tree,
    private readonly dialect: Dialect,
  ) {}

  add(offset: number, hint: string): void {
    this.#found.push({ offset, hint });
  }

  skip(block: Block, skip: Skip, hint: string): void {
    this.#found.push({ offset: skip.start, hint, skipped: [block, skip] });
  }

  /** The entry, or the bad line that it is if it is not good in itself. */
  checked(entry: Assignment): Assignment | BadLine {
    const hint = entry.suffix === '[json]' ? this.#jsonHint(entry) : this.#strictHint(entry);
    if (hint !== undefined) return { ...entry, kind: 'bad', hint, isHeader: false };
    this.#checkEnds(entry);
    return entry;
  }

  /** Reports all in the order of the text, or throws for the first. */
  report(): void {
    const { tree, dialect } = this;
    const blocks = new Set<Block>();
    for (const { offset, hint, skipped } of this.#found.sort((a, b) => a.offset - b.offset)) {
      if (dialect.strict && !(skipped && tree.isSkipping)) tree.tolerate(offset, hint);
      else if (!skipped) tree.report('PARSE', offset, hint);
      else {
        tree.skip(...skipped, tree.problemAt('PARSE', offset, hint));
        blocks.add(skipped[0]);
      }
    }
    for (const { entries } of blocks) entries.sort((a, b) => a.start - b.start);
  }

  /** Such a key is valid, and is read. But it looks like another, whose value would seem to be lost. */
  #checkEnds({ start, keyEnd }: Assignment): void {
    const { text } = this.tree;
    if (text.charCodeAt(start) <= LAST_ASCII && text.charCodeAt(keyEnd - 1) <= LAST_ASCII) return;
    const hint = strayInKeyHint(text.slice(start, keyEnd));
    if (hint !== undefined) this.tree.report('PARSE', start, hint);
  }

  #jsonHint(entry: Assignment): string | undefined {
    try {
      singleValue(entry, undefined, this.dialect, this.tree.context.limits.depth);
      return undefined;
    } catch (error) {
      if (error instanceof PrefsError && error.code === 'LIMIT')
        this.tree.checkDepth(Infinity, entry.valueStart);
      return `this is not valid JSON (${messageOf(error)}): fix it, or remove [json] from the key`;
    }
  }

  #strictHint(entry: Assignment): string | undefined {
    const { tree, dialect } = this;
    if (typeof dialect.strict !== 'object') return undefined;
    const key = tree.text.slice(entry.start, entry.keyEnd);
    return strictKeyHint(key, dialect) ?? strictValueHint(entry, dialect);
  }
}
