import { EventEmitter } from 'node:events';
import { sandbox } from '../storage/rig/sandbox.js';

const box = sandbox();

/** The class as each kind of process has it, with a stand-in for Electron. */
function processes() {
  const ipcMain = new EventEmitter();
  const shell = { openPath: jest.fn(async () => '') };
  const app = { getPath: (name) => box.at(name), getVersion: () => '2.0.0' };
  const sendSync = (channel) => {
    const event = {};
    ipcMain.emit(channel, event);
    return event.returnValue;
  };
  const load = (electron) => {
    jest.resetModules();
    jest.doMock('electron', () => electron, { virtual: true });
    return require('../../src/electron-store.js').default;
  };
  const Window = load({ ipcRenderer: { sendSync }, shell });
  function inWindow(options) {
    process.type = 'renderer';
    try {
      return new Window(options);
    } finally {
      delete process.type;
    }
  }
  return {
    Main: load({ app, ipcMain, shell }),
    Plain: load('the path of a binary'),
    Window,
    inWindow,
    ipcMain,
    shell,
  };
}

it.each([
  [undefined, 'userData/config.json'],
  [{ name: 'other', cwd: 'inner' }, 'userData/inner/other.json'],
  [{ name: undefined, cwd: undefined, configName: 'ignored' }, 'userData/config.json'],
])('puts the file for %j at %s, in the main process and in a window', (options, path) => {
  const { Main, inWindow, ipcMain } = processes();
  const [main, window] = [new Main(options), inWindow(options), new Main()];
  window.set('a', 1);
  expect([main.path, window.path, main.get('a')]).toEqual([box.at(path), box.at(path), 1]);
  expect(ipcMain.listenerCount('electron-store-get-data')).toBe(1);
});

it("lets a window open a store after initRenderer, and migrates to the app's version", () => {
  const { Main, Window, inWindow } = processes();
  expect(inWindow).toThrow('initRenderer');
  expect(() => Window.initRenderer()).toThrow('main process');
  Main.initRenderer();
  inWindow().set('ran', []);
  const step = (name) => (store) => store.appendToArray('ran', name);
  expect(
    inWindow({ migrations: { '2.0.0': step('two'), '3.0.0': step('three') } }).get('ran'),
  ).toEqual(['two']);
});

it('needs an absolute cwd outside Electron', () => {
  const { Plain } = processes();
  expect(() => new Plain({ cwd: 'relative' })).toThrow('absolute');
  expect(new Plain({ cwd: box.folder }).path).toBe(box.at('config.json'));
});

it('opens the file in an editor, or rejects with the reason', async () => {
  const { Main, shell } = processes();
  const store = new Main();
  await store.openInEditor();
  expect(shell.openPath).toHaveBeenCalledWith(store.path);
  shell.openPath.mockResolvedValue('no editor');
  await expect(store.openInEditor()).rejects.toThrow('no editor');
});
