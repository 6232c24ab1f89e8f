/* global getComputedStyle, history */
// The tests share one running app, and each starts from the same file.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { after, afterEach, beforeEach, test } from 'node:test';
import { inspect } from 'node:util';
import { Prefs } from 'prefsmith';
import { servePrefs } from 'prefsmith/electron/main';
import { HOME } from '../../examples/electron/scheme.mjs';
import { becomes, startExample } from './example.mjs';
import { host, ipcMain, nativeTheme } from './stand-in/electron.mjs';

const TEXT = `# Mine, and I like it tidy.
lang = 'en'
darkMode = false
greeting = "Hello"

[colors]
accent = "#4f6bed"
highlight = "#ffd666"

[font]
# Larger in the evening.
size = 16  # pixels
family = "serif"

[account]
token = "hush-1"
`;

const { file, settings, preview, otherHome, openWindow, stop } = await startExample(TEXT);
const control = (key) => settings.locator(`[name="${key}"]`);
const slider = control('font/size');
const banner = settings.locator('#banner');

const onDisk = () => fs.readFileSync(file, 'utf8');
const edit = (from, to) => fs.writeFileSync(file, onDisk().replace(from, to));
const heading = () => preview.locator('h1').textContent();
const style = (page, selector, name) =>
  page.locator(selector).evaluate((element, name) => getComputedStyle(element)[name], name);
const previewSize = () => style(preview, 'article', 'fontSize');
const everything = (messages) =>
  inspect(
    messages.map(({ message }) => message),
    { depth: null, maxArrayLength: null, maxStringLength: null },
  );

/** Connects as a script in the frame would, calls a method, and gives the code of any error. */
const attempt = (frame, method, ...args) =>
  frame.evaluate(
    async ([method, args]) => {
      const { connectPrefs } = await import('/prefsmith.mjs');
      try {
        return { value: await (await connectPrefs())[method](...args) };
      } catch (error) {
        return error.code;
      }
    },
    [method, args],
  );

/** Saves a change and takes it back, so that any other change would be on the disk too. */
async function assertUnchanged() {
  await slider.fill('13');
  await becomes(onDisk, TEXT.replace('size = 16', 'size = 13'));
  await slider.fill('16');
  await becomes(onDisk, TEXT);
}

let round = 0;
beforeEach(async () => {
  // A heading that is new shows that the app has read this very file.
  for (const greeting of [`Round ${round++}`, 'Hello']) {
    fs.writeFileSync(file, TEXT.replace('Hello', greeting));
    await becomes(heading, greeting);
  }
});
afterEach(() => assert.deepEqual(host.complaints.splice(0), []));
after(stop);

test('the slider changes the other window, and the file keeps its comments', async () => {
  await slider.focus();
  for (let step = 0; step < 6; step++) await settings.keyboard.press('ArrowRight');
  await becomes(previewSize, '22px');
  await becomes(onDisk, TEXT.replace('size = 16', 'size = 22'));
  assert.equal(await slider.inputValue(), '22');
});

test('each control reaches the other window, and its button resets it alone', async () => {
  await control('lang').selectOption('es');
  await control('darkMode').check();
  await control('colors/accent').fill('#aa3366');
  await control('colors/highlight').fill('#00ff00');
  await slider.fill('20');
  const accent = () =>
    preview.locator('html').evaluate((root) => root.style.getPropertyValue('--accent'));
  const rows = [
    ['lang', () => preview.title(), 'Vista previa', 'Preview'],
    ['darkMode', () => style(preview, 'html', 'colorScheme'), 'dark', 'normal'],
    ['colors/accent', accent, '#aa3366', '#4f6bed'],
    [
      'colors/highlight',
      () => style(preview, 'mark', 'backgroundColor'),
      'rgb(0, 255, 0)',
      'rgb(255, 214, 102)',
    ],
    ['font/size', previewSize, '20px', '16px'],
  ];
  await becomes(() => nativeTheme.themeSource, 'dark');
  for (const [key, read, changed, original] of rows) {
    await becomes(read, changed);
    const reset = settings.locator('.row', { has: control(key) }).locator('.reset');
    await reset.click();
    await becomes(read, original);
    await becomes(() => reset.isDisabled(), true);
  }
  await becomes(onDisk, TEXT.replace(/^(lang|darkMode|accent|highlight|size) = .*\n/gm, ''));
});

