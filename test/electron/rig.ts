// Electron's IPC in one process. Every message is cloned, and arrives later.
import { EventEmitter } from 'node:events';
import { deserialize, serialize } from 'node:v8';
import { servePrefs } from '../../src/electron/main.js';
import { exposePrefs } from '../../src/electron/preload.js';
import { connectPrefs } from '../../src/electron/renderer.js';
import { Prefs } from '../../src/index.js';
import { isPlainObject } from '../../src/model/describe.js';
import { sandbox } from '../storage/rig/sandbox.js';

const clone = (message) => deserialize(serialize(message));
export const tick = () => new Promise((resolve) => setImmediate(resolve));

/** As an unpatched contextBridge does: it assigns each member, so `__proto__` sets the prototype. */
function cross(value) {
  if (typeof value === 'function') return (...args) => cross(value(...cross(args)));
  if (value instanceof Promise) return value.then(cross);
  if (Array.isArray(value)) return value.map(cross);
  if (!isPlainObject(value)) return clone(value);
  const copy = {};
  for (const [key, member] of Object.entries(value)) copy[key] = cross(member);
  return copy;
}

export const contextBridge = { exposeInMainWorld: (key, api) => (globalThis[key] = cross(api)) };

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
        if (handlers.has(channel)) throw new Error(`a second handler for '${channel}'`);
        handlers.set(channel, handler);
      },
      removeHandler: (channel) => handlers.delete(channel),
    };
    const prefs = new Prefs({ path: box.at('prefs.toml'), defaults: DEFAULTS, ...options });
    const stop = servePrefs(prefs, { ipcMain, read: true, write: true, ...access });

    function openWindow(url = 'file:///app/index.html') {
      const events = new EventEmitter();
      let isDestroyed = false;
      let isDisposed = false;
      const window = {
        /** All that reached it. */
        heard: [],
        /** What Electron would have written to the console. */
        logged: [],
        /** Delivers a push. A test may hold them back. */
        deliver: (work) => setImmediate(work),
        sender: Object.assign(new EventEmitter(), {
          mainFrame: {
            parent: null,
            get url() {
              if (isDisposed) throw new Error('the frame is disposed');
              return url;
            },
          },
          isDestroyed: () => isDestroyed,
          send(channel, push) {
            if (isDestroyed) throw new Error('the object is destroyed');
            if (isDisposed) return void window.logged.push('a send to a disposed frame');
            window.heard.push(clone(push));
            window.deliver(() => events.emit(channel, {}, clone(push)));
          },
        }),
        /** As a link to an anchor or `history.pushState` does: the document stays. */
        navigateInPage(to) {
          url = to;
          window.sender.emit('did-navigate-in-page');
        },
        /** The frame goes before any event tells of it. */
        disposeFrame() {
          isDisposed = true;
        },
        destroy() {
          isDisposed = isDestroyed = true;
          window.sender.emit('destroyed');
        },
        async invoke(channel, message, frame = window.sender.mainFrame) {
          const sent = clone(message);
          await tick();
          const senderFrame = isDisposed ? null : frame;
          const reply = clone(handlers.get(channel)({ sender: window.sender, senderFrame }, sent));
          window.heard.push(reply);
          await tick();
          return reply;
        },
        async connect(name = undefined, preload = exposePrefs) {
          const ipcRenderer = Object.assign(events, { invoke: window.invoke });
          preload({ contextBridge, ipcRenderer, name });
          return connectPrefs({ name });
        },
      };
      return window;
    }
    return { prefs, ipcMain, stop, openWindow };
  };
}
