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

/** Options for `servePrefs`. */
export interface ServeOptions {
  /** Electron's `ipcMain`. */
  readonly ipcMain: IpcMain;
  /** The keys that windows may read, each with everything below it, or `true` for all keys. */
  readonly read: true | readonly Key[];
  /**
   * The keys that windows may change, each with everything below it, or `true` for all keys. A
   * write to any other key rejects with `FORBIDDEN`.
   */
  readonly write: true | readonly Key[];
  /**
   * Decides from a page's URL whether the page gets access. It is called for every message, and
   * must return `true` to allow it. The default allows local `file:` pages, the app's custom
   * schemes and the loopback address. Subframes never get access.
   */
  readonly trust?: (url: string) => boolean;
  /**
   * Needed only to serve more than one `Prefs`. Pass the same name to `servePrefs`, `exposePrefs`
   * and `connectPrefs`.
   */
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

/**
 * Makes `prefs` available to the app's windows over IPC. Call it in the main process.
 * @returns A function that stops serving.
 * @throws `INVALID_OPTION` if an option is missing or invalid, or if `name` is already in use.
 */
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
