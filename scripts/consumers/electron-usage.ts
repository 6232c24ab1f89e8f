// Compiled, never run: Electron's own objects have to fit the interfaces that stand for them.
import { contextBridge, ipcMain, ipcRenderer, safeStorage } from 'electron';
import { Prefs } from 'prefsmith';
import { servePrefs } from 'prefsmith/electron/main';
import { exposePrefs } from 'prefsmith/electron/preload';
import { connectPrefs } from 'prefsmith/electron/renderer';
import { Secrets } from 'prefsmith/secrets';

const defaults = { lang: 'en', scheme: { font: { size: 14 } } };

export function main(): () => void {
  const prefs = new Prefs({ appName: 'my-editor', defaults });
  // @ts-expect-error: the window's end is not the main process's
  servePrefs(prefs, { ipcMain: ipcRenderer, read: true, write: true });
  return servePrefs(prefs, { ipcMain, read: true, write: ['lang', 'scheme'] });
}

export async function secrets(token: string): Promise<string | undefined> {
  // @ts-expect-error: it has neither set of methods
  new Secrets({ appName: 'my-editor', safeStorage: ipcMain });
  // @ts-expect-error: safeStorage is no cipher
  new Secrets({ appName: 'my-editor', cipher: safeStorage });
  // @ts-expect-error: something has to encrypt
  new Secrets({ appName: 'my-editor' });
  const cipher = { encrypt: () => new Uint8Array(), decrypt: () => '' };
  // @ts-expect-error: only one may encrypt
  new Secrets({ appName: 'my-editor', safeStorage, cipher });
  const secrets = new Secrets({ appName: 'my-editor', safeStorage, allowWeak: true });
  await secrets.set('github', token);
  return secrets.get('github');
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
