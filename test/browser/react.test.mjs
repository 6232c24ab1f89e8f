// usePref in a real text field, over a bridge that is slower than the typist.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { after, afterEach, beforeEach, test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { HOME } from '../../examples/electron/scheme.mjs';
import { becomes, startExample } from './example.mjs';
import { host } from './stand-in/electron.mjs';

const [script] = buildSync({
  entryPoints: [fileURLToPath(new URL('react-page.mjs', import.meta.url))],
  bundle: true,
  write: false,
}).outputFiles;

const { file, preview, openWindow, stop } = await startExample('');
const { page } = await openWindow(`${HOME}bare.html`);
await page.addScriptTag({ content: script.text });

const field = page.getByRole('textbox');
const state = () => field.evaluate(({ value, selectionStart }) => [value, selectionStart]);
const stored = () => preview.locator('h1').textContent();

/** The writes that the main process has not been given yet, the oldest first. */
const held = [];
const answer = host.handlers.get('prefsmith');
await field.waitFor();
host.handlers.set('prefsmith', async (...args) => {
  await new Promise((resolve) => held.push(resolve));
  return answer(...args);
});

async function letOneThrough() {
  await becomes(() => held.length > 0, true);
  held.shift()();
}

beforeEach(async () => {
  fs.writeFileSync(file, 'greeting = "Hello world"\n');
  await becomes(() => field.inputValue(), 'Hello world');
  await field.focus();
  await field.evaluate((input) => input.setSelectionRange(5, 5));
});
afterEach(() => assert.deepEqual(host.complaints.splice(0), []));
after(stop);

test('typing in mid-text keeps the caret and every key, while older writes come back', async () => {
  const keys = ', my big';
  const lag = 3;
  const after = (count) => `Hello${keys.slice(0, count)} world`;
  for (let step = 1; step <= keys.length + lag; step++) {
    const typed = Math.min(step, keys.length);
    if (step === typed) await page.keyboard.type(keys[step - 1]);
    if (step > lag) {
      await letOneThrough();
      await becomes(stored, after(step - lag));
      // Time for the echo to reach this window as well.
      await pause(50);
    }
    assert.deepEqual(await state(), [after(typed), 5 + typed]);
  }
  await becomes(() => fs.readFileSync(file, 'utf8'), 'greeting = "Hello, my big world"\n');
});

test('a refused value shows until the answer comes, and then the stored one returns', async () => {
  const tooLong = 'x'.repeat(41);
  await field.fill(tooLong);
  assert.equal(await field.inputValue(), tooLong);
  await letOneThrough();
  await page.getByText('INVALID_VALUE').waitFor();
  assert.equal(await field.inputValue(), 'Hello world');
});
