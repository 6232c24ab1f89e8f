// Finding the commented-out twin of a key.
import { pathId, type Path } from '../../model/path.js';
import type { Codec, Printer } from '../codec.js';
import type { Block, Entry } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';
import { isProse, signOf } from './prose.js';
import { isDeeper, runsIn, type Run } from './runs.js';
import { sourceOf, statementsIn, type Statement } from './statements.js';
import { uncommenter, type Uncomment, type Uncommented } from './uncommenting.js';

export interface Twin {
  /** The entry above it in its block. */
  readonly after: Entry | undefined;
  readonly lines: Statement;
  readonly uncommented: Uncommented;
}

/** A value that is left to the reader, or that means nothing without the rest of the file. */
const PLACEHOLDER = /(?<==)$|(?<=[=:\s])(?:<[^<>]*>|\.\.\.|\$[\w.]+|"[^"$]*\$[^"]*"),?$/;

/** The twins in one block. Only comments that start with a wanted name are parsed, and only once. */
export class Twins {
  readonly #runsByWord = new Map<string, Set<Run>>();
  readonly #statements = new Map<Run, Map<string, Statement[]>>();
  readonly #twinsByWord = new Map<string, Map<string, Twin>>();
  #uncommenter: Uncomment | undefined;

  constructor(
    private readonly tree: Tree,
    private readonly codec: Codec,
    private readonly printer: Printer,
    private readonly block: Block,
  ) {
    for (const run of codec.comments ? runsIn(tree, codec.comments, block) : []) {
      for (const word of run.lines.map(({ text }) => firstWord(text)))
        this.#runsByWord.set(word, (this.#runsByWord.get(word) ?? new Set<Run>()).add(run));
    }
  }

  /** @param key The names that a pair in the block would spell. */
  find(key: Path): Twin | undefined {
    const word = firstWord(key.join(' '));
    if (!this.#runsByWord.has(word)) return undefined;
    const twins = this.#twinsByWord.get(word) ?? this.#twinsOf(word);
    this.#twinsByWord.set(word, twins);
    return twins.get(this.#idOf(key));
  }

  /** Of several twins the last counts, unless it is indented as an example is. */
  #twinsOf(word: string): Map<string, Twin> {
    const twins = new Map<string, Twin>();
    for (const run of this.#runsByWord.get(word) ?? []) {
      const { after } = run;
      const sibling = after ?? this.block.entries[0];
      const usualSign = sibling?.form === 'pair' ? signOf(this.tree.text, sibling) : undefined;
      for (const lines of this.#statementsOf(run).get(word) ?? []) {
        const source = sourceOf(lines);
        const uncommented =
          this.#uncomment(source) ??
          (PLACEHOLDER.test(source) && this.#uncomment(withValue(source)));
        if (!uncommented || uncommented.entry.form !== 'pair') continue;
        if (isProse(uncommented, usualSign, this.codec.comments?.pairSign)) continue;
        const id = this.#idOf(keyOf(uncommented));
        const rival = twins.get(id)?.lines[0];
        if (!rival || !isDeeper(lines[0], rival)) twins.set(id, { after, lines, uncommented });
      }
    }
    return twins;
  }

  #statementsOf(run: Run): Map<string, Statement[]> {
    const known = this.#statements.get(run);
    if (known) return known;
    const byWord = new Map<string, Statement[]>();
    for (const statement of statementsIn(this.tree.text, this.block, run.lines, this.#uncomment)) {
      const word = firstWord(statement[0].text);
      const others = byWord.get(word);
      if (others) others.push(statement);
      else byWord.set(word, [statement]);
    }
    this.#statements.set(run, byWord);
    return byWord;
  }

  readonly #uncomment: Uncomment = (source) =>
    (this.#uncommenter ??= uncommenter(this.tree, this.codec, this.printer, this.block))(source);

  #idOf(key: Path): string {
    return pathId(key.map((name) => this.codec.fold?.(String(name), undefined) ?? name));
  }
}

function firstWord(text: string): string {
  return /[\p{L}\p{N}_]+/u.exec(text)?.[0].toLowerCase() ?? '';
}

function withValue(source: string): string {
  return source.replace(PLACEHOLDER, source.endsWith(' =') ? ' 0' : '0');
}

/** The names that a pair spells. One that is an element of an array stands for the array. */
function keyOf({ entry, path }: Uncommented): Path {
  const key = path.slice(-entry.depth);
  const index = key.findIndex((segment) => typeof segment === 'number');
  return index < 0 ? key : key.slice(0, index);
}
