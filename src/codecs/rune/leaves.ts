// Reading a value that is no array: a scalar, a variable or a reference.
import { skipBlanks } from '../../document/tree/lines.js';
import type { Entry, LeafNode } from '../../document/tree/syntax.js';
import { defaultAt } from '../../model/defaults.js';
import type { Path } from '../../model/path.js';
import { numberFromText } from '../../model/text-forms.js';
import type { Cursor } from '../scanning/cursor.js';
import { dollarAt, isInert, isOneReference } from './dollars.js';
import { isReserved, KEYWORDS, NAME_RULE, nameAt } from './names.js';
import { readLiteral, readString } from './scalars.js';
import { valueHint } from './hints.js';
import type { Source } from './source.js';

export class Leaves {
  constructor(
    private readonly cursor: Cursor,
    private readonly source: Source,
  ) {}

  read(entry: Entry, at: Path): LeafNode {
    const { cursor, source } = this;
    const { tree, text, at: start } = cursor;
    const literal = readLiteral(cursor);
    if (literal !== undefined) return tree.leaf(entry, literal);
    const string = readString(cursor);
    if (string !== undefined) return this.#string(entry, at, string);
    if (cursor.eat('$')) {
      const value = source.variables.dollar(this.#path(), start);
      const hint = 'only env, sys and runtime follow a $: refer to a key without it';
      return this.#computed(entry, value ?? cursor.fail(hint, start));
    }
    const word = nameAt(text, start);
    const keyword = KEYWORDS.get(word);
    if (keyword !== undefined) {
      cursor.at += word.length;
      return tree.leaf(entry, keyword);
    }
    if (word === '' || isReserved(word)) cursor.fail(valueHint(cursor.restOfLine()));
    return this.#reference(entry, at, this.#path());
  }

  /** The name here. `what` it would be is for the error. */
  name(what: string): string {
    const { cursor } = this;
    const name = nameAt(cursor.text, cursor.at);
    if (name === '') {
      if (cursor.sees('//') || cursor.sees(';')) cursor.fail('a comment starts with #');
      cursor.fail(`expected ${what} here: it has no quotes, ${NAME_RULE}`);
    }
    if (isReserved(name)) cursor.fail(`${name} is a reserved word: choose another name`);
    cursor.at += name.length;
    return name;
  }

  #path(): string[] {
    const { cursor } = this;
    const path: string[] = [];
    for (;;) {
      cursor.skipBlanks();
      path.push(this.name('a name'));
      const next = skipBlanks(cursor.text, cursor.at);
      if (cursor.text[next] !== '.') return path;
      cursor.at = next + 1;
    }
  }

  #string(entry: Entry, at: Path, text: string): LeafNode {
    const { tree, variables, negatives } = this.source;
    const offset = entry.valueStart;
    if (!text.includes('$') || isInert(text)) {
      const leaf = tree.leaf(entry, text);
      const number = text.startsWith('-') ? numberFromText(text) : undefined;
      if (number !== undefined && typeof defaultAt(tree.context.defaults, at) === 'number')
        negatives.set(leaf, number);
      return leaf;
    }
    if (!isOneReference(text)) return this.#computed(entry, variables.substitute(text, offset));
    const dollar = dollarAt(text, 0);
    variables.checkEnd(dollar, offset);
    if (dollar.end < text.length) {
      const message =
        'this string is one reference, so the text after its path is dropped: remove that, or put a space or / into the string';
      tree.report('PARSE', offset, message, at);
    }
    const value = variables.dollar(dollar.path, offset);
    return value === undefined
      ? this.#reference(entry, at, dollar.path)
      : this.#computed(entry, value);
  }

  /** It stands for something else, but depends on no key. */
  #computed(entry: Entry, value: string): LeafNode {
    const { tree } = this.source;
    const leaf = tree.leaf(entry, value);
    tree.references.set(leaf, []);
    return leaf;
  }

  #reference(entry: Entry, at: Path, target: readonly string[]): LeafNode {
    const { source } = this;
    const leaf = source.tree.leaf(entry, target.join('.'));
    source.references.set(leaf, { source, offset: entry.valueStart, at, target });
    return leaf;
  }
}
