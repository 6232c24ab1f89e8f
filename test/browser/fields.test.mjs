/* global document */
// The page that the example builds from fields(). Each test starts from a file without values.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { after, afterEach, beforeEach, test } from 'node:test';
import { Prefs } from 'prefsmith';
import { becomes, spoken, startExample } from './example.mjs';
import { settings as schema } from './more-settings.mjs';
import { host } from './stand-in/electron.mjs';

// Far from UTC, and with an offset of odd seconds in the years that a typed year passes through.
process.env.TZ = 'Asia/Kolkata';

const START = '# Mine.\n\n';
const example = await startExample(START, import.meta.resolve('./more-settings.mjs'));
const { file, settings: page, preview } = example;
const { keyboard } = page;

const control = (label) => page.getByLabel(label, { exact: true });
const row = (label) => page.locator('.row', { has: control(label) });
const reset = (label) => page.getByRole('button', { name: `Reset: ${label}`, exact: true });
const reason = (label) => row(label).getByRole('alert').textContent();
const shown = () => page.locator('label:visible').allTextContents();
const groups = () => page.locator('h2:visible').allTextContents();
const marked = () => page.locator('label:has(+ .mark:visible)').allTextContents();
const hasFocus = (locator) => locator.evaluate((element) => element === document.activeElement);
const onDisk = () => fs.readFileSync(file, 'utf8');

/** What the app would read at its next start. */
function saved(key) {
  const prefs = new Prefs({ path: file, memory: onDisk(), settings: schema });
  const value = prefs.get(key);
  prefs.close();
  return value;
}

async function enter(label, text) {
  await control(label).fill(text);
  await keyboard.press('Tab');
}

let round = 0;
beforeEach(async () => {
  // A heading that is new shows that the app has read this very file.
  const greeting = `Round ${round++}`;
  for (const [text, heading] of [
    [`greeting = "${greeting}"\n`, greeting],
    [START, 'Good to see you'],
  ]) {
    fs.writeFileSync(file, text);
    await becomes(() => preview.locator('h1').textContent(), heading);
  }
  await page.reload();
  await control('Language').waitFor();
});
afterEach(() => assert.deepEqual(host.complaints.splice(0), []));
after(example.stop);

const choose = (label, option) => control(label).selectOption({ label: option });
const fill = (label, text) => control(label).fill(text);
const pick = (label, buffer) =>
  control(label).setInputFiles({ name: 'a.der', mimeType: 'application/pkix-cert', buffer });

for (const [label, key, act, input, expected] of [
  ['Dark mode', 'darkMode', (label) => control(label).check(), undefined, true],
  ['Greeting', 'greeting', enter, 'Hi', 'Hi'],
  ['Accent color', 'colors/accent', fill, '#aa3366', '#aa3366'],
  ['Font size', 'font/size', fill, '20', 20],
  ['Line spacing', 'font/spacing', enter, '1.25', 1.25],
  ['Items', 'checklist/items', enter, '["Tea"]', ['Tea']],
  ['Due date', 'checklist/due', fill, '2030-05-06T12:00', new Date('2030-05-06T06:30Z')],
  ['Shortcuts', 'advanced/shortcuts', enter, '{"save": "F2"}', { save: 'F2' }],
  ['Certificate', 'advanced/certificate', pick, Buffer.of(0, 255), Uint8Array.of(0, 255)],
  ['Plug-in data', 'advanced/extra', enter, '[1, "a"]', [1, 'a']],
  ['Retry count', 'network/retryCount', enter, '500', 500],
  ['Level', 'network/level', choose, '4', 4],
  ['Quota', 'network/quota', enter, '9007199254740993', 9007199254740993n],
]) {
  test(`${label} is saved and marked, and its button resets it`, async () => {
    const original = saved(key);
    const before = await row(label).ariaSnapshot();
    assert.equal(await reset(label).count(), 0);
    await act(label, input);
    await becomes(() => saved(key), expected);
    assert.deepEqual(await marked(), [label]);
    await reset(label).click();
    await becomes(() => saved(key), original);
    await becomes(() => row(label).ariaSnapshot(), before);
    assert.deepEqual(await marked(), []);
  });
}

