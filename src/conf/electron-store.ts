import { isAbsolute, join } from 'node:path';
import electron from 'electron';
import Conf, { type Options as ConfOptions } from '../conf.js';

/** Options for the store. They are the same as those of the `electron-store` package. */
export type Options<T extends object> = Omit<
  ConfOptions<T>,
  'configName' | 'projectName' | 'projectSuffix'
> & {
  /** The file's name without its extension. Default: `'config'`. */
  name?: string;
};

/** The same reply as electron-store sends on this channel, so an app can use both libraries. */
interface AppData {
  readonly defaultCwd: string;
  readonly appVersion: string;
}

const CHANNEL = 'electron-store-get-data';

let isAnswering = false;

/**
 * A drop-in replacement for the class of the `electron-store` package. The file is in Electron's
 * `userData` folder, or in `cwd`, which may be absolute or relative to that folder.
 */
export class ElectronStore<T extends object = Record<string, unknown>> extends Conf<T> {
  /**
   * Lets renderer processes open stores. Call it in the main process, unless that process opens a
   * store itself. Throws in any other process.
   */
  static initRenderer(): void {
    if (!answerWindows()) throw new Error('initRenderer() has to be called in the main process');
  }

  constructor(options?: Options<T>) {
    const { name, cwd = '', projectVersion = '', ...rest } = options ?? {};
    const app = appData();
    if (!app && !isAbsolute(cwd)) {
      throw new Error(
        'outside the main process and windows of Electron, cwd has to be an absolute path',
      );
    }
    super({
      ...rest,
      configName: name,
      cwd: app && !isAbsolute(cwd) ? join(app.defaultCwd, cwd) : cwd,
      projectVersion: projectVersion || app?.appVersion,
    });
  }

  /** Opens the file in the system's default app for its type. Rejects if that fails. */
  async openInEditor(): Promise<void> {
    const failure = await electron.shell.openPath(this.path);
    if (failure) throw new Error(failure);
  }
}

function appData(): AppData | undefined {
  if (Reflect.get(process, 'type') !== 'renderer') return answerWindows();
  const answer = electron.ipcRenderer.sendSync(CHANNEL) as AppData | undefined;
  if (answer) return answer;
  throw new Error('call initRenderer() in the main process, before a window opens a store');
}

function answerWindows(): AppData | undefined {
  const { app, ipcMain } = electron;
  if (!app || !ipcMain) return undefined;
  const data = { defaultCwd: app.getPath('userData'), appVersion: app.getVersion() };
  if (!isAnswering) ipcMain.on(CHANNEL, (event) => (event.returnValue = data));
  isAnswering = true;
  return data;
}
