import type { Block, Entry, Skip, TableNode } from '../../document/tree/syntax.js';
import { showPath } from '../../model/path.js';
import { LINES } from '../scanning/block-styles.js';
import { Cursor } from '../scanning/cursor.js';
import { skipDirective } from '../scanning/first-line.js';
import { shadow } from '../scanning/repeats.js';
import { findArrays } from './arrays.js';
import { brokenPair, brokenSection, isHeaderAt } from './recovery.js';
import { KEY_CLOSER, scalarIn, uncommented } from './scalars.js';
import { headerHint, pairHint } from './hints.js';

const BLANKS = /[ \t\v\f]*/y;
const GAP = /[ \t\v\f\r\n]*/y;
const WORD = /\w+/y;

export class MimiParser extends Cursor {
  /** The table of the current section, and its path. */
  #table = this.tree.root;
  #path: string[] = [];

  parse(): void {
    const top = this.tree.block(undefined, 0, LINES);
    let block = top;
    this.at = skipDirective(this.tree);
    for (this.skip(GAP); !this.atEnd(); this.skip(GAP)) {
      if (this.sees('#')) this.lineComment();
      else if (this.sees('[') || (this.tree.isSkipping && isHeaderAt(this.text, this.at))) {
        if (block !== top) block.end = this.at;
        this.#try(top, () => this.#header(top), brokenSection);
        block = this.tree.block(top.entries.at(-1), this.at, LINES);
      } else if (this.tree.isSkipping) this.#try(block, () => this.#pair(block), brokenPair);
      else this.#pair(block);
    }
    findArrays(this.tree.root, this.tree.context.defaults);
  }

  #try(block: Block, read: () => void, broken: (text: string, start: number) => Skip): void {
    const start = this.at;
    const skipped = this.tree.attempt(block, read, () => broken(this.text, start));
    if (skipped) this.at = skipped.end;
  }

  #header(top: Block): Entry {
    const line = uncommented(this.restOfLine());
    if (!this.sees('[')) this.fail('this header has no opening bracket: add a [');
    if (!line.endsWith(']')) {
      const closed = line.lastIndexOf(']') + 1;
      this.fail(
        headerHint(line),
        this.at + closed + Math.max(0, line.slice(closed).search(/[^ \t]/)),
      );
    }
    const entry = this.tree.entry(top, 'header', this.at);
    const inside = line.slice(1, -1);
    entry.keyStart = this.at + 1 + inside.length - inside.trimStart().length;
    entry.keyEnd = entry.keyStart + inside.trim().length;
    [this.#table, this.#path] = [this.tree.root, []];
    for (const { 0: name, index } of line.matchAll(/\w+/g)) {
      this.tree.checkDepth(this.#path.push(name), entry.start);
      this.#table = this.#enter(name, entry.start + index);
    }
    if (this.#table.entry) (this.#table.reopened ??= []).push(entry);
    else this.#table.entry = entry;
    entry.valueStart = entry.end = this.at += line.length;
    this.#endLine(entry, false);
    return entry;
  }

  #enter(name: string, offset: number): TableNode {
    const node = this.#table.members.get(name) ?? this.tree.table(undefined);
    if (node.kind !== 'table') {
      const line = String(this.tree.lineOf((node.entry as Entry).start));
      const fault = `${showPath(this.#path)} has a value on line ${line}, so it cannot be a section`;
      this.fail(`${fault}: remove or rename one of the two`, offset);
    }
    this.#table.members.set(name, node);
    return node;
  }

  #pair(block: Block): void {
    const entry = this.tree.entry(block, 'pair', this.at);
    const name = this.sees('"') ? this.#quotedKey() : this.match(WORD);
    entry.keyEnd = this.at;
    this.skip(BLANKS);
    if (name === undefined || !this.eat(':'))
      this.fail(pairHint(uncommented(this.restOfLine(entry.start))));
    this.tree.checkDepth(this.#path.length + 1, entry.start);

    const afterColon = this.at;
    this.skip(BLANKS);
    // Where only a comment follows, the blanks are the comment's.
    if (this.sees('#')) this.at = afterColon;
    const [value, length] = scalarIn(this.restOfLine());
    entry.valueStart = this.at;
    entry.end = this.at += length;
    this.#endLine(entry, typeof value === 'number' || typeof value === 'bigint');

    const node = this.tree.leaf(entry, value);
    const earlier = this.#table.members.get(name);
    if (earlier) shadow(this.tree, node, earlier, [...this.#path, name]);
    this.#table.members.set(name, node);
  }

  #quotedKey(): string | undefined {
    const rest = this.restOfLine(this.at + 1);
    const length = rest.search(KEY_CLOSER);
    if (length < 0) return undefined;
    this.at += length + 2;
    return rest.slice(0, length);
  }

  /** lumi misreads a line that has a comment behind anything but a number, so none is added. */
  #endLine(entry: Entry, isNumber: boolean): void {
    if (!isNumber && !this.restOfLine().includes('#')) entry.takesLine = true;
  }
}
