// What each change that `Prefs` offers does to the stored values, and how it is replayed.
import type { CommentPosition } from '../../document/comments/arguments.js';
import type { Editor } from '../../document/editor.js';
import { describeKind } from '../../model/describe.js';
import { PrefsError } from '../../model/errors.js';
import { showPath, startsWith, valueAt, type Path } from '../../model/path.js';
import { isArray, isScalar, isTable, kindOf, type Value } from '../../model/value.js';
import type { Settings } from '../settings.js';
import type { VersionKey } from '../upgrading/version-key.js';
import type { Checks } from '../values/checks.js';
import { storedIn } from '../values/stored.js';
import type { View } from '../values/view.js';
import { differences, resets, type Edit } from './edits.js';
import type { Transaction } from './transaction.js';

export class Changes {
  constructor(
    private readonly settings: Settings,
    private readonly view: View,
    private readonly checks: Checks,
  ) {}

  set(transaction: Transaction, path: Path, value: Value): void {
    const fallback = valueAt(this.settings.defaults, path);
    this.#write(transaction, path, value, (stored) =>
      isTable(value) ? differences(path, stored, value, fallback) : [{ kind: 'set', path, value }],
    );
  }

  /** The value that was removed. */
  delete(transaction: Transaction, path: Path): Value | undefined {
    const { editor } = transaction;
    if (this.settings.version?.touches(path)) {
      const rest = storedIn(editor, this.settings.version).get(path);
      // A table that holds the version is only emptied.
      if (rest !== undefined) this.replace(transaction, path, {});
      else this.#demandNotVersion(path);
      return rest;
    }
    const array = this.arrayAround(editor, path);
    if (array && this.view.get(editor, path) === undefined) return undefined;
    if (array) this.#storeArray(editor, array);
    const value = editor.get(path);
    editor.delete(path);
    if (array) transaction.addArray(array);
    else transaction.add({ kind: 'delete', path });
    return value;
  }

  /** Makes the value at `path` exactly `value`, whatever another writer has put at its keys. */
  replace(transaction: Transaction, path: Path, value: Value): void {
    this.#write(transaction, path, value, (stored) => resets(path, stored, value));
  }

  /** Puts the default at `path`, or leaves it to show through. */
  reset(transaction: Transaction, path: Path): void {
    const { defaults, writeDefaults } = this.settings;
    const fallback = valueAt(defaults, path);
    const isWritten = writeDefaults || this.arrayAround(transaction.editor, path) !== undefined;
    if (fallback !== undefined && isWritten) this.replace(transaction, path, fallback);
    else if (path.length > 0) this.delete(transaction, path);
    else this.replace(transaction, path, {});
  }

  /** Whether there was a value to move. */
  rename(transaction: Transaction, from: Path, to: Path): boolean {
    const { editor } = transaction;
    const { version } = this.settings;
    if (version && (version.touches(from) || version.touches(to))) throw version.refusal();
    const arrays = [this.arrayAround(editor, from), this.arrayAround(editor, to)];
    if (!(arrays[0] ? this.view.get(editor, from) !== undefined : editor.shapeAt(from)))
      return false;
    transaction.settle();
    if (arrays[0]) this.#storeArray(editor, arrays[0]);
    if (!startsWith(to, from)) this.#openWay(editor, to);
    editor.rename(from, to);

    // The new key's default may give the text another type, which only reading it back shows.
    const moved = (): Value | undefined => editor.get(to);
    const retypes = !this.checks.allows(to, moved() ?? null);
    if (retypes) editor.commit();
    const value = moved();
    if (value !== undefined) this.checks.demand(to, value);
    // A move below itself leaves a table where the value was.
    const left = startsWith(to, from) ? editor.get(from) : undefined;
    if (left !== undefined) this.checks.demand(from, left);
    if (arrays.some(Boolean)) {
      transaction.addWhole(arrays[0] ?? from);
      transaction.addWhole(arrays[1] ?? to);
    } else transaction.add({ kind: 'rename', path: from, to, retypes });
    return true;
  }

  comment(
    transaction: Transaction,
    path: Path,
    text: string | null,
    position: CommentPosition,
  ): void {
    this.#demandNotVersion(path);
    transaction.settle();
    transaction.editor.setComment(path, text, position);
    transaction.add({ kind: 'comment', path, text, position });
  }

  /** The outermost array that `path` leads into, if it leads into one. */
  arrayAround(editor: Editor, path: Path): Path | undefined {
    for (let depth = 1; depth < path.length; depth++) {
      const parent = path.slice(0, depth);
      const shape = this.view.isRejected(editor, parent) ? undefined : editor.shapeAt(parent);
      if (shape ? shape === 'array' : isArray(valueAt(this.settings.defaults, parent)))
        return parent;
    }
    return undefined;
  }

  #write(
    transaction: Transaction,
    path: Path,
    value: Value,
    editsFrom: (stored: Value | undefined) => Iterable<Edit>,
  ): void {
    const { editor } = transaction;
    const { version } = this.settings;
    const whole = version ? version.keptIn(editor, path, value) : value;
    this.checks.demand(path, value);
    const array = this.#openWay(editor, path);
    const stored = isTable(value) ? storedIn(editor, version).get(path) : undefined;
    editor.set(path, whole);
    if (array) transaction.addArray(array);
    else {
      for (const edit of editsFrom(stored)) {
        const replayed = version ? sparing(version, edit, stored, path.length) : [edit];
        for (const each of replayed) transaction.add(each);
      }
    }
  }

  #demandNotVersion(path: Path): void {
    const { version } = this.settings;
    if (version?.covers(path)) throw version.refusal();
  }

  /** Makes the parents of `path` in the file what `get` shows them to be. Gives the array among them. */
  #openWay(editor: Editor, path: Path): Path | undefined {
    const array = this.arrayAround(editor, path);
    for (let depth = 1; depth < (array ?? path).length; depth++) {
      const parent = path.slice(0, depth);
      // A table that a schema refuses keeps its keys, since this edit may be what mends it.
      const isMendable = this.settings.schema && editor.shapeAt(parent) === 'table';
      const isRejected = !isMendable && this.view.isRejected(editor, parent);
      if (!isRejected && editor.shapeAt(parent)) continue;
      const fallback = valueAt(this.settings.defaults, parent);
      if (isScalar(fallback) && fallback !== null) {
        throw throughScalar(path, parent, describeKind(kindOf(fallback)));
      }
      if (isRejected) editor.set(parent, {});
    }
    if (!array) return undefined;
    const element = path.slice(0, array.length + 1);
    if (element.length < path.length && !this.checks.allows(element, {})) {
      throw throughScalar(path, element, 'an element of an array of plain values');
    }
    this.#storeArray(editor, array);
    return array;
  }

  /** An array whose default is showing has to be in the file before a part of it can change. */
  #storeArray(editor: Editor, path: Path): void {
    if (editor.shapeAt(path) === 'array' && !this.view.isRejected(editor, path)) return;
    this.#openWay(editor, path);
    editor.set(path, this.view.get(editor, path) as Value);
  }
}

/**
 * `edit`, except that a table on the way to the version is emptied instead of deleted.
 * @param stored What was stored at the first `depth` segments of its path.
 */
function sparing(
  version: VersionKey,
  edit: Edit,
  stored: Value | undefined,
  depth: number,
): Edit[] {
  if (edit.kind !== 'delete' || !version.touches(edit.path)) return [edit];
  const emptying = resets(edit.path, valueAt(stored, edit.path, depth), {});
  return [...emptying].flatMap((each) => sparing(version, each, stored, depth));
}

function throughScalar(path: Path, parent: Path, what: string): PrefsError {
  const reason = `${showPath(parent)} is ${what}, not a table`;
  return new PrefsError(
    'INVALID_KEY',
    `cannot set ${showPath(path)}: ${reason}; set that key itself`,
  );
}
