// The pages that have connected, for as long as each lives.
import type { Push } from '../protocol.js';
import type { IpcEvent, IpcSender } from './ipc.js';

/** After each of these, the page that connected is no more. */
const ENDINGS = ['destroyed', 'did-navigate', 'render-process-gone'];

/** The page stays, but `trust` may judge its new address differently. */
const NEW_ADDRESS = 'did-navigate-in-page';

/** A page that misses more pushes is forgotten. Its next request is answered with a snapshot. */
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
      // A frame that is gone throws when it is asked.
      return false;
    }
  }

  /** Starts pushing to a page. Tells whether it needs a snapshot: it is new, or has missed pushes. */
  add(sender: IpcSender): boolean {
    const known = this.#connected.get(sender);
    if (known) return known.pending.splice(0).length > 0;
    // A listener of the page's own change may have destroyed it, and no ending would follow.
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

  /** If `trust` throws, or gives anything but `true`, that is a no. */
  #trusts(url: string): boolean {
    try {
      const verdict: unknown = this.trust(url);
      return verdict === true;
    } catch {
      return false;
    }
  }
}
