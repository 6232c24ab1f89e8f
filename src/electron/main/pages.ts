// Tracks the connected pages, and sends pushes to them.
import type { Push } from '../protocol.js';
import type { IpcEvent, IpcSender } from './ipc.js';

/** Events that mean that the connected page is gone. */
const ENDINGS = ['destroyed', 'did-navigate', 'render-process-gone'];

/** An in-page navigation keeps the page, but `trust` may judge its new URL differently. */
const NEW_ADDRESS = 'did-navigate-in-page';

/** A page that misses more pushes than this is dropped. Its next request gets a snapshot. */
const MOST_PENDING = 1000;

interface Page {
  /** The pushes that wait until the page is trusted again. A mirror cannot skip one. */
  readonly pending: Push[];
  readonly forget: () => void;
}

export class Pages {
  readonly #connected = new Map<IpcSender, Page>();

  constructor(
    private readonly trust: (url: string) => boolean,
    private readonly channel: string,
  ) {}

  /** Whether a message comes from the top frame of a trusted page. */
  isTrusted({ senderFrame }: IpcEvent): boolean {
    try {
      return !!senderFrame && !senderFrame.parent && this.#trusts(senderFrame.url);
    } catch {
      // Reading a property of a destroyed frame throws.
      return false;
    }
  }

  /**
   * Starts pushing to a page. Returns `true` if it is new or missed pushes, so needs a snapshot.
   */
  add(sender: IpcSender): boolean {
    const known = this.#connected.get(sender);
    if (known) return known.pending.splice(0).length > 0;
    // A change listener may have just destroyed the page, and then no event would remove it here.
    if (sender.isDestroyed()) return true;
    const catchUp = (): void => {
      this.#sendPending(sender, page);
    };
    const forget = (): void => {
      this.#connected.delete(sender);
      for (const ending of ENDINGS) sender.removeListener(ending, forget);
      sender.removeListener(NEW_ADDRESS, catchUp);
    };
    const page: Page = { pending: [], forget };
    for (const ending of ENDINGS) sender.on(ending, forget);
    sender.on(NEW_ADDRESS, catchUp);
    this.#connected.set(sender, page);
    return true;
  }

  push(push: Push): void {
    for (const [sender, page] of this.#connected) {
      page.pending.push(push);
      this.#sendPending(sender, page);
    }
  }

  clear(): void {
    for (const { forget } of this.#connected.values()) forget();
  }

  #sendPending(sender: IpcSender, { pending, forget }: Page): void {
    if (pending.length === 0) return;
    try {
      if (sender.isDestroyed()) forget();
      else if (this.#trusts(sender.mainFrame.url)) {
        for (const push of pending.splice(0)) sender.send(this.channel, push);
      } else if (pending.length > MOST_PENDING) forget();
    } catch {
      // A disposed frame throws when asked for its address, whereas a send to it is only logged.
      forget();
    }
  }

  /** A page is untrusted if `trust` throws or returns anything other than `true`. */
  #trusts(url: string): boolean {
    try {
      const verdict: unknown = this.trust(url);
      return verdict === true;
    } catch {
      return false;
    }
  }
}
