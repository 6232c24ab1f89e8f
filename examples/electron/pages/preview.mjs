/* global HTMLElement */
import { find, fontSize, renderPage } from './page.mjs';
import { prefs } from './prefs.mjs';
import { texts } from './texts.mjs';

function render() {
  renderPage();
  const { style } = find('article', HTMLElement);
  style.fontSize = `${fontSize()}px`;
  // A value that CSS cannot read would leave the previous font in place.
  style.fontFamily = '';
  style.fontFamily = prefs.get('font/family');
  find('h1', HTMLElement).textContent = prefs.get('greeting') || texts().greeting;
}

prefs.onChange(render);
render();
