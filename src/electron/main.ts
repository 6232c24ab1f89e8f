import { PrefsError } from '../model/errors.js';
import {
  checkOptions,
  either,
  FUNCTION,
  listOf,
  rule,
  TEXT,
  withMethods,
} from '../model/options.js';
import type { Key } from '../model/typed/paths.js';
import type { Prefs } from '../prefs/prefs.js';
import { Access } from './main/access.js';
import type { IpcMain } from './main/ipc.js';
import { Server } from './main/server.js';
import { isOwnPage } from './main/trust.js';
import { channelOf } from './protocol.js';

export type { IpcEvent, IpcFrame, IpcMain, IpcSender } from './main/ipc.js';

export interface ServeOptions {
  readonly ipcMain: IpcMain;
  /** What windows may see: everything, or these keys with all below them. */
  readonly read: true | readonly Key[];
  /** What windows may change: everything, or these keys with all below them. */
  readonly write: true | readonly Key[];
  /**
   * Which pages are served. By default those from `file:`, the app's own scheme and the loopback
   * address. A subframe never is.
   */
  readonly trust?: (url: string) => boolean;
  /** Tells several bridges apart. */
  readonly name?: string;
}

const KEYS = either(
  rule('true', (value) => value === true),
  listOf(rule('a key path', (value) => typeof value === 'string' || Array.isArray(value))),
);

const RULES = {
  ipcMain: withMethods("Electron's ipcMain", 'handle'),
  read: KEYS,
  write: KEYS,
  trust: FUNCTION,
  name: TEXT,
};

/** Serves `prefs` to the app's windows, and gives the function that stops it. */
export function servePrefs<T extends object>(prefs: Prefs<T>, options: ServeOptions): () => void {
  if (!withMethods('', 'getAll', 'onChange').allows(prefs)) {
    throw new PrefsError('INVALID_OPTION', 'servePrefs takes a Prefs first, and then its options');
  }
  checkOptions('servePrefs', options, RULES, ['ipcMain', 'read', 'write']);
  const { ipcMain, read, write, trust = isOwnPage } = options;
  const channel = channelOf(options.name);
  // Keys come from the page at run time, so the types of the defaults do not apply to them.
  const served = prefs as unknown as Prefs;
  const server = new Server(served, new Access(read, write, served.getAll()), trust, channel);
  try {
    ipcMain.handle(channel, (event, message) => server.answer(event, message));
  } catch (cause) {
    server.stop();
    throw new PrefsError(
      'INVALID_OPTION',
      `${channel} is served already: give each bridge its own name`,
      { cause },
    );
  }
  let isServing = true;
  return () => {
    if (isServing) ipcMain.removeHandler(channel);
    isServing = false;
    server.stop();
  };
}
