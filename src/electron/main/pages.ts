// The pages that have connected, for as long as each lives.
import type { Push } from '../protocol.js';
import type { IpcEvent, IpcSender } from './ipc.js';

/** After each of these, the page that connected is no more. */
const ENDINGS = ['destroyed', 'did-navigate', 'render-process-gone'];

export class Pages {
  /** Each with the function that forgets it. */
  readonly #connected = new Map<IpcSender, () => void>();

  constructor(
    private readonly trust: (url: string) => boolean,
    private readonly channel: string,
  ) {}

  /** Whether a message comes from the top frame of a trusted page. */
  isTrusted({ senderFrame }: IpcEvent): boolean {
    return this.#trusts(() => (senderFrame && !senderFrame.parent ? senderFrame.url : undefined));
  }

  /** Starts pushing to a page. Tells whether it was not getting pushes before. */
  add(sender: IpcSender): boolean {
    if (this.#connected.has(sender)) return false;
    const forget = (): void => {
      this.#connected.delete(sender);
      for (const ending of ENDINGS) sender.removeListener(ending, forget);
    };
    for (const ending of ENDINGS) sender.on(ending, forget);
    this.#connected.set(sender, forget);
    return true;
  }

  push(push: Push): void {
    for (const [sender, forget] of this.#connected) {
      try {
        if (this.#trusts(() => (sender.isDestroyed() ? undefined : sender.mainFrame.url)))
          sender.send(this.channel, push);
        else forget();
      } catch {
        // Its frame is being torn down, which must not keep the other pages from hearing.
        forget();
      }
    }
  }

  clear(): void {
    for (const forget of this.#connected.values()) forget();
  }

  /** A frame that is gone throws when it is asked, and `trust` may throw too. Neither is a yes. */
  #trusts(urlOf: () => string | undefined): boolean {
    try {
      const url = urlOf();
      const verdict: unknown = url !== undefined && this.trust(url);
      return verdict === true;
    } catch {
      return false;
    }
  }
}
