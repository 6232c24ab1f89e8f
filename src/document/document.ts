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

/** Parsed text that you can edit by key path. An edit changes only the text that it has to. */
export class Document {
  readonly #editor: Editor;
  readonly #byteOrderMark: string;

  /** @internal */
  constructor(editor: Editor, byteOrderMark: string) {
    this.#editor = editor;
    this.#byteOrderMark = byteOrderMark;
  }

  /** Problems in the text that did not stop the parser. */
  get problems(): readonly Problem[] {
    return Object.freeze([...this.#editor.problems]);
  }

  /** Format-specific data that is not part of the values, such as RUNE's `@` entries. */
  get metadata(): Table {
    return handOut(this.#editor.metadata);
  }

  get(key: Key): Value | undefined {
    return handOut(this.#editor.get(this.#path(key)));
  }

  has(key: Key): boolean {
    return this.#editor.get(this.#path(key)) !== undefined;
  }

  /** Sets a value, and creates any missing parent tables. If the call throws, nothing changes. */
  set(key: Key, value: Input<Value>): void {
    const path = this.#path(key);
    this.#editor.set(path, takeValue(value, path, this.#editor.format.context.limits.depth));
  }

  /** Removes a key, and returns whether it existed. */
  delete(key: Key): boolean {
    return this.#editor.delete(this.#path(key));
  }

  /**
   * Moves a value with its comments, replacing any value at `to`. Returns whether `from` existed.
   */
  rename(from: Key, to: Key): boolean {
    return this.#editor.rename(this.#path(from), this.#path(to));
  }

  /** Returns a key's comment, without comment markers. The key `[]` means the whole file. */
  getComment(key: Key, position?: CommentPosition): string | undefined {
    const path = resolveKeyOrRoot(key, this.#editor.knows);
    return this.#editor.getComment(path, checkedPosition(path, position));
  }

  /**
   * Writes a key's comment, or removes it if `text` is `null`. The key `[]` means the whole file.
   */
  setComment(key: Key, text: string | null, position?: CommentPosition): void {
    const path = resolveKeyOrRoot(key, this.#editor.knows);
    this.#editor.setComment(path, checkedComment(path, text), checkedPosition(path, position));
  }

  /** Returns the location of a key in the text. */
  locate(key: Key): Location | undefined {
    return this.#editor.locate(this.#path(key));
  }

  /** Returns all values, deeply frozen. */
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
