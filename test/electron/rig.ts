// Electron's IPC in one process. Every message is cloned, and arrives later.
import { EventEmitter } from 'node:events';
import { deserialize, serialize } from 'node:v8';
import { servePrefs } from '../../src/electron/main.js';
import { exposePrefs } from '../../src/electron/preload.js';
import { connectPrefs } from '../../src/electron/renderer.js';
import { Prefs } from '../../src/index.js';
import { sandbox } from '../storage/rig/sandbox.js';

const clone = (message) => deserialize(serialize(message));
export const tick = () => new Promise((resolve) => setImmediate(resolve));

const DEFAULTS = {
  lang: 'en',
  token: 'hush',
  recent: ['a', 'b'],
  look: { dark: false, font: { size: 12 } },
};

export function electron() {
  const box = sandbox();

  return function start(access = {}, options = {}) {
    const handlers = new Map();
    const ipcMain = {
      handle(channel, handler) {
        if (handlers.has(channel)) throw new Error('a second handler');
        handlers.set(channel, handler);
      },
      removeHandler: (channel) => handlers.delete(channel),
    };
    const prefs = new Prefs({ path: box.at('prefs.toml'), defaults: DEFAULTS, ...options });
    const stop = servePrefs(prefs, { ipcMain, read: true, write: true, ...access });

    function openWindow(url = 'file:///app/index.html') {
      const events = new EventEmitter();
      const window = {
        /** All that reached it. */
        heard: [],
        /** Delivers a push. A test may hold them back. */
        deliver: (work) => setImmediate(work),
        sender: Object.assign(new EventEmitter(), {
          mainFrame: { url, parent: null },
          isDestroyed: () => false,
          send(channel, push) {
            window.heard.push(clone(push));
            window.deliver(() => events.emit(channel, {}, clone(push)));
          },
        }),
        async invoke(channel, message, senderFrame = window.sender.mainFrame) {
          const sent = clone(message);
          await tick();
          const reply = clone(handlers.get(channel)({ sender: window.sender, senderFrame }, sent));
          window.heard.push(reply);
          await tick();
          return reply;
        },
        async connect(name = undefined) {
          const contextBridge = { exposeInMainWorld: (key, api) => (globalThis[key] = api) };
          const ipcRenderer = Object.assign(events, { invoke: window.invoke });
          exposePrefs({ contextBridge, ipcRenderer, name });
          return connectPrefs({ name });
        },
      };
      return window;
    }
    return { prefs, ipcMain, stop, openWindow };
  };
}
