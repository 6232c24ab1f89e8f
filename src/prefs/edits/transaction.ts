import type { Editor } from '../../document/editor.js';
import { pathId, type Path } from '../../model/path.js';
import { isScalar, type Value } from '../../model/value.js';
import type { Config } from '../config.js';
import type { View } from '../values/view.js';
import type { WorkingCopy } from '../working-copy.js';
import type { Assignment, Edit } from './edit.js';

/** A value that is being edited in place. It becomes an edit when the transaction is settled. */
interface Opened {
  readonly kind: 'opened';
  readonly path: Path;
  readonly before: Value | undefined;
}

/** One change under way: the text that it is made on, and the edits that would make it again. */
export class Transaction {
  readonly #steps: (Edit | Opened)[] = [];
  /** The first step that is not settled. */
  #unsettled = 0;
  /** Where each opened value is among the steps. An undone attempt may leave an entry outdated. */
  readonly #opened = new Map<string, readonly [number, Opened]>();
  wantsSave: boolean;
  /** A peer's save whose values have been taken in, and the file as that save left it. */
  peer: { readonly save: object; readonly copy: WorkingCopy } | undefined;

  constructor(
    readonly editor: Editor,
    readonly config: Config,
    readonly view: View,
  ) {
    this.wantsSave = config.writesThrough;
  }

  get edits(): Edit[] {
    this.settle();
    return this.#steps.filter((step) => step.kind !== 'opened');
  }

  /** Runs `work`. If it throws, neither the text nor the edits keep anything of it. */
  attempt<T>(work: (transaction: Transaction) => T): T {
    const before = [this.#steps.length, this.#unsettled, this.peer] as const;
    try {
      return this.editor.transaction(() => work(this));
    } catch (error) {
      [this.#steps.length, this.#unsettled, this.peer] = before;
      throw error;
    }
  }

  add(edit: Edit): void {
    this.#steps.push(edit);
  }

  /** Runs `change`, which puts `value` at a `path` outside any array, and notes that. */
  assign({ kind, path, value }: Omit<Assignment, 'before'>, change: () => void): void {
    const before = this.view.stored(this.editor, path);
    if (before !== undefined && !isScalar(before)) this.settle();
    change();
    const after = isScalar(value) ? value : this.view.stored(this.editor, path);
    this.add({ kind, path, before, value: after });
  }

  /** To be called before a part of the value at `path` is edited. A copy for each would be quadratic. */
  open(path: Path): void {
    const [index = -1, known] = this.#opened.get(pathId(path)) ?? [];
    if (index >= this.#unsettled && this.#steps[index] === known) return;
    const step = { kind: 'opened', path, before: this.view.stored(this.editor, path) } as const;
    this.#opened.set(pathId(path), [this.#steps.push(step) - 1, step]);
  }

  /** Turns the opened values into edits. An edit that builds on one of them needs that first. */
  settle(): void {
    const seen = new Set<string>();
    for (const step of this.#steps.slice(this.#unsettled)) {
      if (step.kind !== 'opened' || seen.has(pathId(step.path))) continue;
      seen.add(pathId(step.path));
      this.add({ ...step, kind: 'set', value: this.view.stored(this.editor, step.path) });
    }
    this.#unsettled = this.#steps.length;
  }
}
