// The members of Electron's objects that `servePrefs` uses.

/** The part of Electron's `ipcMain` that `servePrefs` uses. */
export interface IpcMain {
  handle(channel: string, listener: (event: IpcEvent, message: unknown) => unknown): void;
  removeHandler(channel: string): void;
}

/** The part of Electron's `IpcMainInvokeEvent` that `servePrefs` uses. */
export interface IpcEvent {
  readonly sender: IpcSender;
  /** The frame that sent the message, or `null` if it has since navigated or been destroyed. */
  readonly senderFrame: IpcFrame | null;
}

/** The part of Electron's `WebFrameMain` that `servePrefs` uses. */
export interface IpcFrame {
  readonly url: string;
  readonly parent: unknown;
}

/** The part of Electron's `WebContents` that `servePrefs` uses. */
export interface IpcSender {
  readonly mainFrame: IpcFrame;
  send(channel: string, message: unknown): void;
  isDestroyed(): boolean;
  on(event: string, listener: () => void): unknown;
  removeListener(event: string, listener: () => void): unknown;
}
