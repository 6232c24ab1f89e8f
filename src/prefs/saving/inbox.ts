// What other instances have done to the file. It is parsed only when someone looks.
import { replay } from '../editing/edits.js';
import type { Transaction } from '../editing/transaction.js';
import type { Memory } from '../memory.js';
import type { Settings } from '../settings.js';
import type { Follower } from './follower.js';
import { WorkingCopy } from './working-copy.js';

/** The bytes that a sibling saved, or `undefined` if it removed the file. */
interface News {
  readonly bytes: Uint8Array | undefined;
}

export class Inbox {
  #news: News | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly memory: Memory,
    private readonly follower: Follower,
  ) {}

  put(bytes: Uint8Array | undefined): void {
    this.#news = { bytes };
  }

  /** For when the file itself has been read or written since. */
  clear(): void {
    this.#news = undefined;
  }

  /** Brings memory up to date. No change may be under way. */
  take(): void {
    const news = this.#news;
    if (!news) return;
    this.clear();
    if (news.bytes) this.follower.followIfSound(news.bytes);
    else this.memory.show(this.#withPending(news), 'external');
  }

  /**
   * Shows a change under way what a sibling saved from inside it, or it would compute with old
   * values. Only the values come in: the text follows when the edits are replayed on the file.
   */
  showTo(transaction: Transaction): void {
    const news = this.#news;
    if (!news || news === transaction.heard?.news) return;
    const [copy, intended] = [this.#withPending(news), this.#withPending(news)];
    replay(intended.editor, transaction.edits);
    transaction.editor.set([], intended.editor.values);
    transaction.heard = { news, copy };
  }

  /** The file as the news has it, with the unsaved edits on top. */
  #withPending({ bytes }: News): WorkingCopy {
    const { copy: known, pending } = this.memory;
    let copy = bytes
      ? WorkingCopy.read(bytes, this.settings, known.editor.values)
      : WorkingCopy.unborn(this.settings);
    if (pending.edits.length > 0) copy = copy.born(this.settings);
    replay(copy.editor, pending.edits);
    return copy;
  }
}