test('settings that are added to the schema appear, in groups, but no deprecated one', async () => {
  assert.deepEqual(await groups(), [
    ...['General', 'Colors', 'Font', 'Checklist', 'Advanced'],
    ...['Network', '<i>odd</i>'],
  ]);
  const network = page.getByRole('region', { name: 'Network' });
  const labels = await network.locator('label').allTextContents();
  assert.deepEqual(labels, ['Retry count', 'Level', 'Quota', 'Outages']);
  assert.equal(await network.getByText('Before it gives up.').isVisible(), true);
  assert.equal(await control('Retry count').inputValue(), '3');
});

test('markup in a title, a description, a choice or a group is shown as text', async () => {
  const text = await row('<b>Bold</b> & co').textContent();
  assert.match(text, /^<b>Bold<\/b> & co<img src="none"><u>one<\/u>/);
  assert.equal(await page.locator('b, i, u, img').count(), 0);
});

test('the search looks at titles, descriptions, keys and groups', async () => {
  const all = await shown();
  for (const [words, labels, headings] of [
    ['LINE spac', ['Line spacing'], ['Font']],
    ['pixels', ['Font size'], ['Font']],
    ['darkmode', ['Dark mode'], ['General']],
    ['general', ['Language', 'Dark mode', 'Greeting'], ['General']],
    ['(.*', [], []],
  ]) {
    await control('Search settings').fill(words);
    assert.deepEqual([await shown(), await groups()], [labels, headings]);
    const status = await page.getByRole('status').textContent();
    assert.equal(status, labels.length > 0 ? '' : 'No setting matches.');
  }
  await keyboard.press('Escape');
  await becomes(shown, all);
});

test('an edit by hand shows, and only what differs from its default is marked', async () => {
  fs.writeFileSync(
    file,
    `lang = "en"
     font.spacing = 2.5
     checklist = { items = [], due = 2030-05-06T06:30:00Z }
     advanced.shortcuts.save = "F2"
     network.level = 1`,
  );
  const labels = ['Line spacing', 'Due date', 'Shortcuts', 'Level'];
  await becomes(marked, labels);
  const values = await Promise.all(labels.map((label) => control(label).inputValue()));
  assert.deepEqual(values, ['2.5', '2030-05-06T12:00', '{\n  "save": "F2"\n}', '1']);
  fs.writeFileSync(file, 'font.spacing = 1.5\n');
  await becomes(marked, []);
});

test('an edit by hand leaves text that is being typed alone', async () => {
  await control('Greeting').pressSequentially('Half');
  fs.writeFileSync(file, 'darkMode = true\n');
  await becomes(marked, ['Dark mode']);
  await keyboard.type(' done\n');
  await becomes(() => saved('greeting'), 'Half done');
});

test('a value that JSON would spoil cannot be edited on the page', async () => {
  assert.equal(await control('Outages').isEditable(), true);
  fs.writeFileSync(file, 'network.outages = [2030-05-06T06:30:00Z]\n');
  await becomes(() => control('Outages').isEditable(), false);
});

