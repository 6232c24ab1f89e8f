// The members of Electron's objects that the main half uses.

export interface IpcMain {
  handle(channel: string, listener: (event: IpcEvent, message: unknown) => unknown): void;
  removeHandler(channel: string): void;
}

export interface IpcEvent {
  readonly sender: IpcSender;
  /** Null once the frame has navigated or is gone. */
  readonly senderFrame: IpcFrame | null;
}

/** A `WebFrameMain`. */
export interface IpcFrame {
  readonly url: string;
  readonly parent: unknown;
}

/** A `WebContents`. */
export interface IpcSender {
  readonly mainFrame: IpcFrame;
  send(channel: string, message: unknown): void;
  isDestroyed(): boolean;
  on(event: string, listener: () => void): unknown;
  removeListener(event: string, listener: () => void): unknown;
}
