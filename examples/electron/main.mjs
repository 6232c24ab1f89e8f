import { createRequire } from 'node:module';
import path from 'node:path';
import { app, BrowserWindow, ipcMain, nativeTheme, protocol, shell } from 'electron';
import { Prefs, systemDirectory } from 'prefsmith';
import { servePrefs } from 'prefsmith/electron/main';
import { HOME, SCHEME, servePage } from './scheme.mjs';
import { settings } from './settings.mjs';

const preload = createRequire(import.meta.url).resolve('prefsmith/electron/sandboxed-preload');

const system = systemDirectory('prefsmith-example');
const prefs = new Prefs({
  path: path.join(app.getPath('userData'), 'prefsmith-example.toml'),
  settings,
  layers: [
    { name: 'system', path: path.join(system, 'prefs.toml') },
    'user',
    // A fault in this file stops the app from starting, so that no typo can unlock a setting.
    { name: 'policy', path: path.join(system, 'policy.toml'), locks: true },
  ],
  schemaFile: true,
  watch: true,
  // Dragging a slider makes many changes a second.
  autosave: 200,
  onCorrupt: 'recover',
});

// The pages get the declared settings but `window`, and nothing else that the file may hold.
const keys = prefs
  .fields()
  .map((field) => field.path)
  .filter(([name]) => name !== 'window');
servePrefs(prefs, { ipcMain, read: keys, write: keys, trust: (url) => url.startsWith(HOME) });

/** @param {string} page */
function openWindow(page) {
  const { width, height } = prefs.get('window');
  const window = new BrowserWindow({
    width,
    height,
    autoHideMenuBar: true,
    webPreferences: { preload, sandbox: true, contextIsolation: true },
  });
  // A Windows logout or shutdown ends the app without will-quit. Only its windows are told.
  window.on('session-end', saveNow);
  const { webContents } = window;
  webContents.on('will-navigate', (event) => event.preventDefault());
  // A page asks for the file by opening this address. It names no path, so it gets no other file.
  webContents.setWindowOpenHandler(({ url }) => {
    const fromSettings = webContents.getURL() === `${HOME}settings.html`;
    if (fromSettings && url === `${HOME}settings-file`) void openSettingsFile();
    return { action: 'deny' };
  });
  void window.loadURL(HOME + page);
  return window;
}

/** Call this before any app.exit() too: during start-up, that skips the save at the exit. */
function saveNow() {
  try {
    prefs.save();
  } catch (error) {
    // An uncaught error would open a dialog while the app has to end.
    console.error(error);
  }
}

async function openSettingsFile() {
  const failure = await shell.openPath(prefs.path);
  // Many systems have no program for .toml files.
  if (failure) shell.showItemInFolder(prefs.path);
}

function themeTitleBars() {
  nativeTheme.themeSource = prefs.get('darkMode') ? 'dark' : 'light';
}

protocol.registerSchemesAsPrivileged([
  { scheme: SCHEME, privileges: { standard: true, secure: true } },
]);
app.on('window-all-closed', () => app.quit());
app.on('will-quit', () => prefs.close());

// Electron is not ready until this module has run, so a top-level await would never return.
void app.whenReady().then(() => {
  protocol.handle(SCHEME, servePage);
  themeTitleBars();
  prefs.onChange('darkMode', themeTitleBars);

  const left = openWindow('settings.html');
  const right = openWindow('preview.html');
  const { x, y, width } = left.getBounds();
  const half = Math.round(width / 2) + 8;
  left.setPosition(x - half, y);
  right.setPosition(x + half, y);
});