for (const [label, key, bad, why, good, expected] of [
  ['Line spacing', 'font/spacing', '9', /^Too big: .*3$/, '2', 2],
  ['Items', 'checklist/items', '[1]', /^"checklist\/items\/0": .*string/, '["1"]', ['1']],
  ['Shortcuts', 'advanced/shortcuts', '{save}', /JSON/, '{"a": "b"}', { a: 'b' }],
]) {
  test(`${bad} is refused beside ${label}, and stays there to be corrected`, async () => {
    await enter(label, bad);
    await becomes(async () => why.test(await reason(label)), true);
    await control('Dark mode').check();
    await becomes(() => onDisk().match(/^[^#\n].*/gm), ['darkMode = true']);
    assert.equal(await control(label).inputValue(), bad);
    const node = (await spoken(page)).find(({ name, focusable }) => name === label && focusable);
    assert.equal(node.invalid, 'true');
    assert.ok(node.description.endsWith(await reason(label)));

    await enter(label, good);
    await becomes(() => saved(key), expected);
    assert.equal(await reason(label), '');
  });
}

test('a refused value in the file is explained beside its field, and can be reset', async () => {
  fs.writeFileSync(file, '[font]\nsize = 99\n');
  await becomes(async () => /^Line 2: Too big/.test(await reason('Font size')), true);
  assert.equal(await control('Font size').inputValue(), '16');
  assert.equal(await page.locator('#banner').textContent(), '');
  await reset('Font size').click();
  await becomes(() => onDisk().includes('99'), false);
  await becomes(() => reason('Font size'), '');
});

test('Escape gives up a refused value', async () => {
  await control('Line spacing').fill('9');
  await keyboard.press('Enter');
  await becomes(async () => (await reason('Line spacing')) === '', false);
  await keyboard.press('Escape');
  assert.equal(await control('Line spacing').inputValue(), '1.5');
  assert.equal(await reason('Line spacing'), '');
});

test('the keyboard alone finds a setting, changes it and resets it', async () => {
  await keyboard.press('Tab');
  await keyboard.type('dark');
  await keyboard.press('Tab');
  await keyboard.press('Space');
  await becomes(() => saved('darkMode'), true);
  await keyboard.press('Tab');
  assert.equal(await hasFocus(reset('Dark mode')), true);
  await keyboard.press('Enter');
  await becomes(() => onDisk().includes('darkMode'), false);
  assert.equal(await hasFocus(control('Dark mode')), true);
});

test('a year can be typed, though each digit is saved', async () => {
  await control('Due date').fill('2030-05-06T12:00');
  await control('Due date').focus();
  await keyboard.press('Tab');
  await keyboard.press('Tab');
  await keyboard.type('2041', { delay: 150 });
  await becomes(() => saved('checklist/due'), new Date('2041-05-06T06:30Z'));
});

test('Tab reaches every control, in the order of the page', async () => {
  const reached = new Set();
  for (let presses = 0; presses < 40; presses++) {
    await keyboard.press('Tab');
    reached.add(await page.evaluate(() => document.activeElement.labels?.[0]?.textContent));
  }
  reached.delete(undefined);
  assert.deepEqual([...reached], await shown());
});

test('a screen reader gets the name, role, description and mark of a control', async () => {
  await control('Font size').fill('20');
  await becomes(marked, ['Font size']);
  const controls = (await spoken(page)).filter(({ focusable }) => focusable);
  const named = (name) => controls.find((each) => each.name === name);
  assert.deepEqual(
    [...(await shown()), 'Search settings', 'Reset: Font size'].filter((name) => !named(name)),
    [],
  );
  const roles = ['Language', 'Dark mode', 'Font size'].map((name) => named(name).role);
  assert.deepEqual(roles, ['combobox', 'switch', 'slider']);
  assert.equal(named('Font size').description, 'Changed In pixels.');
});

// Last, since the problem stays until the app ends.
test('a save that replaces text is told of in plain words, once', async () => {
  for (const key of ['font', 'colors']) {
    fs.writeFileSync(file, `${key} = 1\ngreeting = "${key}"\n`);
    await becomes(() => control('Greeting').inputValue(), key);
    await (key === 'font' ? fill('Font size', '20') : fill('Accent color', '#aa3366'));
    await becomes(() => onDisk().includes(`${key} = 1`), false);
  }
  await becomes(
    () => page.locator('#banner').textContent(),
    'Text in the settings file was replaced. A copy is kept beside the file.',
  );
});
