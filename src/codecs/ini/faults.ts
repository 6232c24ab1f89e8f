// Bad lines: kept and reported, or with `strict` a syntax error.
import type { Tree } from '../../document/tree/tree.js';
import { messageOf, PrefsError } from '../../model/errors.js';
import { strayInKeyCure } from '../scanning/strays.js';
import type { Dialect } from './dialect.js';
import { singleValue } from './scalars.js';
import type { Assignment } from './statements.js';
import { strictKeyCure, strictValueCure } from './strictness.js';

const LAST_ASCII = 0x7f;

export class Faults {
  readonly #found: { readonly offset: number; readonly cure: string }[] = [];

  constructor(
    private readonly tree: Tree,
    private readonly dialect: Dialect,
  ) {}

  add(offset: number, cure: string): void {
    this.#found.push({ offset, cure });
  }

  /** Whether an entry is good in itself. If not, it is noted. */
  allows(entry: Assignment): boolean {
    const cure = entry.suffix === '[json]' ? this.#jsonCure(entry) : this.#strictCure(entry);
    if (cure !== undefined) this.add(entry.start, cure);
    else this.#checkEnds(entry);
    return cure === undefined;
  }

  /** Reports all in the order of the text, or throws for the first. */
  report(): void {
    for (const { offset, cure } of this.#found.sort((a, b) => a.offset - b.offset)) {
      if (this.dialect.strict) this.tree.fail(offset, cure);
      this.tree.report('PARSE', offset, cure);
    }
  }

  /** Such a key is valid, and is read. But it looks like another, whose value would seem to be lost. */
  #checkEnds({ start, keyEnd }: Assignment): void {
    const { text } = this.tree;
    if (text.charCodeAt(start) <= LAST_ASCII && text.charCodeAt(keyEnd - 1) <= LAST_ASCII) return;
    const cure = strayInKeyCure(text.slice(start, keyEnd));
    if (cure !== undefined) this.tree.report('PARSE', start, cure);
  }

  #jsonCure(entry: Assignment): string | undefined {
    try {
      singleValue(entry, undefined, this.dialect, this.tree.context.limits.depth);
      return undefined;
    } catch (error) {
      if (error instanceof PrefsError && error.code === 'LIMIT')
        this.tree.checkDepth(Infinity, entry.valueStart);
      return `this is not valid JSON (${messageOf(error)}): mend it, or remove [json] from the key`;
    }
  }

  #strictCure(entry: Assignment): string | undefined {
    const { tree, dialect } = this;
    if (typeof dialect.strict !== 'object') return undefined;
    const key = tree.text.slice(entry.start, entry.keyEnd);
    return strictKeyCure(key, dialect) ?? strictValueCure(entry, dialect);
  }
}
