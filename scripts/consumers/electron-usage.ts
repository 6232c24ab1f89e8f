// Compiled, never run: Electron's own objects have to fit the interfaces that stand for them.
import { contextBridge, ipcMain, ipcRenderer } from 'electron';
import { Prefs } from 'prefsmith';
import { servePrefs } from 'prefsmith/electron/main';
import { exposePrefs } from 'prefsmith/electron/preload';
import { connectPrefs } from 'prefsmith/electron/renderer';

const defaults = { lang: 'en', scheme: { font: { size: 14 } } };

export function main(): () => void {
  const prefs = new Prefs({ appName: 'my-editor', defaults });
  // @ts-expect-error: the window's end is not the main process's
  servePrefs(prefs, { ipcMain: ipcRenderer, read: true, write: true });
  return servePrefs(prefs, { ipcMain, read: true, write: ['lang', 'scheme'] });
}

export function preload(): void {
  // @ts-expect-error: the main process's end is not the window's
  exposePrefs({ contextBridge, ipcRenderer: ipcMain });
  exposePrefs({ contextBridge, ipcRenderer });
}

export async function renderer(): Promise<number> {
  const prefs = await connectPrefs<typeof defaults>();
  // @ts-expect-error: a language is a string
  await prefs.set('lang', 1);
  await prefs.set('lang', 'es');
  return prefs.get('scheme/font/size');
}
