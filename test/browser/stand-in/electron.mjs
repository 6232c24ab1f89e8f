// As much of Electron's main process as the example uses, with a Chromium page for each window.
import { EventEmitter } from 'node:events';
import fs from 'node:fs';
import { HOME } from '../../../examples/electron/scheme.mjs';
import { startFrame } from './frame.mjs';

/** What a test provides (`browser`, `site` and `userData`), and what it can look at. */
export const host = {
  windows: [],
  schemes: new Map(),
  handlers: new Map(),
  /** Each message of the main process, as `{ frame, message }`. */
  sent: [],
  /** Each message to it, as `{ channel, args }`. */
  received: [],
  opened: [],
  /** Uncaught errors, and breaches of the content security policy. */
  complaints: [],
};

// Chromium cannot be taught a scheme, so a site on the loopback address stands for the app's.
const swap = (url, from, to) => (url.startsWith(from) ? to + url.slice(from.length) : url);
const inApp = (url) => swap(url, host.site.home, HOME);
const inChromium = (url) => swap(url, HOME, host.site.home);

/** Copies a message, which drops an error's own properties. */
function send(frame, message) {
  host.sent.push({ frame, message });
  return structuredClone(message);
}

class WebContents extends EventEmitter {
  #page;
  #frames = new WeakMap();
  #deliveries = Promise.resolve();
  #onOpen;

  async attach(page) {
    this.#page = page;
    page.on('close', () => this.emit('destroyed'));
    page.on('framenavigated', (frame) => {
      if (!frame.parentFrame()) this.emit('did-navigate', {}, this.getURL());
    });
    await page.exposeBinding('standInInvoke', ({ frame }, channel, args) =>
      this.#invoke(frame, channel, args),
    );
    await page.exposeFunction('standInOpen', (url) => this.#onOpen?.({ url: inApp(url) }));
  }

  async #invoke(frame, channel, args) {
    host.received.push({ channel, args });
    const event = { sender: this, senderFrame: this.#frameOf(frame) };
    try {
      const result = await host.handlers.get(channel)(event, ...structuredClone(args));
      return { result: send(frame, result) };
    } catch (error) {
      return { thrown: send(frame, String(error)) };
    }
  }

  #frameOf(frame) {
    if (frame && !this.#frames.has(frame)) {
      this.#frames.set(frame, {
        parent: this.#frameOf(frame.parentFrame()),
        get url() {
          return inApp(frame.url());
        },
      });
    }
    return this.#frames.get(frame) ?? null;
  }

  get mainFrame() {
    return this.#frameOf(this.#page.mainFrame());
  }

  send(channel, ...args) {
    if (this.isDestroyed()) throw new Error('Object has been destroyed');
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

export class BrowserWindow {
  webContents = new WebContents();

  constructor(options) {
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
    await page.addInitScript(`(${startFrame})((require) => {\n${preload}\n});`);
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
  handle: (channel, handler) => host.handlers.set(channel, handler),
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
