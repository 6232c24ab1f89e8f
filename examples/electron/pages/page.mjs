/* global document */
// What both windows do with the settings.
import { setText } from './dom.mjs';
import { prefs } from './prefs.mjs';
import { translate } from './texts.mjs';

export function renderPage() {
  const root = document.documentElement;
  root.lang = prefs.get('lang');
  root.dataset.theme = prefs.get('darkMode') ? 'dark' : 'light';
  root.style.setProperty('--accent', prefs.get('colors/accent'));
  root.style.setProperty('--highlight', prefs.get('colors/highlight'));
  for (const element of document.querySelectorAll('[data-text]')) {
    setText(element, translate(element.getAttribute('data-text') ?? ''));
  }
}