test('an edit to the file changes both windows', async () => {
  fs.writeFileSync(file, TEXT.replace('size = 16', 'size = 25').replace("'en'", "'de'"));
  await becomes(previewSize, '25px');
  await becomes(() => slider.inputValue(), '25');
  assert.deepEqual([await settings.title(), await preview.title()], ['Einstellungen', 'Vorschau']);
});

test('a typo shows as a banner with its line, which goes when it is fixed', async () => {
  assert.equal(await banner.isVisible(), false);
  edit('size = 16', 'size = = 18');
  await becomes(
    async () => (await banner.textContent()).split('.')[0],
    'Line 12: A settings file has a typo',
  );
  assert.equal(await banner.isVisible(), true);
  assert.equal(await previewSize(), '16px');
  edit('= =', '=');
  await becomes(() => banner.isVisible(), false);
  await becomes(previewSize, '18px');
});

test("the user's markup is shown as text", async () => {
  edit('Hello', '<b>Hi</b>');
  await becomes(heading, '<b>Hi</b>');
  edit('[account]', '[advanced.shortcuts]\n"<b>big</b>" = 1\n[account]');
  await settings.getByRole('alert').filter({ hasText: '<b>big</b>' }).waitFor();
  for (const page of [settings, preview]) assert.equal(await page.locator('b').count(), 0);
});

test('the policy stops an inline script', async () => {
  const { page } = await openWindow(`${HOME}preview.html`);
  await assert.rejects(page.addScriptTag({ content: 'globalThis.ran = true' }));
  assert.equal(await page.evaluate(() => globalThis.ran), undefined);
  await page.close();
  host.complaints.length = 0;
});

test('only the settings page can have the file opened', async () => {
  await preview.evaluate((url) => globalThis.standInOpen(url), `${HOME}settings-file`);
  assert.deepEqual(host.opened, []);
  await settings.getByRole('button', { name: 'Open settings file' }).click();
  await becomes(() => host.opened, [file]);
});

test('get gives the new value as soon as set returns, frozen', async () => {
  const seen = await settings.evaluate(async () => {
    const { prefs } = await import('/prefs.mjs');
    const colors = prefs.get('colors');
    await prefs.set('font/size', 19);
    return [
      prefs.get('font/size'),
      Object.isFrozen(prefs.get('font')),
      prefs.get('colors') === colors,
    ];
  });
  assert.deepEqual(seen, [19, true, true]);
  await becomes(onDisk, TEXT.replace('size = 16', 'size = 19'));
});

test('an error keeps its code across the bridge', async () => {
  assert.equal(await attempt(settings, 'set', 'font/size', [1]), 'INVALID_VALUE');
});

test('a write outside `write` is refused, also through a parent or overwrite()', async () => {
  for (const call of [
    ['set', 'font/weight', 900],
    ['set', 'account/token', 'mine'],
    ['set', 'font', { size: 20, family: 'cursive' }],
    ['set', { 'font/size': 20, 'account/token': 'mine' }],
    ['delete', 'account/token'],
    ['delete', 'font'],
    ['overwrite', 'font'],
    ['overwrite', { lang: 'es' }],
    ['overwrite'],
  ]) {
    assert.equal(await attempt(settings, ...call), 'FORBIDDEN', inspect(call));
  }
  await assertUnchanged();
});

for (const [who, url, frameOf] of [
  ['a subframe at a trusted address', `${HOME}framing.html`, (page) => page.frames()[1]],
  ['a page from another site', `${otherHome}bare.html`, (page) => page.mainFrame()],
]) {
  test(`every message from ${who} is refused`, async () => {
    // These are sent again from the frame, which could not get far enough to make them itself.
    const start = host.received.length;
    await attempt(settings, 'set', 'lang', 'es');
    await attempt(settings, 'delete', 'darkMode');
    await attempt(settings, 'overwrite', 'colors/accent');
    const messages = host.received.slice(start);
    await becomes(() => onDisk().includes('darkMode'), false);
    fs.writeFileSync(file, TEXT);
    await becomes(() => preview.title(), 'Preview');

    const { page } = await openWindow(url);
    const frame = frameOf(page);
    assert.equal(await attempt(frame, 'getAll'), 'FORBIDDEN');
    for (const message of messages) {
      const reply = await frame.evaluate(
        ({ channel, args }) => globalThis.standInInvoke(channel, args),
        message,
      );
      assert.match(JSON.stringify(reply), /FORBIDDEN/);
    }
    await assertUnchanged();
    const sent = host.sent.filter((each) => each.frame.page() === page);
    assert.equal(sent.length, messages.length + 1);
    assert.doesNotMatch(everything(sent), /Hello|serif/);
    await page.close();
  });
}

