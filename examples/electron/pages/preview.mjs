/* global HTMLElement */
import { create, find } from './dom.mjs';
import { renderPage } from './page.mjs';
import { prefs } from './prefs.mjs';
import { translate } from './texts.mjs';

function render() {
  renderPage();
  const { lang, greeting, font, checklist } = prefs.getAll();
  const { style } = find('article', HTMLElement);
  style.fontSize = `${font.size}px`;
  style.lineHeight = String(font.spacing);
  // A value that CSS cannot read would leave the previous font in place.
  style.fontFamily = '';
  style.fontFamily = font.family;
  find('h1', HTMLElement).textContent = greeting || translate('Good to see you');
  find('ul', HTMLElement).replaceChildren(...checklist.items.map((item) => create('li', {}, item)));
  find('time', HTMLElement).textContent = checklist.due?.toLocaleString(lang) ?? '';
}

prefs.onChange(render);
render();
