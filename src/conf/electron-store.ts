import { isAbsolute, join } from 'node:path';
import electron from 'electron';
import Conf, { type Options as ConfOptions } from '../conf.js';

export type Options<T extends object> = Omit<
  ConfOptions<T>,
  'configName' | 'projectName' | 'projectSuffix'
> & {
  /** The file's name without its extension. By default `config`. */
  name?: string;
};

/** What electron-store sends over this channel, so that an app may use both libraries. */
interface AppData {
  readonly defaultCwd: string;
  readonly appVersion: string;
}

const CHANNEL = 'electron-store-get-data';

let isAnswering = false;

/** electron-store's class. Its file is in Electron's `userData`, unless `cwd` says otherwise. */
export class ElectronStore<T extends object = Record<string, unknown>> extends Conf<T> {
  /** Lets windows open stores. The main process needs it only if it opens none itself. */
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

  /** Opens the file in the user's editor. */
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
