// As much of Electron's main process as the example uses, with a Chromium page for each window.
import { EventEmitter } from 'node:events';
import fs from 'node:fs';
import { HOME } from '../../../examples/electron/scheme.mjs';
import { startFrame } from './frame.mjs';
import { makeWire } from './wire.mjs';

const wire = makeWire();

/** What a test provides (`browser`, `site`, `userData` and `system`), and what it can look at. */
export const host = {
  windows: [],
  schemes: new Map(),
  handlers: new Map(),
  /** Each message of the main process, as `{ frame, message }`. */
  sent: [],
  /** Each message to it, as `{ channel, args }`. */
  received: [],
  opened: [],
  /** Uncaught errors, breaches of the content security policy, and what Electron would log. */
  complaints: [],
};

// Chromium cannot be taught a scheme, so a site on the loopback address stands for the app's.
const swap = (url, from, to) => (url.startsWith(from) ? to + url.slice(from.length) : url);
const inApp = (url) => swap(url, host.site.home, HOME);
const inChromium = (url) => swap(url, HOME, host.site.home);

/** Copies a message, which drops an error's own properties. */
function send(frame, message) {
  host.sent.push({ frame, message });
  return wire.escape(structuredClone(message));
}

class WebContents extends EventEmitter {
  #page;
  #frames = new WeakMap();
  #deliveries = Promise.resolve();
  #onOpen;
  #isFrameDisposed = false;

  async attach(page) {
    this.#page = page;
    page.on('close', () => this.emit('destroyed'));
    // Playwright's own event does not tell a new document from a move within one.
    const devTools = await page.context().newCDPSession(page);
    devTools.on('Page.frameNavigated', ({ frame }) => {
      if (!frame.parentId) this.emit('did-navigate', {}, inApp(frame.url));
    });
    devTools.on('Page.navigatedWithinDocument', ({ url }) => {
      this.emit('did-navigate-in-page', {}, inApp(url));
    });
    await devTools.send('Page.enable');
    await page.exposeBinding('standInInvoke', ({ frame }, channel, args) =>
      this.#invoke(frame, channel, args),
    );
    await page.exposeFunction('standInOpen', (url) => this.#onOpen?.({ url: inApp(url) }));
  }

  async #invoke(frame, channel, args) {
    host.received.push({ channel, args });
    const isGone = this.#isFrameDisposed || frame.isDetached();
    const event = { sender: this, senderFrame: isGone ? null : this.#frameOf(frame) };
    try {
      const result = await host.handlers.get(channel)(event, ...wire.unescape(args));
      return { result: send(frame, result) };
    } catch (error) {
      return { thrown: send(frame, String(error)) };
    }
  }

  #frameOf(frame) {
    if (frame && !this.#frames.has(frame)) {
      const isDisposed = () => this.#isFrameDisposed;
      this.#frames.set(frame, {
        parent: this.#frameOf(frame.parentFrame()),
        get url() {
          if (isDisposed()) throw new Error('The frame is disposed');
          return inApp(frame.url());
        },
      });
    }
    return this.#frames.get(frame) ?? null;
  }

  /** For tests: Electron can lose a frame well before an event tells of it. */
  disposeFrame() {
    this.#isFrameDisposed = true;
  }

  get mainFrame() {
    return this.#frameOf(this.#page.mainFrame());
  }

  send(channel, ...args) {
    if (this.isDestroyed()) throw new Error('Object has been destroyed');
    if (this.#isFrameDisposed) return void host.complaints.push('A send to a disposed frame');
    const message = [channel, send(this.#page.mainFrame(), args)];
    this.#deliveries = this.#deliveries
      .then(() => this.#page.evaluate((both) => globalThis.standInReceive(...both), message))
      .catch((error) => {
        const pageIsGone = this.isDestroyed() || error.message.includes('context was destroyed');
        if (!pageIsGone) host.complaints.push(error.message);
      });
  }

  isDestroyed() {
    return this.#page.isClosed();
  }

  getURL() {
    return this.mainFrame.url;
  }

  setWindowOpenHandler(handler) {
    this.#onOpen = handler;
  }
}

export class BrowserWindow extends EventEmitter {
  webContents = new WebContents();

  constructor(options) {
    super();
    this.options = options;
    host.windows.push(this);
  }

  loadURL(url) {
    this.loaded = this.#load(url);
    return this.loaded;
  }

  async #load(url) {
    const { width, height, webPreferences } = this.options;
    const page = await host.browser.newPage({ viewport: { width, height } });
    page.on('pageerror', (error) => host.complaints.push(error.message));
    page.on('console', (message) => {
      if (/Content.Security.Policy|Trusted/.test(message.text()))
        host.complaints.push(message.text());
    });
    await this.webContents.attach(page);
    const preload = fs.readFileSync(webPreferences.preload, 'utf8');
    await page.addInitScript(`(${startFrame})((${makeWire})(), (require) => {\n${preload}\n});`);
    await page.goto(inChromium(url));
    return page;
  }

  getBounds() {
    return { x: 0, y: 0, width: this.options.width, height: this.options.height };
  }

  setPosition() {}
}

export const app = Object.assign(new EventEmitter(), {
  getPath: (name) => host[name],
  whenReady: async () => {},
  quit: () => app.emit('will-quit'),
});

export const ipcMain = {
  handle(channel, handler) {
    if (host.handlers.has(channel)) throw new Error(`A second handler for '${channel}'`);
    host.handlers.set(channel, handler);
  },
  removeHandler: (channel) => host.handlers.delete(channel),
};

export const protocol = {
  registerSchemesAsPrivileged() {},
  handle: (scheme, handler) => host.schemes.set(scheme, handler),
};

export const shell = {
  async openPath(file) {
    host.opened.push(file);
    return '';
  },
};

export const nativeTheme = { themeSource: 'system' };