test('a window that reloads, navigates away or closes leaves nothing behind', async () => {
  const { page, webContents } = await openWindow(`${HOME}preview.html`);
  const listeners = () =>
    webContents.eventNames().flatMap((name) => webContents.listeners(name)).length;
  const connected = () => page.getByText('Hello').waitFor();
  await connected();
  const whileConnected = listeners();
  assert.notEqual(whileConnected, 0);
  await page.reload();
  await connected();
  assert.equal(listeners(), whileConnected);

  await page.goto(`${otherHome}bare.html`);
  assert.equal(listeners(), 0);
  const start = host.sent.length;
  await assertUnchanged();
  assert.equal(host.sent.slice(start).filter(({ frame }) => frame.page() === page).length, 0);

  await page.goBack();
  await connected();
  await page.close();
  assert.equal(listeners(), 0);
});

test('a window that navigates within its document goes on following', async () => {
  const { page } = await openWindow(`${HOME}preview.html`);
  await page.getByText('Hello').waitFor();
  await page.evaluate(() => history.pushState(null, '', '#further'));
  edit('Hello', 'Still here');
  await becomes(() => page.locator('h1').textContent(), 'Still here');
  await page.close();
});

test('a frame that is disposed is refused, and forgotten without a send', async () => {
  const { page, webContents } = await openWindow(`${HOME}preview.html`);
  await page.getByText('Hello').waitFor();
  webContents.disposeFrame();
  assert.equal(await attempt(page, 'set', 'lang', 'es'), 'FORBIDDEN');
  await assertUnchanged();
  assert.deepEqual(webContents.eventNames(), []);
  await page.close();
});

test('a second bridge under the same name is refused, and the first goes on', async () => {
  const other = new Prefs({ path: `${file}.json` });
  assert.throws(() => servePrefs(other, { ipcMain, read: true, write: true }), {
    name: 'PrefsError',
    code: 'INVALID_OPTION',
  });
  other.close();
  await assertUnchanged();
});

test('a key named __proto__ reaches the file, a push and a snapshot', async () => {
  const json = '[{"__proto__":{"__proto__":"red"}}]';
  const seenIn = (page) =>
    page.evaluate(async () => {
      const { prefs } = await import('/prefs.mjs');
      return JSON.stringify(prefs.get('advanced/extra'));
    });
  await settings.evaluate(async (json) => {
    const { prefs } = await import('/prefs.mjs');
    await prefs.set('advanced/extra', JSON.parse(json));
  }, json);
  await becomes(() => /__proto__ = "red"/.test(onDisk()), true);
  await becomes(() => seenIn(preview), json);
  await preview.reload();
  assert.equal(await seenIn(preview), json);
});

test('a Windows logout saves a pending change at once', () => {
  // Without the page, so that the background save cannot come between the steps.
  const [window] = host.windows;
  const event = { sender: window.webContents, senderFrame: window.webContents.mainFrame };
  host.handlers.get('prefsmith')(event, { kind: 'set', values: [[['font', 'size'], 21]] });
  assert.equal(onDisk(), TEXT);
  window.emit('session-end');
  assert.equal(onDisk(), TEXT.replace('size = 16', 'size = 21'));
});

// Last, so that it also covers the messages of all the tests above.
test('a key outside `read` appears in no message', async () => {
  fs.writeFileSync(
    file,
    `${TEXT.replace('hush-1', 'hush-2').replace('Hello', 'Changed')}[window]\nwidth = "hush-3"\n`,
  );
  await becomes(heading, 'Changed');
  edit('"hush-2"', 'hush-4');
  await becomes(async () => (await banner.textContent()).startsWith('Line 16:'), true);
  await preview.reload();
  await becomes(heading, 'Changed');

  assert.match(everything(host.sent), /Changed/);
  // A refusal may repeat the key that the page itself named.
  const unasked = everything(host.sent).replaceAll('account/token', '');
  assert.doesNotMatch(unasked, /hush|account|token|width|height/);
});
