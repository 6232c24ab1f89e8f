import { handOut } from '../model/handout.js';
import { takeValue } from '../model/intake.js';
import { resolveKey, resolveKeyOrRoot } from '../model/key.js';
import type { Location } from '../model/parse-error.js';
import type { Path } from '../model/path.js';
import type { Problem } from '../model/problem.js';
import type { Key } from '../model/typed/paths.js';
import type { Input } from '../model/typed/values.js';
import type { Table, Value } from '../model/value.js';
import { checkedComment, checkedPosition, type CommentPosition } from './comments/arguments.js';
import type { Editor } from './editor.js';

/** A text that can be edited by key path. An edit touches nothing but what it has to. */
export class Document {
  readonly #editor: Editor;
  readonly #byteOrderMark: string;

  /** @internal */
  constructor(editor: Editor, byteOrderMark: string) {
    this.#editor = editor;
    this.#byteOrderMark = byteOrderMark;
  }

  /** The faults in the text that reading could go on after. */
  get problems(): readonly Problem[] {
    return Object.freeze([...this.#editor.problems]);
  }

  /** What the format keeps outside the data. */
  get metadata(): Table {
    return handOut(this.#editor.metadata);
  }

  get(key: Key): Value | undefined {
    return handOut(this.#editor.get(this.#path(key)));
  }

  has(key: Key): boolean {
    return this.#editor.get(this.#path(key)) !== undefined;
  }

  /** Sets a value, and makes missing parents. If it throws, nothing has changed. */
  set(key: Key, value: Input<Value>): void {
    const path = this.#path(key);
    this.#editor.set(path, takeValue(value, path, this.#editor.format.context.limits.depth));
  }

  /** Removes a key, and tells whether it was there. */
  delete(key: Key): boolean {
    return this.#editor.delete(this.#path(key));
  }

  /** Moves a value with its comments, over whatever is at `to`. Tells whether `from` was there. */
  rename(from: Key, to: Key): boolean {
    return this.#editor.rename(this.#path(from), this.#path(to));
  }

  /** The text of a key's comment, without markers. The key `[]` is the whole file. */
  getComment(key: Key, position?: CommentPosition): string | undefined {
    const path = resolveKeyOrRoot(key, this.#editor.knows);
    return this.#editor.getComment(path, checkedPosition(path, position));
  }

  /** Writes a key's comment, or with `null` removes it. The key `[]` is the whole file. */
  setComment(key: Key, text: string | null, position?: CommentPosition): void {
    const path = resolveKeyOrRoot(key, this.#editor.knows);
    this.#editor.setComment(path, checkedComment(path, text), checkedPosition(path, position));
  }

  /** Where a key stands. */
  locate(key: Key): Location | undefined {
    return this.#editor.locate(this.#path(key));
  }

  /** All values, deeply frozen. */
  toJS(): Table {
    return handOut(this.#editor.values);
  }

  toString(): string {
    return this.#byteOrderMark + this.#editor.text;
  }

  #path(key: Key): Path {
    return resolveKey(key, this.#editor.knows);
  }
}
