// Bad lines: kept and reported, or with `strict` a syntax error.
import type { Tree } from '../../document/tree/tree.js';
import { messageOf, PrefsError } from '../../model/errors.js';
import type { Dialect } from './dialect.js';
import type { IniRestriction } from './options.js';
import { singleValue } from './scalars.js';
import type { Assignment } from './statements.js';

export class Faults {
  readonly #found: { readonly offset: number; readonly cure: string }[] = [];

  constructor(
    private readonly tree: Tree,
    private readonly dialect: Dialect,
  ) {}

  add(offset: number, cure: string): void {
    this.#found.push({ offset, cure });
  }

  forbids(restriction: IniRestriction): boolean {
    const { strict } = this.dialect;
    return typeof strict === 'object' && strict.includes(restriction);
  }

  /** Whether an entry is good in itself. If not, it is noted. */
  allows(entry: Assignment): boolean {
    const cure = entry.suffix === '[json]' ? this.#jsonCure(entry) : this.#strictCure(entry);
    if (cure !== undefined) this.add(entry.start, cure);
    return cure === undefined;
  }

  /** Reports all in the order of the text, or throws for the first. */
  report(): void {
    for (const { offset, cure } of this.#found.sort((a, b) => a.offset - b.offset)) {
      if (this.dialect.strict) this.tree.fail(offset, cure);
      this.tree.report('PARSE', offset, cure);
    }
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

  #strictCure({ start, keyEnd, text, quoted, isBare, suffix }: Assignment): string | undefined {
    if (typeof this.dialect.strict !== 'object') return undefined;
    if (isBare) return this.forbids('bareKeys') ? 'this key has no value: give it one' : undefined;
    const key = this.tree.text
      .slice(start, keyEnd)
      .replace(/"(?:[^"\\]|\\.){0,999}"|'[^']{0,999}'/g, '');
    if (this.forbids('spacesInKeys') && /[ \t]/.test(key))
      return 'this key has a space: remove it, or put the key in quotes';
    if (quoted) return undefined;
    if (this.forbids('emptyValues') && text === '' && suffix === '')
      return 'this value is empty: give one, or write ""';
    return this.forbids('spacesInValues') && /[ \t]/.test(text)
      ? 'this value has a space: put it in quotes'
      : undefined;
  }
}
