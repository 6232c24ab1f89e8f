import { checkOptions, TEXT, withMethods } from '../model/options.js';
import { fromEntries, toEntries } from './entries.js';
import {
  channelOf,
  type Bridge,
  type EntriesBridge,
  type Exposed,
  type Push,
  type Reply,
  type Request,
} from './protocol.js';

/** Electron's objects are described by the members that are used, so it need not be installed. */
export interface ExposeOptions {
  readonly contextBridge: { exposeInMainWorld(name: string, api: unknown): void };
  readonly ipcRenderer: {
    invoke(channel: string, message: unknown): Promise<unknown>;
    on(channel: string, listener: (event: unknown, message: unknown) => void): unknown;
    removeListener(channel: string, listener: (event: unknown, message: unknown) => void): unknown;
  };
  /** Tells several bridges apart. */
  readonly name?: string;
}

const RULES = {
  contextBridge: withMethods("Electron's contextBridge", 'exposeInMainWorld'),
  ipcRenderer: withMethods("Electron's ipcRenderer", 'invoke', 'on'),
  name: TEXT,
};

/** Lets the page call `connectPrefs`. It gets this one channel, and none of Electron's objects. */
export function exposePrefs(options: ExposeOptions): void {
  checkOptions('exposePrefs', options, RULES, ['contextBridge', 'ipcRenderer']);
  const { contextBridge, ipcRenderer } = options;
  const channel = channelOf(options.name);
  const bridge: Bridge = {
    request: (request) => ipcRenderer.invoke(channel, request) as Promise<Reply>,
    listen(listener) {
      const pass = (_event: unknown, push: unknown): void => {
        listener(push as Push);
      };
      ipcRenderer.on(channel, pass);
      return () => void ipcRenderer.removeListener(channel, pass);
    },
  };
  const exposed: Exposed = { ...bridge, entries: withEntries(bridge) };
  contextBridge.exposeInMainWorld(channel, exposed);
}

/** IPC keeps every key, so entries are needed only between here and the page. */
function withEntries(bridge: Bridge): EntriesBridge {
  return {
    request: async (request) => toEntries(await bridge.request(fromEntries(request) as Request)),
    listen: (listener) =>
      bridge.listen((push) => {
        listener(toEntries(push));
      }),
  };
}
