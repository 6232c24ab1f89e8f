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

/**
 * Options for `exposePrefs`. The types list only the members that are used, so they compile without
 * Electron installed.
 */
export interface ExposeOptions {
  /** Electron's `contextBridge`. */
  readonly contextBridge: { exposeInMainWorld(name: string, api: unknown): void };
  /** Electron's `ipcRenderer`. */
  readonly ipcRenderer: {
    invoke(channel: string, message: unknown): Promise<unknown>;
    on(channel: string, listener: (event: unknown, message: unknown) => void): unknown;
    removeListener(channel: string, listener: (event: unknown, message: unknown) => void): unknown;
  };
  /** The `name` that was passed to `servePrefs`, if any. */
  readonly name?: string;
}

const RULES = {
  contextBridge: withMethods("Electron's contextBridge", 'exposeInMainWorld'),
  ipcRenderer: withMethods("Electron's ipcRenderer", 'invoke', 'on'),
  name: TEXT,
};

/**
 * Lets the page call `connectPrefs`. Call it in the preload script. The page gets access to one IPC
 * channel, and to none of Electron's objects.
 * @throws `INVALID_OPTION` if an option is missing or invalid.
 */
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

/** IPC itself preserves every key, so only the hop to the page needs the `toEntries` encoding. */
function withEntries(bridge: Bridge): EntriesBridge {
  return {
    request: async (request) => toEntries(await bridge.request(fromEntries(request) as Request)),
    listen: (listener) =>
      bridge.listen((push) => {
        listener(toEntries(push));
      }),
  };
}
