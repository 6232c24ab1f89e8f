/* global window */
// The example's page under an administrator's files. Each test starts without them.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { after, afterEach, beforeEach, test } from 'node:test';
import { becomes, spoken, startExample } from './example.mjs';
import { host } from './stand-in/electron.mjs';

const { file, settings: page, preview, stop } = await startExample('');
const FILES = {
  system: path.join(host.system, 'prefs.toml'),
  user: file,
  policy: path.join(host.system, 'policy.toml'),
};
const LOCKED = 'Locked by your administrator';
const PRESET = 'Default set by your administrator';

const control = (label) => page.getByLabel(label, { exact: true });
const row = (label) => page.locator('.row', { has: control(label) });
const reset = (label) => row(label).getByRole('button');
const banner = () => page.locator('#banner').textContent();
const write = (layer, text) => fs.writeFileSync(FILES[layer], text);
const onDisk = () => fs.readFileSync(file, 'utf8');

/** Waits until a row has this value, and differs from a plain row only by `extras`. */
function shows(label, value, extras) {
  const read = async () => ({
    value: await control(label).inputValue(),
    disabled: await control(label).isDisabled(),
    notes: await row(label).locator('.mark:visible, .origin:visible').allTextContents(),
    error: await row(label).locator('.error').textContent(),
    canReset: (await reset(label).count()) > 0,
  });
  return becomes(read, {
    value,
    disabled: false,
    notes: [],
    error: '',
    canReset: false,
    ...extras,
  });
}
const locked = { disabled: true, notes: [LOCKED] };
const changed = { notes: ['Changed'], canReset: true };

/** What the page's mirror has, whether or not the page shows it yet. */
const inspect = (key) =>
  page.evaluate(async (key) => (await import('./prefs.mjs')).prefs.inspect(key), key);

let round = 0;
beforeEach(async () => {
  // A heading that is new shows that the app has read this very file.
  for (const layer of ['policy', 'user', 'system']) {
    const greeting = `Round ${round++}`;
    write(layer, `greeting = "${greeting}"\n`);
    await becomes(() => preview.locator('h1').textContent(), greeting);
    // An empty file would count as damaged, and the next save would put that in the banner.
    if (layer === 'user') write(layer, '# Mine.\n');
    else fs.rmSync(FILES[layer]);
    await becomes(() => preview.locator('h1').textContent(), 'Good to see you');
  }
  await page.reload();
  await control('Language').waitFor();
});
afterEach(() => assert.deepEqual(host.complaints.splice(0), []));
after(stop);

test('a locked setting is disabled, says who locked it, and has no reset button', async () => {
  write('policy', 'font.size = 20\n');
  await shows('Font size', '20', locked);
  await shows('Line spacing', '1.5');
  const slider = (await spoken(page)).find(({ role }) => role === 'slider');
  assert.deepEqual([slider.disabled, slider.description], [true, `In pixels. ${LOCKED}`]);

  await control('Search settings').fill('locked');
  assert.deepEqual(await page.locator('label:visible').allTextContents(), ['Font size']);
});

test("a lock hides the user's value without a warning, and gives it back when it goes", async () => {
  write('user', 'font.size = 14\n');
  await shows('Font size', '14', changed);
  write('policy', 'font.size = 20\n');
  await shows('Font size', '20', locked);
  assert.equal(await banner(), '');
  fs.rmSync(FILES.policy);
  await shows('Font size', '14', changed);
});

test('a lock replaces text that is being typed, and text that was refused', async () => {
  await control('Line spacing').fill('9');
  await control('Font family').fill('Half');
  await row('Line spacing').getByText('Too big').waitFor();
  write('policy', 'font = { spacing = 2, family = "serif" }\n');
  await shows('Line spacing', '2', locked);
  await shows('Font family', 'serif', locked);
  fs.rmSync(FILES.policy);
  await shows('Line spacing', '1.5');
  await shows('Font family', 'system-ui');
});

test('a lock that changes no value shows when the window gets the focus', async () => {
  for (const [text, extras] of [
    ['font.size = 16\n', locked],
    ['', {}],
  ]) {
    write('policy', text);
    await becomes(async () => (await inspect('font/size')).locked, extras === locked);
    // Playwright keeps every page focused, so the event cannot come by itself.
    await page.evaluate(() => window.dispatchEvent(new Event('focus')));
    await shows('Font size', '16', extras);
  }
});

test('a lock that changes no value also shows when the user tries an edit', async () => {
  await control('Font family').fill('Mine');
  write('policy', 'font.family = "system-ui"\n');
  await becomes(async () => (await inspect('font/family')).locked, true);
  await page.keyboard.press('Enter');
  await shows('Font family', 'system-ui', locked);
});

test("the system's value is no change, and is what a reset goes back to", async () => {
  write('system', 'font.size = 20\n');
  await shows('Font size', '20', { notes: [PRESET] });
  await control('Font size').fill('16');
  await shows('Font size', '16', changed);
  await becomes(() => /size = 16/.test(onDisk()), true);
  await reset('Font size').click();
  await shows('Font size', '20', { notes: [PRESET] });
  await becomes(() => /size/.test(onDisk()), false);
});

test('a table with a locked key stays editable, except for that key', async () => {
  const partly = 'Partly locked by your administrator';
  const json = (value) => JSON.stringify(value, null, 2);
  write('policy', 'advanced.shortcuts.quit = "F4"\n');
  await shows('Shortcuts', json({ quit: 'F4' }), { notes: [partly] });

  await control('Shortcuts').fill('{"quit": "F5"}');
  await page.keyboard.press('Tab');
  await row('Shortcuts').getByRole('alert').getByText('"policy"').waitFor();

  await control('Shortcuts').fill('{"quit": "F4", "save": "F2"}');
  await page.keyboard.press('Tab');
  await becomes(() => onDisk().match(/F\d/g), ['F2']);
  await row('Shortcuts').getByText('Changed').waitFor();
  await reset('Shortcuts').click();
  await shows('Shortcuts', json({ quit: 'F4' }), { notes: [partly] });
  await becomes(() => onDisk().includes('F2'), false);
});

test("a refused value in the system's file is in the banner, and not blamed on the user", async () => {
  write('system', 'font.size = 99\n');
  await becomes(async () => (await banner()).includes(FILES.system), true);
  await shows('Font size', '16');
  write('user', 'font.size = 14\n');
  await shows('Font size', '14', changed);
});

test('a typo in the policy leaves its settings locked', async () => {
  write('policy', 'font.size = 20\n');
  await shows('Font size', '20', locked);
  write('policy', 'font.size = = 20\n');
  await becomes(
    banner,
    'Line 1: A settings file has a typo. The last good values apply until it is fixed.',
  );
  await shows('Font size', '20', locked);
});
