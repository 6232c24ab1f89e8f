import type { Editor } from '../../document/editor.js';
import { pathId, type Path } from '../../model/path.js';
import type { WorkingCopy } from '../saving/working-copy.js';
import type { Edit } from './edits.js';

/** `array` is one that was edited inside; `settled` follows the edits that stand for those. */
type Step = Edit | { readonly kind: 'array'; readonly path: Path } | { readonly kind: 'settled' };

/** One change under way: the text that it is made on, and the edits that would make it again. */
export class Transaction {
  readonly #steps: Step[] = [];
  /** A sibling's save that the text has taken in, and the file as that left it. */
  heard: { readonly news: object; readonly copy: WorkingCopy } | undefined;

  constructor(
    readonly editor: Editor,
    public wantsSave: boolean,
  ) {}

  get edits(): Edit[] {
    this.settle();
    return this.#steps.filter((step) => step.kind !== 'array' && step.kind !== 'settled');
  }

  /** Runs `work`. If it throws, neither the text nor the edits keep anything of it. */
  attempt<T>(work: (transaction: Transaction) => T): T {
    const [mark, heard] = [this.#steps.length, this.heard];
    try {
      return this.editor.transaction(() => work(this));
    } catch (error) {
      this.#steps.length = mark;
      this.heard = heard;
      throw error;
    }
  }

  add(edit: Edit): void {
    this.#steps.push(edit);
  }

  /** Notes that the value at `path` is to be replayed whole, as it is now. */
  addWhole(path: Path): void {
    const value = this.editor.get(path);
    this.add(value === undefined ? { kind: 'delete', path } : { kind: 'set', path, value });
  }

  /** As `addWhole`, but later and once: a copy for each edit of an element would be quadratic. */
  addArray(path: Path): void {
    this.#steps.push({ kind: 'array', path });
  }

  /** Takes the copies that `addArray` put off. An edit that builds on an array needs that first. */
  settle(): void {
    const since = this.#steps.findLastIndex(({ kind }) => kind === 'settled') + 1;
    const arrays = new Map<string, Path>();
    for (const step of this.#steps.slice(since)) {
      if (step.kind === 'array') arrays.set(pathId(step.path), step.path);
    }
    for (const path of arrays.values()) this.addWhole(path);
    this.#steps.push({ kind: 'settled' });
  }
}
