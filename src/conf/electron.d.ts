// The parts of Electron that the store uses. Each kind of process has only some of them.
declare module 'electron' {
  const electron: {
    readonly app?: { getPath(name: 'userData'): string; getVersion(): string };
    readonly ipcMain?: {
      on(channel: string, listener: (event: { returnValue: unknown }) => void): void;
    };
    readonly ipcRenderer: { sendSync(channel: string): unknown };
    readonly shell: { openPath(path: string): Promise<string> };
  };
  export default electron;
}
