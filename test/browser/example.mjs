import assert from 'node:assert/strict';
import fs from 'node:fs';
import { register } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { HOME, SCHEME } from '../../examples/electron/scheme.mjs';
import { launchChromium } from './stand-in/chromium.mjs';
import { app, BrowserWindow, host } from './stand-in/electron.mjs';
import { openSite } from './stand-in/site.mjs';

/** Pages without the example's policy, which would stop a frame before the bridge could refuse it. */
const BARE_PAGES = new Map([
  ['bare.html', '<!doctype html>'],
  ['framing.html', '<!doctype html><iframe src="bare.html"></iframe>'],
]);

function respond(name) {
  if (!BARE_PAGES.has(name)) return host.schemes.get(SCHEME)(new Request(HOME + name));
  return new Response(BARE_PAGES.get(name), { headers: { 'content-type': 'text/html' } });
}

/** Waits until `read` gives what is expected. */
export async function becomes(read, expected) {
  for (let tries = 0; tries < 500 && !isDeepStrictEqual(await read(), expected); tries++) {
    await pause(30);
  }
  assert.deepEqual(await read(), expected);
}

/** What a screen reader is told, from Chromium's accessibility tree. */
export async function spoken(page) {
  const devTools = await page.context().newCDPSession(page);
  const { nodes } = await devTools.send('Accessibility.getFullAXTree');
  await devTools.detach();
  return nodes.map(({ role, name, description, properties = [] }) => ({
    role: role?.value,
    name: name?.value,
    description: description?.value,
    ...Object.fromEntries(properties.map(({ name, value }) => [name, value.value])),
  }));
}

/**
 * Runs the example's main.mjs, unchanged, on a settings file that holds `text`. `schema` is the
 * address of a module that takes the place of its settings.mjs.
 */
export async function startExample(text, schema) {
  host.browser = await launchChromium();
  host.site = await openSite(respond);
  const otherSite = await openSite(respond);
  host.userData = fs.mkdtempSync(path.join(os.tmpdir(), 'prefsmith-browser-'));
  host.system = path.join(host.userData, 'system');
  fs.mkdirSync(host.system);
  const file = path.join(host.userData, 'prefsmith-example.toml');
  fs.writeFileSync(file, text);

  async function stop() {
    await host.browser.close();
    host.site.close();
    otherSite.close();
    app.quit();
    fs.rmSync(host.userData, { recursive: true });
  }

  async function openWindow(url) {
    const window = new BrowserWindow(host.windows[0].options);
    return { page: await window.loadURL(url), webContents: window.webContents };
  }

  try {
    register('./stand-in/resolve.mjs', import.meta.url, { data: { schema } });
    await import('../../examples/electron/main.mjs');
    const [settings, preview] = await Promise.all(host.windows.map(({ loaded }) => loaded));
    return { file, settings, preview, otherHome: otherSite.home, openWindow, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
