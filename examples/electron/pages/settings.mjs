/* global window, HTMLButtonElement, HTMLElement, HTMLInputElement, HTMLSelectElement */
import { renderBanner } from './banner.mjs';
import { color, find, fontSize, renderPage } from './page.mjs';
import { prefs } from './prefs.mjs';
import { language, texts } from './texts.mjs';

const lang = find('#lang', HTMLSelectElement);
const darkMode = find('#dark-mode', HTMLInputElement);
const accent = find('#accent', HTMLInputElement);
const highlight = find('#highlight', HTMLInputElement);
const size = find('#font-size', HTMLInputElement);

const rows = /** @type {const} */ ([
  { key: 'lang', control: lang, read: () => lang.value },
  { key: 'darkMode', control: darkMode, read: () => darkMode.checked },
  { key: 'colors/accent', control: accent, read: () => accent.value },
  { key: 'colors/highlight', control: highlight, read: () => highlight.value },
  { key: 'font/size', control: size, read: () => size.valueAsNumber },
]).map((row) => ({ ...row, reset: find(`[data-resets="${row.key}"]`, HTMLButtonElement) }));

let writesUnderWay = 0;
/** @type {Error | undefined} */
let failure;

/** @param {Promise<unknown>} write */
async function follow(write) {
  writesUnderWay++;
  try {
    await write;
    failure = undefined;
  } catch (error) {
    failure = /** @type {Error} */ (error);
  }
  writesUnderWay--;
  render();
}

function render() {
  renderPage();
  renderBanner(failure ? [...prefs.problems, failure] : prefs.problems);
  find('#font-size-value', HTMLElement).textContent = `${fontSize()} px`;
  for (const { key, control, reset } of rows) {
    reset.disabled = prefs.get(key) === prefs.getDefault(key);
    reset.ariaLabel = `${texts().reset}: ${control.labels?.[0]?.textContent}`;
  }
  // The echo of an earlier write would pull a slider back from under the pointer.
  if (writesUnderWay > 0) return;
  lang.value = language();
  darkMode.checked = prefs.get('darkMode');
  accent.value = color('colors/accent');
  highlight.value = color('colors/highlight');
  size.valueAsNumber = fontSize();
}

for (const { key, control, read, reset } of rows) {
  control.addEventListener('input', () => follow(prefs.set(key, read())));
  reset.addEventListener('click', () => {
    // The button is about to be disabled, and would take the keyboard's focus with it.
    control.focus();
    void follow(prefs.overwrite(key));
  });
}
find('#open-file', HTMLButtonElement).addEventListener('click', () => window.open('settings-file'));

prefs.onChange(render);
prefs.onProblems(render);
render();
